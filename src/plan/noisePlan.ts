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
    /** Each octave is read on its own, since the sum is not linear, the octaves do not double, or the basis is a lattice. */
    separate: boolean;
    filtered: boolean;
    animated: boolean;
    drifting: boolean;
    flowing: boolean;
    repeating: boolean;
    steering: "none" | "constant" | "varying";
    /** It gives slopes in the world, and so reads the world position. */
    hasSlopes: boolean;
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
    const { settings, params, direction } = spec;
    const drift = areKnown(params.drift) ? valueOf(params.drift) : undefined;
    const conflict = conflictAmong(optionsInUse(spec), { ...settings, drift });
    if (conflict) throw new DescriptionError(`cannot be built. ${conflict}`);
    if (solid && direction) throw new DescriptionError('has a "direction", which does not work with "mapping": "solid". Use "axis".');
    if (direction && settings.basis !== "subband") {
        throw new DescriptionError(`has a "direction", which does not work with "basis": "${settings.basis}".`);
    }
}

/** Whether these settings read a solid on every mesh. Blended projections of cells or spots would show twice. */
export function isSolid({ basis, mapping, anchor }: Pick<NoiseSettings, "basis" | "mapping" | "anchor">): boolean {
    return mapping === "solid" || (basis !== "subband" && (mapping === "projected" || anchor === "world"));
}

function mappingOf({ settings, params }: NoiseSpec): SurfaceRequest["mapping"] {
    if (isSolid(settings)) return "solid";
    if (settings.mapping !== "auto") return settings.mapping;
    // UVs belong to one mesh, and only a flat lattice can repeat.
    if (settings.anchor === "world") return "projected";
    return settings.basis !== "subband" && isOn(params.period) ? "uv" : "auto";
}

export function planNoise(spec: NoiseSpec): NoisePlan {
    const { settings, params, wants } = spec;
    const { anchor, uvSet, units, shape } = settings;
    const lattice = settings.basis !== "subband";
    const mapping = mappingOf(spec);
    const solid = spec.coordinates ? spec.coordinates.dimensions === 3 : mapping === "solid";
    refuseConflicts(spec, solid);
    const compensated = !solid && settings.compensation !== "none";
    const animated = isOn(params.time) || settings.clock;
    const flowing = animated && isOn(params.flow);
    // Following a deformation is a kind of compensation.
    const deformation = compensated ? settings.deformation : "attached";
    return {
        ...spec,
        request: { mapping, anchor, uvSet, units, compensated, deformation, unweighted: lattice && !solid },
        solid,
        separate: shape !== "fractal" || isOn(params.lacunarity) || isOn(params.flow) || lattice,
        filtered: settings.filter !== "none",
        animated,
        drifting: animated && isOn(params.drift),
        flowing,
        repeating: isOn(params.period),
        steering: steeringOf(spec),
        hasSlopes: Boolean(wants.gradient || wants.slopeVariance),
        computes: {
            variance: shape !== "fractal" || flowing || Boolean(wants.variance),
            // A flow carries the footprint along.
            gradient: needsGradient(shape, wants) || (flowing && settings.filter !== "none"),
            slopeVariance: Boolean(wants.slopeVariance),
            histogram: lattice && Boolean(wants.histogram),
            curl: Boolean(wants.curl),
        },
    };
}

/** Whether a ramp over this noise needs its histogram. Unfiltered, each pixel has one value; the subbands are Gaussian. */
export function needsHistogram({ basis, filter }: Pick<NoiseSettings, "basis" | "filter">): boolean {
    return basis !== "subband" && filter !== "none";
}
