import type { NoisePlan } from "../plan/noisePlan.js";
import { floatCode } from "../shader/paramCode.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import glsl from "./warp.glsl";
import wgsl from "./warp.wgsl";

/** What moves the lookup along one axis, as expressions. */
export interface WarpCode {
    value: string;
    gradient?: string;
    variance?: string;
}

/** A warp's own gradient is needed for that of the warped noise, and where there are no screen derivatives. */
export const warpNeedsGradient = (warpedHasGradient: boolean, vertex: boolean): boolean => warpedHasGradient || vertex;

/** The expression for `inputs` with its warp set. */
export function writeWarp(
    writer: ProgramWriter,
    plan: NoisePlan,
    sources: (WarpCode | undefined)[],
    surface: string,
    inputs: string,
): string {
    const isExact = (axis: number): boolean => Boolean(sources[axis]?.gradient) && warpNeedsGradient(plan.computes.gradient, writer.vertex);
    const axes = [0, 1].filter((axis) => sources[axis]);
    const differenced = writer.vertex ? [] : axes.filter((axis) => !isExact(axis));
    writer.include({ glsl, wgsl }, { EXACT_AXES: axes.filter(isExact), DIFFERENCED_AXES: differenced });
    const values = writer.make("vec2", ...sources.map((source) => source?.value ?? 0));
    const variances = writer.make("vec2", ...sources.map((source) => source?.variance ?? 0));
    const gradients = writer.make("mat2x3", ...sources.map((source) => source?.gradient ?? writer.make("vec3", 0)));
    return writer.call("noiseWarp", inputs, surface, floatCode(writer, "warp", plan.params.warp), values, variances, gradients);
}
