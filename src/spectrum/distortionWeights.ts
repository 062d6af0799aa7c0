import { lobeCovariance, lobeProjection } from "./steerable.js";

/** The scales that one octave may draw on. */
export interface ScaleWindow {
    /** The coarsest scale, as a power of two. */
    lowest: number;
    /** 1 to 4 scales. At `SLIDING_WINDOW` the window follows the distortion from point to point, and `lowest` is unused. */
    count: number;
}

/** The paper never needed more than four scales an octave. */
export const SLIDING_WINDOW = 4;

/**
 * A scale's share of a band, by the band's frequency over the scale's. The crossfade is linear in frequency where the
 * paper's is in its logarithm: that needs no `log` or `cos`, and keeps feature size steady between two scales.
 */
export function scaleShare(ratio: number): number {
    const t = Math.max(Math.min(2 * ratio - 1, 2 - ratio), 0);
    return t * (1.57 - 0.57 * t * t);
}

/** Section 3.1: subband weights that give one isotropic octave on a distorted surface. The CPU form of `distortionWeights.glsl`. */
export class DistortionWeights {
    /** `weights[scale * orientations + orientation]`, for the four scales from `lowest` up. They give variance 1. */
    readonly weights: Float64Array;
    /** The scale of the first weights, as a power of two. */
    lowest = 0;

    private readonly metric = new Float64Array(3);
    private readonly covariance: Float64Array;
    private readonly projection?: Float64Array;
    /** The sampled directions, as the factors of a metric's three entries. */
    private readonly directions: Float64Array;
    private readonly lengths: Float64Array;

    constructor(
        readonly orientations: number,
        method: "heuristic" | "least-squares" = "heuristic",
    ) {
        const samples = method === "heuristic" ? orientations : 2 * orientations;
        const angles = Array.from({ length: samples }, (_, n) => (Math.PI * n) / samples);
        this.directions = Float64Array.from(angles.flatMap((a) => [Math.cos(a) ** 2, Math.sin(2 * a), Math.sin(a) ** 2]));
        this.lengths = new Float64Array(samples);
        this.weights = new Float64Array(SLIDING_WINDOW * orientations);
        this.covariance = Float64Array.from(lobeCovariance(orientations).flat());
        if (method !== "heuristic") this.projection = Float64Array.from(lobeProjection(orientations).flat());
    }

    /** Sets the weights for the metric `T Tᵀ`, where `T` maps the surface to texture space. */
    update(m11: number, m12: number, m22: number, window?: ScaleWindow): void {
        this.metric[0] = m11;
        this.metric[1] = m12;
        this.metric[2] = m22;
        this.solve(this.metric, window);
    }

    /** The same for a metric in an array, whose numbers cross the call without being boxed. */
    solve(metric: Float64Array, window?: ScaleWindow): void {
        const m11 = metric[0];
        const m12 = metric[1];
        const m22 = metric[2];
        const { directions, lengths, projection, weights, orientations } = this;
        const count = window?.count ?? SLIDING_WINDOW;
        let shortest: number;
        let longest: number;
        if (window && count < SLIDING_WINDOW) {
            this.lowest = window.lowest;
            shortest = 2 ** window.lowest;
            longest = shortest * 2 ** (count - 1);
        } else {
            const mean = 1 / Math.sqrt(Math.sqrt(Math.max(m11 * m22 - m12 * m12, 1e-6 * m11 * m22, 1e-30)));
            this.lowest = Math.floor(Math.log2(mean)) - 1;
            shortest = mean / 2;
            longest = mean * 2;
        }
        // `lengths` holds the paper's 1 / a: the surface length of a unit wave in each direction.
        for (let n = 0; n < lengths.length; n++) {
            const squared = directions[3 * n] * m11 + directions[3 * n + 1] * m12 + directions[3 * n + 2] * m22;
            lengths[n] = Math.min(1 / Math.sqrt(Math.max(squared, 1e-30)), longest);
        }
        weights.fill(0);
        for (let scale = 0, inverse = 2 ** -this.lowest; scale < count; scale++, inverse /= 2) {
            for (let n = 0; n < lengths.length; n++) {
                const target = count > 1 ? scaleShare(Math.max(lengths[n], shortest) * inverse) * lengths[n] : 1;
                if (!projection) weights[scale * orientations + n] = target;
                else
                    for (let i = 0; i < orientations; i++) weights[scale * orientations + i] += projection[i * lengths.length + n] * target;
            }
        }
        this.normalise(count * orientations);
    }

    private normalise(used: number): void {
        const { covariance, weights, orientations } = this;
        let variance = 0;
        for (let first = 0; first < used; first += orientations) {
            for (let i = 0; i < orientations; i++) {
                for (let j = 0; j < orientations; j++)
                    variance += weights[first + i] * covariance[i * orientations + j] * weights[first + j];
            }
        }
        const gain = 1 / Math.sqrt(variance);
        for (let i = 0; i < used; i++) weights[i] *= gain;
    }
}
