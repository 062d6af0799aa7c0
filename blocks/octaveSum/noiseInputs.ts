import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { DIRECTED_STRETCH, MAX_OCTAVES } from "../../src/options/optionSpec.js";
import { filterWidthOf } from "../anisoFilterWeights/filterCode.js";
import { areKnown, floatAt, knownValue } from "../common/ports.js";
import { derivative, type ShaderHost, vector } from "../common/shaderHost.js";
import { float } from "../../src/shader/template.js";
import { emitClock } from "../subbandSample/subbandCode.js";
import { noiseAt, type NoisePlan } from "./noisePlan.js";

const DEFAULT_WARP = 0.1;

/** Whether the streaks' direction is given in object space. */
export function isDirectionInSpace({ distortion }: NoisePlan): boolean {
    const type = distortion?.direction.connectedPoint?.type;
    return type === Types.Vector3 || type === Types.Color3;
}

function emitStreakAxis(host: ShaderHost, angle: NodeMaterialConnectionPoint | undefined): string {
    if (!angle?.isConnected) return vector(host, 2, "1.0", "0.0");
    if (!host.live || !areKnown(angle)) return vector(host, 2, `cos(${host.read(angle)})`, `sin(${host.read(angle)})`);
    // A GPU's sine may be off by 1 in 2,000, which would shift the pattern far from the origin.
    const fill = (out: Float32Array): void => out.set([Math.cos, Math.sin].map((wave) => wave(knownValue<number>(angle) ?? 0)));
    return `${host.uniform("along", fill)}.xy`;
}

/** The lookup's displacement, its two derivatives and its removed variance. */
function emitWarp(host: ShaderHost, { sample, gradient }: NoisePlan, surface: string): string[] {
    const ports = [sample.warpU, sample.warpV];
    if (!ports.some((port) => port.isConnected)) return [...Array<string>(3).fill(vector(host, 2, "0.0")), "0.0"];
    const gain = floatAt(host, sample.warp, DEFAULT_WARP);
    const noises = ports.map((port) => noiseAt(port, "value"));
    const offset = host.declare("vec2", "warp", `${gain} * ${vector(host, 2, ...ports.map((port) => floatAt(host, port)))}`);
    const derivatives = ["x", "y"].map((axis) => {
        const components = noises.map((noise, i) => {
            if (noise && (gradient || host.vertex)) return `${gain} * dot(${host.read(noise.gradient)}, ${surface}.positionD${axis})`;
            return host.vertex ? "0.0" : derivative(host, axis, `${offset}.${"xy"[i]}`);
        });
        return vector(host, 2, ...components);
    });
    const variances = noises.map((noise) => (noise ? host.read(noise.variance) : "0.0"));
    return [offset, ...derivatives, `0.5 * ${gain} * ${gain} * (${variances.join(" + ")})`];
}

/** A `NoiseInputs`: the ports' values, and defaults for those that are unwired. */
export function emitInputs(host: ShaderHost, plan: NoisePlan, surface: string, gridMetric: string): string {
    const { sum, sample, distortion, filter } = plan;
    const directed = distortion?.direction.isConnected;
    const direction = directed ? host.read(distortion.direction) : "1.0, 0.0";
    const octaves = distortion?.spectrum
        ? `${host.uniform("octaves", (out) => out.fill(distortion.spectrum?.length ?? 1))}.x`
        : `clamp(${floatAt(host, sum.octaves)}, 1.0, ${float(MAX_OCTAVES)})`;
    const fields = [
        floatAt(host, sample.frequency),
        octaves,
        floatAt(host, sum.persistence),
        floatAt(host, sum.lacunarity),
        floatAt(host, sample.period),
        distortion ? floatAt(host, distortion.stretch, directed ? DIRECTED_STRETCH : 1) : "1.0",
        emitStreakAxis(host, distortion?.angle),
        isDirectionInSpace(plan) ? direction : vector(host, 3, direction, "0.0"),
        filter ? filterWidthOf(host, filter) : "0.0",
        emitClock(host, sample),
        plan.drift === "none" ? vector(host, 2, "0.0") : host.read(sample.drift),
        ...emitWarp(host, plan, surface),
        gridMetric,
        "0.0",
    ];
    return `NoiseInputs(${fields.join(", ")})`;
}
