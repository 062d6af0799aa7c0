import { demand, demandFinite, demandKnown, demandWhole } from "./scalarImage.js";

/** Settings of {@link amplitudeHistogram}. */
export interface HistogramSettings {
    /** The number of bins. Default 64. */
    bins?: number;
    /** The lowest and highest value counted. Default: four standard deviations on each side of the mean. */
    range?: readonly [number, number];
}

/** An estimate of an amplitude distribution, with the normal distribution to compare it to. */
export interface AmplitudeHistogram {
    /** The lower edge of the first bin. */
    min: number;
    /** The upper edge of the last bin. */
    max: number;
    /** Probability density in each bin. Values outside the range are in no bin, but count toward the total. */
    density: Float64Array;
    /** The normal density of the same mean and deviation, at the centre of each bin. */
    gaussian: Float64Array;
    mean: number;
    /** Standard deviation. */
    deviation: number;
}

/** Estimates the amplitude distribution of a noise from its values (Lagae et al. 2010, section 6.1). */
export function amplitudeHistogram(values: ArrayLike<number>, settings: HistogramSettings = {}): AmplitudeHistogram {
    demandKnown(settings, ["bins", "range"]);
    const { bins = 64 } = settings;
    const count = values?.length;
    demandWhole("bins", bins, 1, 65536);
    demand(count > 0, "The number of values", count, "1 or more");
    demandFinite("values", values);

    // Welford's update, which stays exact when the mean dwarfs the deviation.
    let mean = 0;
    let squares = 0;
    for (let i = 0; i < count; i++) {
        const step = values[i] - mean;
        mean += step / (i + 1);
        squares += step * (values[i] - mean);
    }
    const deviation = Math.sqrt(squares / count);
    const reach = 4 * deviation || 1;
    const [min, max] = settings.range ?? [mean - reach, mean + reach];
    demand(min < max && Number.isFinite(max - min), "range", [min, max], "two finite numbers, the lower first");

    const binWidth = (max - min) / bins;
    const density = new Float64Array(bins);
    for (let i = 0; i < count; i++) {
        if (values[i] >= min && values[i] <= max) {
            density[Math.min(bins - 1, Math.floor((values[i] - min) / binWidth))] += 1 / (count * binWidth);
        }
    }
    const gaussian = density.map((_, bin) => {
        const z = (min + (bin + 0.5) * binWidth - mean) / deviation;
        return deviation && Math.exp((-z * z) / 2) / (deviation * Math.sqrt(2 * Math.PI));
    });
    return { min, max, density, gaussian, mean, deviation };
}
