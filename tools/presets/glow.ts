import { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import type { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { ImageProcessingBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/imageProcessingBlock.js";
import { PowBlock } from "@babylonjs/core/Materials/Node/Blocks/powBlock.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { system, type Wire, wire } from "../../blocks/graphs/graphParts.js";
import { constant, type MeshWires } from "../../blocks/graphs/meshGraph.js";
import { add } from "./presetKit.js";

const TO_GAMMA = 1 / 2.2;

/**
 * Adds emitted light, which is linear, to a lit output. Babylon's PBR block has no such input, and its result is already tone-mapped
 * and fogged, so the glow goes through both by itself.
 */
export function addGlow(output: FragmentOutputBlock, { worldPosition }: MeshWires, glow: Wire): void {
    const encoded = wire(new PowBlock("glow to sRGB"), { value: glow, power: constant("gamma", Color3.White().scale(TO_GAMMA)) });
    const dimmed = wire(new FogBlock("glow in fog"), {
        worldPosition,
        view: system("View"),
        input: encoded.output,
        fogColor: constant("no light", Color3.Black()),
    });
    const shown = wire(new ImageProcessingBlock("glow on screen"), { color: dimmed.output });
    const reflected = output.rgb.connectedPoint as Wire;
    reflected.disconnectFrom(output.rgb);
    wire(output, { rgb: add(reflected, shown.rgb) });
}
