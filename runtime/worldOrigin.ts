import type { Scene } from "@babylonjs/core/scene.js";

/** The origin moves in steps of this many units, so that a float holds it exactly. */
const STEP = 16;

/** A point near the viewer, from which positions in the world are measured. */
export class WorldOrigin {
    /** Where it truly is, in double precision. */
    readonly place = [0, 0, 0];
    /** Where the shader has it, whose world is offset under a floating origin. */
    readonly inShader = [0, 0, 0];

    constructor(private readonly scene: Scene) {}

    update(): this {
        const { place, inShader } = this;
        const { activeCamera, floatingOriginOffset: offset } = this.scene;
        const eye = activeCamera?.globalPosition;
        place[0] = STEP * Math.round((eye?.x ?? 0) / STEP);
        place[1] = STEP * Math.round((eye?.y ?? 0) / STEP);
        place[2] = STEP * Math.round((eye?.z ?? 0) / STEP);
        inShader[0] = place[0] - offset.x;
        inShader[1] = place[1] - offset.y;
        inShader[2] = place[2] - offset.z;
        return this;
    }
}
