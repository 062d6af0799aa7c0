import { angularLobe } from "../spectrum/steerable.js";
import { residualGain, scaleCentre, scaleGain, type ImageSubbands } from "./decomposeImage.js";
import { frequencyFilter, type Response } from "./frequencyFilter.js";
import { demand, demandFinite, demandImage, demandKnown, demandWhole, type ScalarImage } from "./scalarImage.js";

/** The image to make, and how it looks at the source. */
export interface AffineView {
    width: number;
    height: number;
    /**
     * `[a, b, c, d, e, f]`: the point (x, y) of the result shows the point (a x + c y + e, b x + d y + f) of the source,
     * which repeats. Both are in pixels, and the first pixel's centre is (0.5, 0.5).
     */
    transform: ArrayLike<number>;
    /** Standard deviation of the Gaussian filter, in pixels of the result. Default 0.6. */
    filterWidth?: number;
}

/** Settings of {@link resampleImage}. */
export interface ResampleSettings extends AffineView {
    /** How subbands are weighted. Default `"heuristic"`; `"none"` is plain bilinear resampling. */
    weights?: "heuristic" | "least-squares" | "none";
}

const VIEW_KEYS = ["width", "height", "transform", "filterWidth"];

/** Checks a view, and returns its pixel filter as seen from the source (equation 4). */
function pixelFilter({ width, height, transform, filterWidth = 0.6 }: AffineView): Response {
    demandWhole("width", width, 1, 8192);
    demandWhole("height", height, 1, 8192);
    demand(transform?.length === 6, "transform.length", transform?.length, "6");
    demandFinite("transform", transform);
    demand(Number.isFinite(filterWidth) && filterWidth >= 0, "filterWidth", filterWidth, "a finite number, 0 or more");
    const [a, b, c, d] = Array.from(transform, (entry) => 2 * Math.PI * filterWidth * entry);
    return (fx, fy) => Math.exp(-((a * fx + b * fy) ** 2 + (c * fx + d * fy) ** 2) / 2);
}

/**
 * Refines the weights `λ` so that their sum of subbands is closest to `filter` (equation 5). Every octave counts
 * equally, as it does in the power of natural images. The residual keeps weight 1, and so the image its mean.
 */
function fitWeights(λ: Float64Array, filter: Response, scales: number, orientations: number): void {
    const gram = Array.from(λ, () => new Float64Array(λ.length));
    const target = new Float64Array(λ.length);
    for (let radius = scaleCentre(scales); radius < 0.71; radius *= 2 ** (1 / 8)) {
        for (let step = 0.5; step < 64; step++) {
            const θ = (Math.PI * step) / 64;
            const fx = radius * Math.cos(θ);
            const fy = radius * Math.sin(θ);
            if (Math.max(Math.abs(fx), fy) > 0.5) {
                continue;
            }
            const wanted = filter(fx, fy) - residualGain(radius, scales);
            const gains = λ.map((_, n) => scaleGain(radius, Math.floor(n / orientations)) * angularLobe(θ, n % orientations, orientations));
            gains.forEach((gain, n) => {
                target[n] += gain * wanted;
                for (let m = 0; gain && m < λ.length; m++) {
                    gram[n][m] += gain * gains[m];
                }
            });
        }
    }
    // Gauss-Seidel: the normal equations are positive definite, and the heuristic is a close start.
    for (let sweep = 0; sweep < 200; sweep++) {
        gram.forEach((row, n) => (λ[n] += row.reduce((rest, entry, m) => rest - entry * λ[m], target[n]) / row[n]));
    }
}

function lookUp(source: Float32Array, columns: number, rows: number, { width, height, transform }: AffineView): ScalarImage<Float32Array> {
    const [a, b, c, d, e, f] = Array.from(transform);
    const wrap = (index: number, length: number): number => ((index % length) + length) % length;
    const data = new Float32Array(width * height).map((_, i) => {
        const x = (i % width) + 0.5;
        const y = Math.floor(i / width) + 0.5;
        const u = a * x + c * y + e - 0.5;
        const v = b * x + d * y + f - 0.5;
        const column = Math.floor(u);
        const row = Math.floor(v);
        const along = (line: number): number => {
            const start = wrap(line, rows) * columns;
            const left = source[start + wrap(column, columns)];
            return left + (source[start + wrap(column + 1, columns)] - left) * (u - column);
        };
        return along(row) * (row + 1 - v) + along(row + 1) * (v - row);
    });
    return { data, width, height };
}

/** Resamples a decomposed image under an affine map, filtered by one weight per subband (Goldberg et al. 2008, equation 7). */
export function resampleImage(subbands: ImageSubbands, settings: ResampleSettings): ScalarImage<Float32Array> {
    demand(Array.isArray(subbands?.bands), "subbands.bands", subbands?.bands, "that of decomposeImage's result");
    demandKnown(settings, [...VIEW_KEYS, "weights"]);
    const { bands, orientations } = subbands;
    const { weights = "heuristic" } = settings;
    demand(["heuristic", "least-squares", "none"].includes(weights), "weights", weights, '"heuristic", "least-squares" or "none"');
    const filter = pixelFilter(settings);

    const λ = new Float64Array(bands.length * orientations).map((_, n) => {
        const radius = scaleCentre(Math.floor(n / orientations));
        const θ = (Math.PI * n) / orientations;
        return weights === "none" ? 1 : filter(radius * Math.cos(θ), radius * Math.sin(θ));
    });
    if (weights === "least-squares") {
        fitWeights(λ, filter, bands.length, orientations);
    }
    // An affine map has the same weights at every pixel, so the subbands can be summed before the lookup.
    const sum = subbands.residual.slice();
    bands.flat().forEach((band, n) => band.forEach((value, i) => (sum[i] += λ[n] * value)));
    return lookUp(sum, subbands.width, subbands.height, settings);
}

/** Resamples an image under the exact Gaussian filter (equation 3): the reference that {@link resampleImage} approximates. */
export function resampleGaussian(image: ScalarImage, view: AffineView): ScalarImage<Float32Array> {
    demandKnown(view, VIEW_KEYS);
    demandImage(image, 4096);
    const filter = pixelFilter(view);
    return lookUp(frequencyFilter(image)(filter), image.width, image.height, view);
}
