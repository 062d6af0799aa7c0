import type { NoisePlan } from "../plan/noisePlan.js";
import { valueOf } from "../plan/param.js";

/** The unit in which a flat basis is read. */
export interface Grid {
    /** Wavelengths in a unit. */
    cycles: number;
    /** Units after which the basis repeats. */
    period: number;
}

/** For each octave, and in it for each chart: that chart's offset in units of the grid, less whole periods. */
export function fillPhaseTable({ params }: NoisePlan, { cycles, period }: Grid, offsets: number[][], table: Float32Array): void {
    const angle = valueOf(params.angle);
    const reduce = (units: number): number => units - period * Math.round(units / period);
    offsets.forEach(([x, y], chart) => {
        const along = (x * Math.cos(angle) + y * Math.sin(angle)) / Math.max(valueOf(params.stretch), 1);
        const across = y * Math.cos(angle) - x * Math.sin(angle);
        let gain = valueOf(params.frequency) / cycles;
        for (let at = 4 * chart; at < table.length; at += 4 * offsets.length, gain *= valueOf(params.lacunarity)) {
            table[at] = reduce(along * gain);
            table[at + 1] = reduce(across * gain);
        }
    });
}
