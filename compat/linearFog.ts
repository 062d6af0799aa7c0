import type { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import type { StageText } from "./stageText.js";

/**
 * A FogBlock mixes its sRGB colour in after the PBR block has tone-mapped, where PBRMaterial mixes linear light before that.
 * This moves the mixing into the PBR block's code, and leaves the FogBlock passing its input through.
 */
export function fogInLinearLight(fragment: StageText, fog: FogBlock): void {
    const color = `${fragment.wgsl ? "toLinearSpaceVec3" : "toLinearSpace"}(${fog.fogColor.associatedVariableName}.rgb)`;
    let factor = "1.0";
    fragment.replace(/CalcFogFactor\(.*\)/, (call) => {
        factor = call;
        return "1.0";
    });
    const mixed = `vec4${fragment.state.fSuffix}(mix(${color}, finalColor.rgb, toLinearSpace(${factor})), finalColor.a)`;
    fragment.replace("#define CUSTOM_FRAGMENT_BEFORE_FOG", (mark) => `#ifdef FOG\nfinalColor = ${mixed};\n#endif\n${mark}`);
}
