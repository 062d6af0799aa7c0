import { BASES } from "../bases/bases.js";
import type { SurfaceRequest } from "../mappings/mapping.js";
import type { NoiseSettings, NoiseSpec, Wants } from "./noiseSpec.js";
import { areKnown, isOn } from "./param.js";

/** A description, and the decisions that follow from it. The shader and the CPU sampler both work from this. */
export interface NoisePlan extends NoiseSpec {
    /** How the noise lies on a mesh, where it has no coordinates of its own. */
    request: SurfaceRequest;
    /** Each octave is read on its own, since the sum is not linear, the octaves do not double, or the basis cannot share reads. */
    separate: boolean;
    filtered: boolean;
    animated: boolean;
    drifting: boolean;
    repeating: boolean;
    steering: "none" | "constant" | "varying";
    /** What has to be worked out: all that is wanted, and what that needs. */
    computes: Required<Wants>;
}

/** The slopes that cancel at a shape's creases count as removed, so there the variance of the slope needs the gradient. */
export function needsGradient(shape: NoiseSettings["shape"], wants: Wants): boolean {
    return Boolean(wants.gradient || (shape !== "fractal" && wants.slopeVariance));
}

function steeringOf({ params, direction }: NoiseSpec): NoisePlan["steering"] {
    if (direction || !areKnown(params.stretch, params.angle)) return "varying";
    return isOn(params.stretch) || isOn(params.angle) ? "constant" : "none";
}

export function planNoise(spec: NoiseSpec): NoisePlan {
    const { settings, params, wants } = spec;
    const { mapping, uvSet, units, shape } = settings;
    const compensated = settings.compensation !== "none";
    const animated = isOn(params.time) || settings.clock;
    return {
        ...spec,
        // Following a deformation is a kind of compensation.
        request: { mapping, uvSet, units, compensated, deformation: compensated ? settings.deformation : "attached" },
        separate: shape !== "fractal" || isOn(params.lacunarity) || !BASES[spec.basis].sumsOctaves,
        filtered: settings.filter !== "none",
        animated,
        drifting: animated && isOn(params.drift),
        repeating: isOn(params.period),
        steering: steeringOf(spec),
        computes: {
            variance: shape !== "fractal" || Boolean(wants.variance),
            gradient: needsGradient(shape, wants),
            slopeVariance: Boolean(wants.slopeVariance),
        },
    };
}
