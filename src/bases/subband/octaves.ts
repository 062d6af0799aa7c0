import type { NoisePlan } from "../../plan/noisePlan.js";
import { valueOf } from "../../plan/param.js";
import { lobeCovariance } from "../../spectrum/steerable.js";
import { spectrumRow } from "../../spectrum/targetSpectrum.js";
import { TEXELS_PER_CYCLE } from "../../tiles/subbandFields.js";

/** The target spectrum of a noise, worked out once. */
export class Octaves {
    readonly count: number;
    /** Whether all of each octave's orientations weigh the same. */
    readonly even: boolean;
    /** `amplitudes[octave * orientations + orientation]`, for a total variance of 1. */
    readonly amplitudes: Float64Array;
    /** Each octave's standard deviation. */
    readonly deviations: Float64Array;
    /** Each octave's tiles per unit. */
    readonly gains: Float64Array;
    readonly covariance: Float64Array;

    constructor({ settings: { spectrum, orientations, tileSize }, params }: NoisePlan) {
        const [frequency, octaves, persistence, lacunarity] = [params.frequency, params.octaves, params.persistence, params.lacunarity].map(
            valueOf,
        );
        const target = spectrum ?? Array.from({ length: Math.ceil(octaves) }, (_, k) => persistence ** k * Math.min(octaves - k, 1));
        const rows = target.map((_, k) => spectrumRow(target, k, orientations));
        const covariance = lobeCovariance(orientations).flat();
        const variances = rows.map((row) =>
            covariance.reduce((sum, entry, n) => sum + entry * row[n % orientations] * row[Math.floor(n / orientations)], 0),
        );
        const total = variances.reduce((sum, variance) => sum + variance, 1e-300);
        this.count = rows.length;
        this.even = rows.every((row) => row.every((amplitude) => amplitude === row[0]));
        this.amplitudes = Float64Array.from(rows.flat(), (amplitude) => amplitude / Math.sqrt(total));
        this.deviations = Float64Array.from(variances, (variance) => Math.sqrt(variance / total));
        this.gains = this.deviations.map((_, k) => (frequency * lacunarity ** k * TEXELS_PER_CYCLE) / tileSize);
        this.covariance = Float64Array.from(covariance);
    }
}
