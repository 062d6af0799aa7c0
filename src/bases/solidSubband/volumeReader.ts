import { Spline } from "../../smooth/spline.js";
import { synthesizeVolume, VOLUME_CYCLES, VOLUME_PARTS, VOLUME_SIZE } from "../../tiles/volume.js";
import { readKeyframe } from "../../time/keyframeTwin.js";
import type { SamplePoint } from "../../twin/samplePoint.js";
import { OCTAVE_SHIFT } from "./solidSubband.js";

const MASK = VOLUME_SIZE - 1;

/** Samplers share the bytes for as long as any of them lives. */
let shared: WeakRef<(Uint8Array | undefined)[]> | undefined;

/** Reads one octave's weighted subbands at a point of the volume, in tiles: the twin of solidSample.glsl. */
export class VolumeReader {
    readonly at = new Float64Array(3);
    /** How far a looping pattern drifts from one keyframe to the next. */
    readonly travel = new Float64Array(3);
    readonly weights = new Float64Array(4);
    /** Each lobe's weighted value, and then each one's slope, in steps of a byte. */
    readonly result = new Float64Array(8);
    /** Without rounding, its weights are linear. */
    readonly spline = new Spline(VOLUME_SIZE, VOLUME_SIZE / VOLUME_CYCLES);

    private readonly parts = shared?.deref() ?? VOLUME_PARTS.map((): Uint8Array | undefined => undefined);
    private readonly keyframe = new Float64Array(5);

    constructor() {
        shared = new WeakRef(this.parts);
    }

    read(octave: number, { animated, clock, needsGradient }: SamplePoint): void {
        const { at, travel, keyframe, spline, result } = this;
        for (let i = 0; i < 8; i++) result[i] = 0;
        keyframe[0] = keyframe[1] = keyframe[2] = keyframe[4] = 0;
        keyframe[3] = 1;
        for (let next = 0; next < (animated ? 2 : 1); next++) {
            if (animated) readKeyframe(clock, octave, next, keyframe);
            for (let i = 0; i < 3; i++)
                spline.at[i] = VOLUME_SIZE * (at[i] + octave * OCTAVE_SHIFT[i] + keyframe[i] - keyframe[4] * travel[i]);
            spline.locate();
            for (let part = 0; part < (needsGradient ? 2 : 1); part++) this.fetch(part);
        }
    }

    private fetch(part: number): void {
        const bytes = (this.parts[part] ??= synthesizeVolume(VOLUME_PARTS[part]));
        const { weights: lobes, spline, result } = this;
        const { first, weights } = spline;
        let red = -127.5;
        let green = -127.5;
        let blue = -127.5;
        let alpha = -127.5;
        for (let z = 0; z < 3; z++) {
            for (let y = 0; y < 3; y++) {
                const rowWeight = weights[6 + z] * weights[3 + y];
                if (!rowWeight) continue;
                const row = (((first[2] + z) & MASK) * VOLUME_SIZE + ((first[1] + y) & MASK)) * VOLUME_SIZE;
                for (let x = 0; x < 3; x++) {
                    if (!weights[x]) continue;
                    const at = 4 * (row + ((first[0] + x) & MASK));
                    const weight = rowWeight * weights[x];
                    red += weight * bytes[at];
                    green += weight * bytes[at + 1];
                    blue += weight * bytes[at + 2];
                    alpha += weight * bytes[at + 3];
                }
            }
        }
        const gain = this.keyframe[3] * spline.gain;
        result[4 * part] += gain * lobes[0] * red;
        result[4 * part + 1] += gain * lobes[1] * green;
        result[4 * part + 2] += gain * lobes[2] * blue;
        result[4 * part + 3] += gain * lobes[3] * alpha;
    }
}
