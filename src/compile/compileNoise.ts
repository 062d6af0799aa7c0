import { BASIS_SHADERS } from "../bases/basisShaders.js";
import bandsGlsl from "../bases/subband/plainBands.glsl";
import bandsWgsl from "../bases/subband/plainBands.wgsl";
import { tileSymbols, writeSubbandSample } from "../bases/subband/subbandCode.js";
import { writeCurl } from "../curl/curlCode.js";
import { screenCoordinates, type SurfaceCode, writeOrigin, writePositionSteps, writeWiredSurface } from "../mappings/surfaceCode.js";
import { writeMeshSurface } from "../mappings/meshSurfaceCode.js";
import { writeOctaveSum } from "../octaveSum/octaveSumCode.js";
import { type NoisePlan, planNoise } from "../plan/noisePlan.js";
import type { NoiseSpec, Wants } from "../plan/noiseSpec.js";
import { floatCode } from "../shader/paramCode.js";
import { type Compiled, DescriptionError, type Target } from "../shader/program.js";
import { compile, type ProgramWriter } from "../shader/programWriter.js";
import { writeClock } from "../time/clockCode.js";
import { writeVariant } from "../variants/variantCode.js";
import { type WarpCode, warpNeedsGradient, writeWarp } from "../warp/warpCode.js";
import { writeInputs } from "./noiseInputs.js";

/** Expressions for a noise's results. The gradient and the variance of the slope are there if either is wanted. */
type NoiseOutputs = Record<"output" | "value" | "variance", string> & Partial<Record<keyof Wants, string>>;

/** The noise's own coordinates, or the mesh's surface, or those of the screen where there is no mesh. */
function writeSurface(writer: ProgramWriter, { coordinates, request }: NoisePlan): SurfaceCode {
    if (coordinates)
        return writeWiredSurface(writer, coordinates.dimensions === 3 ? coordinates.code : writer.make("vec3", coordinates.code, 0));
    return writer.target.canvas === "mesh" ? writeMeshSurface(writer, request) : writeWiredSurface(writer, screenCoordinates(writer));
}

/** The surface, with the steps of the world position over which slopes are taken. */
function withPosition(writer: ProgramWriter, surface: SurfaceCode, { worldPosition }: NoisePlan): string {
    if (!worldPosition || writer.vertex) {
        surface.need("position");
        return surface.variable;
    }
    // A copy, as other noises share the surface.
    const placed = writer.declare("NoiseSurface", "placed", surface.variable);
    writePositionSteps(writer, placed, worldPosition);
    return placed;
}

function writeWarpSources(
    writer: ProgramWriter,
    { warpSources, hasSlopes, computes, solid }: NoisePlan,
): (WarpCode | undefined)[] | undefined {
    const wants = { variance: true, gradient: warpNeedsGradient({ gradient: hasSlopes && computes.gradient, solid }, writer.vertex) };
    return warpSources?.map((source, axis) => {
        if (!source || !("noise" in source)) return source;
        return writeNoise(writer.at({ suffix: writer.suffix + "uvw"[axis] }), planNoise({ ...source.noise, wants }));
    });
}

const emptyMatrix = (writer: ProgramWriter): string => writer.make("mat4", ...Array<number>(16).fill(0));

/** @param reshape Gives the surface other steps than those of the sample grid. */
function writeNoise(writer: ProgramWriter, plan: NoisePlan, reshape?: (surface: string) => string): NoiseOutputs {
    const warpSources = writeWarpSources(writer, plan);
    const surface = writeSurface(writer, plan);
    BASIS_SHADERS[plan.settings.basis](writer, plan, surface);
    writeOctaveSum(writer, plan);

    const { hasSlopes, computes, needed } = plan;
    const place = reshape?.(surface.variable) ?? (hasSlopes ? withPosition(writer, surface, plan) : surface.variable);
    let inputs = writeInputs(writer, plan, surface);
    if (warpSources) inputs = writeWarp(writer, plan, warpSources, place, inputs);
    const call = needed ? writer.call("noiseEvaluateIfNeeded", place, inputs, needed) : writer.call("noiseEvaluate", place, inputs);
    const result = writer.declare("NoiseResult", "result", call);
    return {
        output: `${result}.rampPosition`,
        value: `${result}.value`,
        variance: `${result}.variance`,
        ...(hasSlopes && { gradient: `${result}.gradient`, slopeVariance: `${result}.slopeVariance` }),
        ...(plan.wants.histogram && { histogram: computes.histogram ? writer.call("noisePixel", result) : emptyMatrix(writer) }),
        ...(computes.curl && { curl: writeCurl(writer, plan, (...potential) => writeNoise(...potential).gradient as string) }),
    };
}

/** Compiles a noise. Its outputs are those of an OctaveSum. */
export function compileNoise(spec: NoiseSpec, target: Target): Compiled {
    return compile(target, (writer) => writeNoise(writer, planNoise(spec)));
}

/** The first scale's subbands over plain UVs, with no weights. */
function writeBands(writer: ProgramWriter, given: NoisePlan): string {
    const { basis } = given.settings;
    if (basis !== "subband") throw new DescriptionError(`has "bands" wired, which does not work with "basis": "${basis}".`);
    const request = { ...given.request, mapping: "uv", anchor: "mesh", compensated: false, deformation: "attached" } as const;
    const plan: NoisePlan = { ...given, request, solid: false };
    const { variable } = writeSurface(writer, plan);
    writeSubbandSample(writer, plan, ["value"], 1);
    const readBands = plan.settings.interpolation === "smooth" ? "noiseBandsV0Round$" : "noiseBandsV0$";
    writer.include({ glsl: bandsGlsl, wgsl: bandsWgsl }, { ...tileSymbols(plan.settings), READ_BANDS: readBands });
    const frequency = floatCode(writer, "frequency", plan.params.frequency);
    return writer.call("noisePlainBands", `${variable}.coord.xy`, frequency, writeClock(writer, plan), `${writeVariant(writer, plan)}.xy`);
}

/** Where a solid noise with these settings is read. */
function writePoint(caller: ProgramWriter, plan: NoisePlan): string {
    const writer = caller.at({ suffix: `p${caller.suffix}` });
    const request = {
        ...plan.request,
        mapping: "solid",
        uvSet: 1,
        compensated: false,
        deformation: "attached",
        unweighted: false,
    } as const;
    const surface = writeSurface(writer, { ...plan, request });
    return `${surface.variable}.coord + ${writeOrigin(writer, surface)}`;
}

const SAMPLE_OUTPUTS = {
    bands: writeBands,
    point: writePoint,
    variant: (writer: ProgramWriter, plan: NoisePlan): string => writeVariant(writer, { ...plan, solid: true }),
};

export type SampleOutput = keyof typeof SAMPLE_OUTPUTS;

/** Compiles outputs of a SubbandSample on its own. */
export function compileSample(spec: NoiseSpec, wanted: SampleOutput[], target: Target): Compiled {
    const plan = planNoise(spec);
    return compile(target, (writer) => Object.fromEntries(wanted.map((name) => [name, SAMPLE_OUTPUTS[name](writer, plan)])));
}
