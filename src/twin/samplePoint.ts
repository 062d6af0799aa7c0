import { SINGLE_SCALE } from "../distortionWeights/distortionWeights.js";
import type { MappingName } from "../mappings/mapping.js";

// The sampler mirrors the shaders. Its steps hand numbers on in these objects, and not as arguments or results: a fraction that
// crosses a call which the engine does not inline is boxed, and that would allocate for every sample.

/** What a sample is asked, and the surface under it: the shaders' `NoiseSurface`. A symmetric matrix is (xx, xy, yy). */
export class SamplePoint {
    mapping: MappingName = "uv";
    window = SINGLE_SCALE;
    /** Where the point lies in the noise, and the surface's shape there, as the mapping has them. */
    readonly coord = new Float64Array(3);
    readonly shape = Float64Array.of(1, 0, 1);
    /** The deformation since the rest pose, as in strain.ts. */
    readonly strain = Float64Array.of(1, 1, 1, 0, 0, 0);
    /** How `coord` changes with each of the two steps that slopes and the footprint are measured in. */
    readonly steps = Float64Array.of(1, 0, 0, 0, 1, 0);

    worldAnchor = false;
    /** Where this mesh reads the tile. */
    readonly variant = new Float64Array(3);

    /** The covariance of one pixel, or of the vertices' spacing, in steps. Zero if there is neither. */
    readonly grid = new Float64Array(3);
    /** Two vectors that have that covariance: the pixel's sides, where there is a pixel. */
    readonly sides = new Float64Array(4);
    /** The vertices' spacing, where that stands in for the pixel. Negative elsewhere. */
    spacing = -Infinity;
    /** The square of the filter's width. */
    filterPower = NaN;
    filtered = false;
    /** The filter's covariance, in steps. */
    readonly footprint = new Float64Array(3);
    /** Whether the streaks follow `direction`, and whether that lies in the space of `coord` or on each chart. */
    steering: "fixed" | "chart" | "space" = "fixed";
    readonly direction = new Float64Array(3);
    animated = false;
    /** As `reduceTime` writes it, but with all the seconds of drift. */
    readonly clock = new Float64Array(4);
    needsGradient = false;
}

/** The displacement of the lookup. */
export class Warp {
    readonly offset = new Float64Array(3);
    /** Its change with the first step, and with the second. */
    readonly steps = new Float64Array(6);
    /** What filtering took from it. That blurs the lookup. */
    variance = 0;
}

/** A flat map of the surface, on which a basis is read: the shaders' `NoiseChart`. */
export class Chart {
    x = 0;
    y = 0;
    /** The change of x, then y, with the first step, and with the second. */
    readonly steps = new Float64Array(4);
    readonly metric = new Float64Array(3);
    /** Makes charts that blend independent of each other, in tiles. */
    shiftX = 0;
    shiftY = 0;
    /** This chart's share of the sum. */
    weight = 0;
}

/** The shaders' `NoiseSum`. */
export class NoiseSum {
    value = 0;
    /** What filtering removed. */
    variance = 0;
    /** The change of `value` with each step. */
    slopeX = 0;
    slopeY = 0;

    clear(): void {
        this.value = this.variance = this.slopeX = this.slopeY = 0;
    }
}
