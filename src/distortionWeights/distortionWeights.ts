import { lobeCovariance, lobeProjection } from "../spectrum/steerable.js";

/** The scales that one octave may draw on. */
export interface ScaleWindow {
    /** The coarsest scale, as a power of two. */
    lowest: number;
    /** 1 to 4 scales. At `SLIDING_WINDOW` the window follows the distortion from point to point, and `lowest` is unused. */
    count: number;
}

/** The paper never needed more than four scales an octave. */
export const SLIDING_WINDOW = 4;
export const SLIDING_SCALES: ScaleWindow = { lowest: 0, count: SLIDING_WINDOW };
/** The window where nothing is compensated. */
export const SINGLE_SCALE: ScaleWindow = { lowest: 0, count: 1 };

/**
 * A scale's share of a band, by how near the band is, from 0 at the next scale to 1 at this one: nearly a quarter sine. Nearness is
 * linear in frequency where the paper's is in its logarithm: that needs no `log`, and keeps feature size steady between two scales.
 */
function scaleShare(nearness: number): number {
    return nearness * (1.57 - 0.57 * nearness * nearness);
}

/** Section 3.1: subband weights that give one isotropic octave on a distorted surface. The CPU form of `distortionWeights.glsl`. */
export class DistortionWeights {
    /** `weights[scale * orientations + orientation]`, for the four scales from `lowest` up. They give variance 1. */
    readonly weights: Float64Array;
    /** The scale of the first weights, as a power of two. */
    lowest = 0;

    private readonly metric = new Float64Array(3);
    /** 2 to the power `lowest`. */
    private coarsest = 1;
    private readonly covariance: Float64Array;
    private readonly projection?: Float64Array;
    /** The sampled directions, as the factors of a metric's three entries. */
    private readonly directions: Float64Array;

    constructor(
        readonly orientations: number,
        method: "heuristic" | "least-squares" = "heuristic",
    ) {
        const samples = method === "heuristic" ? orientations : 2 * orientations;
        const angles = Array.from({ length: samples }, (_, n) => (Math.PI * n) / samples);
        this.directions = Float64Array.from(angles.flatMap((a) => [Math.cos(a) ** 2, Math.sin(2 * a), Math.sin(a) ** 2]));
        this.weights = new Float64Array(SLIDING_WINDOW * orientations);
        this.covariance = Float64Array.from(lobeCovariance(orientations)[0]);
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
        const { directions, projection, weights, orientations } = this;
        const count = window?.count ?? SLIDING_WINDOW;
        const sliding = !window || count === SLIDING_WINDOW;
        const mean = 1 / Math.sqrt(Math.sqrt(Math.max(m11 * m22 - m12 * m12, 1e-6 * m11 * m22, 1e-30)));
        // Neighbouring points mostly share their window, and log2 and pow are slow.
        if (sliding ? !(mean >= 2 * this.coarsest && mean < 4 * this.coarsest) : this.lowest !== window.lowest) {
            this.lowest = sliding ? Math.floor(Math.log2(mean)) - 1 : window.lowest;
            this.coarsest = 2 ** this.lowest;
        }
        const shortest = sliding ? mean / 2 : this.coarsest;
        const longest = sliding ? mean * 2 : shortest * (1 << (count - 1));
        const inverse = 1 / this.coarsest;
        const samples = projection ? 2 * orientations : orientations;
        for (let i = 0; i < weights.length; i++) weights[i] = 0;
        let used = 0;
        for (let n = 0; n < samples; n++) {
            // The paper's 1 / a: the surface length of a unit wave in this direction. It lies between two scales.
            const squared = directions[3 * n] * m11 + directions[3 * n + 1] * m12 + directions[3 * n + 2] * m22;
            const length = count > 1 && squared * longest * longest > 1 ? 1 / Math.sqrt(squared) : longest;
            const ratio = (length > shortest ? length : shortest) * inverse;
            const scale = ratio < 2 ? 0 : ratio < 4 ? 1 : 2;
            const above = ratio * (scale === 0 ? 1 : scale === 1 ? 0.5 : 0.25) - 1;
            // Four lobes overlap so much that they blur the gain. The root makes up for it, as least squares would.
            const gain = samples === 4 ? length * Math.sqrt(length) : length;
            const lower = gain * scaleShare(1 - above);
            const upper = gain * scaleShare(above);
            const first = scale * orientations;
            used |= 3 << scale;
            if (!projection) {
                weights[first + n] = lower;
                weights[first + orientations + n] = upper;
            }
            for (let i = 0; projection && i < orientations; i++) {
                weights[first + i] += projection[i * samples + n] * lower;
                weights[first + orientations + i] += projection[i * samples + n] * upper;
            }
        }
        let variance = 0;
        for (let scale = 0; scale < count; scale++) if (used & (1 << scale)) variance += this.varianceAt(scale * orientations);
        const gain = 1 / Math.sqrt(variance);
        for (let i = 0; i < weights.length; i++) weights[i] *= gain;
    }

    /** `γᵀ C γ` of one scale. */
    private varianceAt(first: number): number {
        const { covariance, weights, orientations } = this;
        let variance = 0;
        for (let i = 0; i < orientations; i++) {
            let row = 0.5 * covariance[0] * weights[first + i];
            for (let j = 0; j < i; j++) row += covariance[i - j] * weights[first + j];
            variance += 2 * row * weights[first + i];
        }
        return variance;
    }
}
