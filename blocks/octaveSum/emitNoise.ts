import { MAX_OCTAVES, SEPARATE_STRIDE } from "../../src/options/optionSpec.js";
import { SLIDING_WINDOW } from "../../src/distortionWeights/distortionWeights.js";
import { BAND_SPREAD } from "../../src/anisoFilterWeights/filterWeights.js";
import { FILTER_FRAGMENT, filterSymbols } from "../anisoFilterWeights/filterCode.js";
import { NOISE_FRAGMENT } from "../common/fragments.js";
import { areKnown, numberAt } from "../common/ports.js";
import { derivative, type ShaderHost, type SurfaceHandle, vector } from "../common/shaderHost.js";
import { float, type Fragment, type Symbols } from "../../src/shader/template.js";
import { DISTORTION_FRAGMENT, distortionSymbols } from "../distortionWeights/distortionCode.js";
import { emitSurface, SUBBAND_FRAGMENT, subbandSymbols } from "../subbandSample/subbandCode.js";
import chartsGlsl from "../../src/charts/charts.glsl";
import chartsWgsl from "../../src/charts/charts.wgsl";
import { emitInputs, isDirectionInSpace } from "./noiseInputs.js";
import { type NoisePlan, planNoise } from "./noisePlan.js";
import octaveSumGlsl from "../../src/octaveSum/octaveSum.glsl";
import octaveSumWgsl from "../../src/octaveSum/octaveSum.wgsl";
import type { OctaveSumBlock } from "./octaveSumBlock.js";
import { fillPhaseTable } from "./phaseTable.js";
import scalesGlsl from "../../src/bases/subband/scales.glsl";
import scalesWgsl from "../../src/bases/subband/scales.wgsl";
import steeringGlsl from "../../src/streaks/steering.glsl";
import steeringWgsl from "../../src/streaks/steering.wgsl";

/** Each calls into the one before. */
const SUM_FRAGMENTS: Fragment[] = [
    { glsl: scalesGlsl, wgsl: scalesWgsl },
    { glsl: steeringGlsl, wgsl: steeringWgsl },
    { glsl: chartsGlsl, wgsl: chartsWgsl },
    { glsl: octaveSumGlsl, wgsl: octaveSumWgsl },
];

const COMPUTED_OCTAVES = 8;

/** Counts the octaves to unroll. The count only grows, so that a value that swings to and fro compiles once. */
function octaveCounter({ sum, distortion, separate }: NoisePlan): () => number {
    let most = sum.maxOctaves;
    return () => {
        if (separate) return 1;
        const wanted = distortion?.spectrum?.length ?? (areKnown(sum.octaves) ? numberAt(sum.octaves) : sum.maxOctaves || COMPUTED_OCTAVES);
        return (most = Math.min(Math.max(most, Math.ceil(wanted) || 1, 1), MAX_OCTAVES));
    };
}

function sumSymbols(host: ShaderHost, plan: NoisePlan, surface: SurfaceHandle): Symbols {
    const { sum, sample, separate } = plan;
    const octaves = octaveCounter(plan);
    const fillPhases = (table: Float32Array): void => fillPhaseTable(host, plan, surface, table);
    return {
        OCTAVES: host.define("OCTAVES", octaves),
        SCALES: host.define("SCALES", () => octaves() + surface.window() - 1),
        MAX_SCALES: (separate ? 1 : MAX_OCTAVES) + SLIDING_WINDOW - 1,
        SEPARATE: separate,
        SCALE_STRIDE: float(separate ? SEPARATE_STRIDE : 1),
        SHAPED: sum.shape !== "fractal",
        TURBULENCE: sum.shape === "turbulence",
        SHAPE_SIGN: float(sum.shape === "ridged" ? -1 : 1),
        STEERED: plan.steering !== "none",
        STEERING_VARIES: plan.steering === "varying",
        DIRECTION_IN_SPACE: isDirectionInSpace(plan),
        REPEATING: sample.period.isConnected,
        DRIFT_IN_SHADER: plan.drift === "shader",
        PHASED: plan.phased && (plan.drift === "cpu" || (surface.symbols.FAR_UVS ?? false)),
        PHASE_TABLE: plan.phased && host.uniform("phases", fillPhases, separate ? MAX_OCTAVES : 1),
        GRADIENT: plan.gradient,
        VARIANCE: plan.variance,
        SLOPE_VARIANCE: sum.slopeVariance.hasEndpoints,
        BAND_SPREAD: float(BAND_SPREAD),
    };
}

/** Writes an OctaveSum and the three blocks that feed it as one function, and calls it. */
export function emitNoise(host: ShaderHost, sum: OctaveSumBlock): void {
    const plan = planNoise(host, sum);
    if (!plan) return host.fail('has no subbands. Connect the "subbands" output of a SubbandSample block to its "subbands" input.');
    const { sample, distortion, filter } = plan;
    const { orientations } = sample;
    host.include("noise", [NOISE_FRAGMENT], {});

    const compensated = Boolean(distortion) && distortion?.compensation !== "none";
    const deformation = (compensated && distortion?.deformation) || "attached";
    const surface = emitSurface(host, sample, { mapping: sample.mapping, deformation, compensated });
    const perVertex = filter?.filterStage === "vertex" && !host.vertex && !sample.warpU.isConnected && !sample.warpV.isConnected;
    if (perVertex) surface.need("footprint");
    if (isDirectionInSpace(plan)) surface.need("axes");

    let { variable } = surface;
    let duals: string | undefined;
    if (plan.gradient || sum.slopeVariance.hasEndpoints) {
        if (!sum.worldPosition.isConnected || host.vertex) surface.need("position");
        else {
            variable = host.declare("NoiseSurface", "placed", variable);
            const position = `${host.read(sum.worldPosition)}.xyz`;
            for (const axis of "xy") host.line(`${variable}.positionD${axis} = ${derivative(host, axis, position)};`);
        }
        duals = host.declare(host.wgsl ? "mat2x3f" : "mat2x3", "duals", `noiseDuals(${variable}.positionDx, ${variable}.positionDy)`);
    }

    const sheets = [...(plan.gradient ? "VXY" : "V")].flatMap((part) => [`${part}0`, `${part}1`].slice(0, orientations / 4));
    host.include(host.suffix, [SUBBAND_FRAGMENT, DISTORTION_FRAGMENT, ...(filter ? [FILTER_FRAGMENT] : []), ...SUM_FRAGMENTS], {
        ...surface.symbols,
        ...(!perVertex && { VERTEX_FOOTPRINT: false }),
        ...subbandSymbols(host, sample, sheets),
        ...distortionSymbols(host, distortion, orientations),
        ...(filter && filterSymbols(filter, orientations)),
        ...sumSymbols(host, plan, surface),
    });

    const inputs = emitInputs(host, plan, variable, duals ? `noiseGram(${duals})` : vector(host, 3, "0.0"));
    const result = host.declare("NoiseSum", "sum", `noiseOctaves${host.suffix}(${variable}, ${inputs})`);
    host.write(sum.output, `0.5 + ${result}.value / 6.0`);
    host.write(sum.value, `${result}.value`);
    host.write(sum.variance, `${result}.variance`);
    if (duals) {
        host.write(sum.gradient, `${duals} * ${result}.slope`);
        host.write(sum.slopeVariance, `${result}.slopeVariance`);
    }
}
