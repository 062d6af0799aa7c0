// Far UVs and a long drift add a large constant to the coordinates. The CPU reduces it in double precision, to a phase.
import type { NoisePlan } from "../plan/noisePlan.js";
import { valueOf } from "../plan/param.js";

/** The unit in which a flat basis is read. */
export interface Grid {
    /** Wavelengths in a unit. */
    cycles: number;
    /** Units after which the basis repeats. */
    period: number;
}

/** For each octave, the point (x, y) in units of the grid, less whole periods. */
export function fillPhaseTable({ params }: NoisePlan, { cycles, period }: Grid, x: number, y: number, table: Float32Array): void {
    const angle = valueOf(params.angle);
    const along = (x * Math.cos(angle) + y * Math.sin(angle)) / Math.max(valueOf(params.stretch), 1);
    const across = y * Math.cos(angle) - x * Math.sin(angle);
    let gain = valueOf(params.frequency) / cycles;
    for (let at = 0; at < table.length; at += 4, gain *= valueOf(params.lacunarity)) {
        table[at] = along * gain - period * Math.round((along * gain) / period);
        table[at + 1] = across * gain - period * Math.round((across * gain) / period);
    }
}
