// Curl noise (Bridson, Hourihan and Nordenstam 2007): the curl of three noises, which has no divergence.
import { type NoisePlan, planNoise } from "../plan/noisePlan.js";
import { createSpec, type NoiseSpec } from "../plan/noiseSpec.js";

/** Keeps clear of the seeds of a warp. */
const SEED_STEP = 4;

/** Why a noise has no curl, if it has none: the velocity would jump at its creases. */
export function whyNoCurl({ settings }: NoisePlan): string | undefined {
    const creased = settings.basis === "cellular" ? "basis" : settings.shape !== "fractal" ? "shape" : undefined;
    return creased && `The curl does not work with "${creased}": "${settings[creased]}". It needs a noise without creases.`;
}

/**
 * The noise whose curl is taken about an axis. It is read for its slopes along the other two.
 * Linear interpolation would leave a divergence of a fifth, and a filter that depends on the axis another.
 */
export function planPotential(plan: NoisePlan, axis: number): NoisePlan {
    const { basis, seed } = plan.settings;
    const settings = {
        seed: (seed + SEED_STEP * axis) >>> 0,
        interpolation: basis === "subband" ? ("smooth" as const) : ("linear" as const),
        filter: plan.filtered ? ("isotropic" as const) : ("none" as const),
    };
    const warpSources = plan.warpSources?.map((source) => (source && "noise" in source ? { noise: smoothed(source.noise) } : source));
    return planNoise(createSpec(plan, { settings, warpSources, wants: { gradient: true }, worldPosition: undefined }));
}

function smoothed(spec: NoiseSpec): NoiseSpec {
    return spec.settings.basis === "subband" ? createSpec(spec, { settings: { interpolation: "smooth" } }) : spec;
}
