import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { AnisoFilterWeightsBlock } from "../anisoFilterWeights/anisoFilterWeightsBlock.js";
import { areKnown, sourceOf, targetsOf } from "../common/ports.js";
import type { ShaderHost } from "../common/shaderHost.js";
import type { DistortionWeightsBlock } from "../distortionWeights/distortionWeightsBlock.js";
import { isAnimated, isTimeKnown } from "../subbandSample/subbandCode.js";
import type { SubbandSampleBlock } from "../subbandSample/subbandSampleBlock.js";
import type { OctaveSumBlock } from "./octaveSumBlock.js";

/** What an OctaveSum's wiring asks of its shader. */
export interface NoisePlan {
    sum: OctaveSumBlock;
    sample: SubbandSampleBlock;
    distortion?: DistortionWeightsBlock;
    /** Absent when nothing is filtered. */
    filter?: AnisoFilterWeightsBlock;
    /** Each octave is fetched on its own, since the sum is not linear or the octaves do not double. */
    separate: boolean;
    steering: "none" | "constant" | "varying";
    /** The CPU reduces the coordinates' large constant part. */
    phased: boolean;
    /** Where the drift is worked out. */
    drift: "none" | "cpu" | "shader";
    gradient: boolean;
    variance: boolean;
}

/** The OctaveSum that feeds a port from the output of this name, if one does. */
export function noiseAt(port: NodeMaterialConnectionPoint, output: "value" | "output"): OctaveSumBlock | undefined {
    const source = sourceOf(port);
    return source?.name === output && source.ownerBlock.getClassName() === "OctaveSumBlock"
        ? (source.ownerBlock as OctaveSumBlock)
        : undefined;
}

/** The OctaveSums whose lookup this one warps. */
function warpedBy(sum: OctaveSumBlock): OctaveSumBlock[] {
    return targetsOf(sum.value)
        .filter((port) => port.ownerBlock.getClassName() === "SubbandSampleBlock" && /^warp[UV]$/.test(port.name))
        .flatMap((port) => targetsOf((port.ownerBlock as SubbandSampleBlock).subbands))
        .map((port) => port.ownerBlock as OctaveSumBlock);
}

/** A warp's own gradient is needed for that of the warped noise, and where there are no screen derivatives. */
function needsGradient(sum: OctaveSumBlock, vertex: boolean): boolean {
    // The slopes that cancel at a shape's creases count as removed.
    if (sum.shape !== "fractal" && sum.slopeVariance.hasEndpoints) return true;
    return sum.gradient.hasEndpoints || warpedBy(sum).some((warped) => vertex || needsGradient(warped, vertex));
}

/** Reads an OctaveSum's wiring. Nothing if it has no SubbandSample. */
export function planNoise(host: ShaderHost, sum: OctaveSumBlock): NoisePlan | undefined {
    const sample = sourceOf(sum.subbands)?.ownerBlock as SubbandSampleBlock | undefined;
    if (!sample) return undefined;
    const distortion = sourceOf(sum.distortionWeights)?.ownerBlock as DistortionWeightsBlock | undefined;
    const filter = sourceOf(sum.filterWeights)?.ownerBlock as AnisoFilterWeightsBlock | undefined;

    const varies = distortion?.direction.isConnected || !areKnown(distortion?.stretch, distortion?.angle);
    const phased = host.live && !varies && !sample.period.isConnected && areKnown(sample.frequency, sum.lacunarity);
    const drifts = isAnimated(sample) && sample.drift.isConnected;
    const feedsRamp = targetsOf(sum.output).some((port) => port.ownerBlock.getClassName() === "ColorLUTBlock");
    return {
        sum,
        sample,
        distortion,
        filter: filter?.filter === "none" ? undefined : filter,
        separate: sum.shape !== "fractal" || sum.lacunarity.isConnected,
        steering: varies ? "varying" : distortion?.stretch.isConnected || distortion?.angle.isConnected ? "constant" : "none",
        phased,
        drift: !drifts ? "none" : phased && isTimeKnown(host, sample) && areKnown(sample.drift) ? "cpu" : "shader",
        gradient: needsGradient(sum, host.vertex),
        variance: sum.shape !== "fractal" || sum.variance.hasEndpoints || feedsRamp || warpedBy(sum).length > 0,
    };
}
