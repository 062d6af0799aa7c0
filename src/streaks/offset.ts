// Far UVs, a far place in the world and a long drift add a large constant to the coordinates, which a float would round.
import type { SurfaceCode } from "../mappings/surfaceCode.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { areKnown, valueOf } from "../plan/param.js";
import type { Draw } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import type { Define, Symbols } from "../shader/template.js";
import { isTimeKnown, secondsOf } from "../time/clockCode.js";

/** Who adds that constant. Where the CPU knows the map to the tile, it reduces it to a phase, in double precision. */
export interface Offset {
    phased: boolean | Define;
    originInShader: boolean;
    driftInShader: boolean;
    /** The parts of the phase: the origin of the surface's coordinates, and how far the pattern has drifted. */
    origin(draw: Draw): readonly number[];
    drifted(draw: Draw): number[];
    /** The one less the other. */
    at(draw: Draw): number[];
}

const ZERO = [0, 0, 0];

export function planOffset(writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode): Offset {
    const { params, steering, repeating, drifting } = plan;
    const isMapKnown = !writer.target.frozen && steering !== "varying" && !repeating && areKnown(params.frequency, params.lacunarity);
    const driftsOnCpu = drifting && isMapKnown && isTimeKnown(writer, plan) && areKnown(params.drift);
    const origin = (draw: Draw): readonly number[] => surface.origin(draw) ?? ZERO;
    const drifted = (draw: Draw): number[] => {
        // In a loop, each keyframe drifts on its own.
        if (!driftsOnCpu || valueOf(params.loop) > 0) return ZERO;
        return ZERO.map((_, i) => (valueOf(params.drift)[i] ?? 0) * secondsOf(plan, draw));
    };
    return {
        phased: isMapKnown && (driftsOnCpu || surface.farOrigin),
        originInShader: surface.worldAnchor && !isMapKnown && !writer.target.frozen,
        driftInShader: drifting && !driftsOnCpu,
        origin,
        drifted,
        at: (draw) => drifted(draw).map((distance, i) => (origin(draw)[i] ?? 0) - distance),
    };
}

export function offsetSymbols({ phased, originInShader, driftInShader }: Offset): Symbols {
    return { PHASED: phased, ORIGIN_IN_SHADER: originInShader, DRIFT_IN_SHADER: driftInShader };
}
