import { BASES } from "../bases/bases.js";
import type { SurfaceRequest } from "../mappings/mapping.js";
import { conflictAmong } from "../options/optionTable.js";
import { DescriptionError } from "../shader/program.js";
import { type NoiseSettings, type NoiseSpec, optionsInUse, type Wants } from "./noiseSpec.js";
import { areKnown, isOn, valueOf } from "./param.js";

/** A description, and the decisions that follow from it. The shader and the CPU sampler both work from this. */
export interface NoisePlan extends NoiseSpec {
    /** How the noise lies on a mesh, where it has no coordinates of its own. */
    request: SurfaceRequest;
    /** The basis is read at a point in space, and not on flat charts. */
    solid: boolean;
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
    if (direction || !areKnown(params.stretch, params.angle, params.axis)) return "varying";
    return isOn(params.stretch) || isOn(params.angle) ? "constant" : "none";
}

/** What `resolveNoiseOptions` refuses in options, for a description from any source. */
function refuseConflicts(spec: NoiseSpec, solid: boolean): void {
    const { settings, params, direction, basis } = spec;
    const drift = areKnown(params.drift) ? valueOf(params.drift) : undefined;
    const conflict = conflictAmong(optionsInUse(spec), { ...settings, drift });
    if (conflict) throw new DescriptionError(`cannot be built. ${conflict}`);
    if (solid && direction) throw new DescriptionError('has a "direction", which does not work with "mapping": "solid". Use "axis".');
    if (!BASES[basis].forms.includes(solid ? "solid" : "flat")) {
        throw new DescriptionError(`has the "basis" "${basis}", which does not work with "mapping": "${settings.mapping}".`);
    }
}

export function planNoise(spec: NoiseSpec): NoisePlan {
    const { settings, params, wants } = spec;
    const { anchor, uvSet, units, shape } = settings;
    const solid = settings.mapping === "solid" || spec.coordinates?.dimensions === 3;
    refuseConflicts(spec, solid);
    // UVs belong to one mesh.
    const mapping = anchor === "world" && settings.mapping === "auto" ? "projected" : settings.mapping;
    const compensated = !solid && settings.compensation !== "none";
    const animated = isOn(params.time) || settings.clock;
    return {
        ...spec,
        // Following a deformation is a kind of compensation.
        request: { mapping, anchor, uvSet, units, compensated, deformation: compensated ? settings.deformation : "attached" },
        solid,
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
