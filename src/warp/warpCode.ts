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

/**
 * A warp's own gradient is needed for that of the warped noise, and for its footprint where there are no screen derivatives.
 * A solid's filter does without at the vertices, since the gradient would differ where normals are split.
 */
export function warpNeedsGradient(warped: { gradient: boolean; solid: boolean }, vertex: boolean): boolean {
    return warped.gradient || (vertex && !warped.solid);
}

/** The expression for `inputs` with its warp set. */
export function writeWarp(
    writer: ProgramWriter,
    plan: NoisePlan,
    sources: (WarpCode | undefined)[],
    surface: string,
    inputs: string,
): string {
    const wantsExact = warpNeedsGradient({ gradient: plan.hasSlopes && plan.computes.gradient, solid: plan.solid }, writer.vertex);
    const isExact = (axis: number): boolean => wantsExact && Boolean(sources[axis]?.gradient);
    const axes = [0, 1, 2];
    const wired = axes.filter((axis) => sources[axis]);
    const differenced = writer.vertex ? [] : wired.filter((axis) => !isExact(axis));
    writer.include(
        { glsl, wgsl },
        { EXACT_AXES: wired.filter(isExact), DIFFERENCED_AXES: differenced, DIMENSIONS: plan.solid ? "3.0" : "2.0" },
    );
    const values = writer.make("vec3", ...axes.map((axis) => sources[axis]?.value ?? 0));
    const variances = writer.make("vec3", ...axes.map((axis) => sources[axis]?.variance ?? 0));
    const gradients = writer.make("mat3", ...axes.map((axis) => sources[axis]?.gradient ?? writer.make("vec3", 0)));
    return writer.call("noiseWarp", inputs, surface, floatCode(writer, "warp", plan.params.warp), values, variances, gradients);
}
