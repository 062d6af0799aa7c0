import type { OptionName } from "../../options/noiseOptions.js";
import type { NoisePlan } from "../../plan/noisePlan.js";
import { optionsInUse } from "../../plan/noiseSpec.js";
import { valueOf } from "../../plan/param.js";
import { TEXELS_PER_CYCLE } from "../../tiles/subbandFields.js";
import { Octaves } from "./octaves.js";
import type { NoiseSum, SamplePoint } from "../../twin/samplePoint.js";
import { SCALE_SHIFT } from "./subbandReader.js";
import { TileSet } from "./tileSet.js";

/** The options that this path follows, and those that change nothing on a still, unfiltered plane. Any other rules it out. */
const COVERED: ReadonlySet<string> = new Set<OptionName>([
    ...(["frequency", "octaves", "persistence", "lacunarity", "spectrum", "seed", "orientations", "tileSize", "stretch", "angle"] as const),
    ...(["mapping", "uvSet", "units", "deformation", "compensation"] as const),
    ...(["filter", "filterWidth", "filterStage", "filterPoints", "spacing", "speed", "loop", "drift"] as const),
]);

/** The fast path for an unfiltered, still, periodic, linear noise on the plane: one lookup of one number an octave. */
export class PlainNoise {
    private readonly tiles: TileSet;
    private readonly sums: Int16Array;
    /** From UV to the stretched frame, row by row. */
    private readonly frame: Float64Array;
    /** For each octave: texels per unit, the shift in texels, and the amplitudes of the value and of the slope. */
    private readonly layers: Float64Array;

    private constructor({ settings, params }: NoisePlan, { gains, deviations }: Octaves) {
        const tiles = TileSet.of(settings);
        const { size, unit } = tiles;
        const [angle, stretch] = [valueOf(params.angle), valueOf(params.stretch)];
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        this.tiles = tiles;
        this.sums = tiles.summed(0);
        this.frame = Float64Array.of(cos / stretch, sin / stretch, -sin, cos);
        const layer = (gain: number, k: number): number[] => {
            const amplitude = deviations[k] * unit;
            const radians = (2 * Math.PI * gain * size) / TEXELS_PER_CYCLE;
            return [gain * size, ...SCALE_SHIFT.map((shift) => k * shift * size - 0.5), amplitude, amplitude * radians];
        };
        this.layers = Float64Array.from(Array.from(gains, layer).flat());
    }

    /** Nothing if the plan needs more than this. */
    static of(plan: NoisePlan): PlainNoise | undefined {
        if (plan.solid || plan.direction || !optionsInUse(plan).every((name) => COVERED.has(name))) return undefined;
        const octaves = new Octaves(plan);
        return octaves.even ? new PlainNoise(plan, octaves) : undefined;
    }

    /** Sets the value of `result`, and its slopes if the point needs them. */
    evaluate({ coord, needsGradient }: SamplePoint, result: NoiseSum): void {
        const { frame } = this;
        if (needsGradient) {
            this.addLayers(coord, this.tiles.summed(1), 4, result);
            const along = result.value;
            this.addLayers(coord, this.tiles.summed(2), 4, result);
            result.slopeX = frame[0] * along + frame[2] * result.value;
            result.slopeY = frame[1] * along + frame[3] * result.value;
        }
        this.addLayers(coord, this.sums, 3, result);
    }

    /** @param amplitude Which of a layer's numbers weighs it. */
    private addLayers(coord: Float64Array, sums: Int16Array, amplitude: number, result: NoiseSum): void {
        const { frame, layers } = this;
        const { size } = this.tiles;
        const mask = size - 1;
        const along = frame[0] * coord[0] + frame[1] * coord[1];
        const across = frame[2] * coord[0] + frame[3] * coord[1];
        let value = 0;
        for (let at = 0; at < layers.length; at += 5) {
            const x = along * layers[at] + layers[at + 1];
            const y = across * layers[at] + layers[at + 2];
            const column = Math.floor(x);
            const row = Math.floor(y);
            const left = column & mask;
            const right = (left + 1) & mask;
            const low = (row & mask) * size;
            const high = (((row & mask) + 1) & mask) * size;
            const below = sums[low + left] + (x - column) * (sums[low + right] - sums[low + left]);
            const above = sums[high + left] + (x - column) * (sums[high + right] - sums[high + left]);
            value += layers[at + amplitude] * (below + (y - row) * (above - below));
        }
        result.value = value;
    }
}
