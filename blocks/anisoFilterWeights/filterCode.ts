import { lobeFocus } from "../../src/anisoFilterWeights/filterWeights.js";
import { floatAt } from "../common/ports.js";
import type { ShaderHost } from "../common/shaderHost.js";
import { float, type Fragment, type Symbols } from "../../src/shader/template.js";
import glsl from "../../src/anisoFilterWeights/anisoFilterWeights.glsl";
import wgsl from "../../src/anisoFilterWeights/anisoFilterWeights.wgsl";
import type { AnisoFilterWeightsBlock } from "./anisoFilterWeightsBlock.js";

export const FILTER_FRAGMENT: Fragment = { glsl, wgsl };

export function filterSymbols(block: AnisoFilterWeightsBlock, orientations: number): Symbols {
    return {
        FILTERED: true,
        ISOTROPIC: block.filter === "isotropic",
        THREE_POINTS: block.filterPoints === 3,
        LOBE_FOCUS: float(lobeFocus(orientations)),
    };
}

/** The filter's standard deviation, in steps of the surface's sample grid. */
export function filterWidthOf(host: ShaderHost, block: AnisoFilterWeightsBlock): string {
    return floatAt(host, block.filterWidth) + (host.vertex ? ` * ${floatAt(host, block.spacing)}` : "");
}
