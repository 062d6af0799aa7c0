import type { NoiseOptions } from "../options/noiseOptions.js";
import { resolveNoiseOptions } from "../options/optionTable.js";
import { type NoisePlan, planNoise } from "../plan/noisePlan.js";
import { off } from "../plan/param.js";
import { specFromOptions } from "../plan/specFromOptions.js";
import type { MeshArrays } from "../surface/meshArrays.js";
import { type MeshPlacement, type MeshSampler, sampleMesh } from "./meshSampler.js";
import { NoiseField } from "../octaveSum/noiseField.js";
import { PlainNoise } from "../bases/subband/plainNoise.js";
import { type NumberArray, prepareBatch } from "./batch.js";
import { CurlSampler } from "./curlSampler.js";
import { NO_SETTINGS, refuse, type SampleSettings, SettledPoint } from "./sampleSettings.js";

/** The noise on a flat mesh whose UVs are its own coordinates, with `mapping: "uv"`; with `"solid"`, the plane z = 0. The functions need no `this`. */
export interface NoiseSampler {
    /** The noise `n`: mean 0 and standard deviation 1. It is unfiltered unless the settings ask. */
    value(u: number, v: number, settings?: SampleSettings): number;
    /** With `mapping: "solid"`: `n` at a point of an unscaled mesh, or of the world if that is the anchor. */
    valueAt(x: number, y: number, z: number, settings?: SampleSettings): number;
    /**
     * Writes a velocity without divergence to `out`: the curl of three solid noises with these options, whatever the `mapping`.
     * For one octave, each component is about 1 in size.
     */
    curlAt(x: number, y: number, z: number, out: NumberArray, settings?: SampleSettings): void;
    /** Writes dn/du and dn/dv to `out`, and returns `n`. */
    gradient(u: number, v: number, out: NumberArray, settings?: SampleSettings): number;
    /** `n` for each pair in `uvs`, in `out` or in a new array. `gradients`, if given, gets a pair for each too. */
    values<Out extends NumberArray = Float32Array>(
        uvs: ArrayLike<number>,
        out?: Out,
        settings?: SampleSettings,
        gradients?: NumberArray,
    ): Out;
    /** The same noise on a mesh, by the option `mapping`. */
    onMesh(mesh: MeshArrays, placement?: MeshPlacement): MeshSampler;
}

class Plane {
    readonly point: SettledPoint;
    readonly field: NoiseField;
    private readonly plain?: PlainNoise;

    constructor(plan: NoisePlan) {
        this.point = new SettledPoint(plan, 2);
        this.field = new NoiseField(plan);
        this.plain = PlainNoise.of(plan);
    }

    /** Sets the field's result, for the point's `coord`. */
    evaluate(settings: SampleSettings, needsGradient: boolean): void {
        const { point, field, plain } = this;
        point.needsGradient = needsGradient;
        if (plain && settings === NO_SETTINGS) plain.evaluate(point, field.result);
        else {
            point.settle(settings);
            field.evaluate(point);
        }
        if (!Number.isFinite(field.result.value + point.coord[0] + point.coord[1]))
            refuse("UV", point.coord.subarray(0, 2).join(), "two finite numbers");
    }
}

/**
 * The CPU twin of `createNoiseMaterial`: the same options give the same noise. Those that only colour or light it are ignored.
 * @example
 * const sampler = createNoiseSampler({ frequency: 0.2, octaves: 5 });
 * const height = sampler.value(x, z);
 */
export function createNoiseSampler(options?: NoiseOptions): NoiseSampler {
    const resolved = resolveNoiseOptions(options);
    // Any sample may bring a direction, and a stretch that was given holds there too, even 1.
    const given = options?.stretch === undefined ? {} : { directedStretch: off(resolved.stretch) };
    const plan = planNoise(specFromOptions(() => resolved, given));
    const plane = new Plane(plan);
    const { coord } = plane.point;
    const { result } = plane.field;
    let curl: CurlSampler | undefined;
    return {
        value(u, v, settings = NO_SETTINGS): number {
            coord[0] = u;
            coord[1] = v;
            plane.evaluate(settings, false);
            return result.value;
        },
        valueAt(x, y, z, settings = NO_SETTINGS): number {
            if (!plan.solid) throw new Error(`valueAt needs "mapping": "solid", and this sampler has "${resolved.mapping}".`);
            if (!Number.isFinite(x + y + z)) refuse("point", [x, y, z].join(), "three finite numbers");
            coord[0] = x;
            coord[1] = y;
            coord[2] = z;
            try {
                plane.evaluate(settings, false);
            } finally {
                coord[2] = 0;
            }
            return result.value;
        },
        curlAt(x, y, z, out, settings = NO_SETTINGS): void {
            if (!Number.isFinite(x + y + z)) refuse("point", [x, y, z].join(), "three finite numbers");
            curl ??= new CurlSampler(resolved);
            curl.point.coord[0] = x;
            curl.point.coord[1] = y;
            curl.point.coord[2] = z;
            curl.write(out, settings);
        },
        gradient(u, v, out, settings = NO_SETTINGS): number {
            coord[0] = u;
            coord[1] = v;
            plane.evaluate(settings, true);
            out[0] = result.slopeX;
            out[1] = result.slopeY;
            return result.value;
        },
        values<Out extends NumberArray>(uvs: ArrayLike<number>, out?: Out, settings = NO_SETTINGS, gradients?: NumberArray): Out {
            const values = prepareBatch(uvs, 2, out, gradients);
            for (let i = 0; i < uvs.length; i += 2) {
                coord[0] = uvs[i];
                coord[1] = uvs[i + 1];
                plane.evaluate(settings, gradients !== undefined);
                values[i >> 1] = result.value;
                if (gradients) {
                    gradients[i] = result.slopeX;
                    gradients[i + 1] = result.slopeY;
                }
            }
            return values;
        },
        onMesh: (mesh, placement) => sampleMesh(plan, plane.field, mesh, placement),
    };
}
