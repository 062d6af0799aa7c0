import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Draw, Feeds } from "../src/shader/program.js";

/** One uniform of a program: a vec4, or an array of `count`. */
export class UniformFeed {
    /** Whether its last value came from something that each mesh has for itself. */
    isMeshOwn = false;

    private readonly values: Float32Array;

    constructor(
        private readonly name: string,
        private readonly fill: Feeds["uniforms"][string],
        private readonly count?: number,
    ) {
        this.values = new Float32Array(4 * (count ?? 1));
    }

    set(effect: Effect, draw: Draw): void {
        const { name, values } = this;
        this.fill(values, draw);
        if (this.count) effect.setFloatArray4(name, values);
        else effect.setFloat4(name, values[0], values[1], values[2], values[3]);
    }
}
