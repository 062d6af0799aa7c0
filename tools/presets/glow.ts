import { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import type { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { ImageProcessingBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/imageProcessingBlock.js";
import { PowBlock } from "@babylonjs/core/Materials/Node/Blocks/powBlock.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { system, type Wire, wire } from "../../blocks/graphs/graphParts.js";
import { constant, type MeshWires } from "../../blocks/graphs/meshGraph.js";
import { add } from "./presetKit.js";

const GAMMA = 2.2;

function raised(value: Wire, exponent: number): Wire {
    return wire(new PowBlock("gamma"), { value, power: constant("exponent", Color3.White().scale(exponent)) }).output;
}

/**
 * Adds emitted light, which is linear, to a lit output. Babylon's PBR block has no such input, and its result is already tone-mapped
 * and fogged, so the glow goes through both by itself.
 */
export function addGlow(output: FragmentOutputBlock, { worldPosition }: MeshWires, glow: Wire): void {
    const dimmed = wire(new FogBlock("glow in fog"), {
        worldPosition,
        view: system("View"),
        input: raised(glow, 1 / GAMMA),
        fogColor: constant("no light", Color3.Black()),
    });
    const shown = wire(new ImageProcessingBlock("glow on screen"), { color: dimmed.output });
    const reflected = output.rgb.connectedPoint as Wire;
    reflected.disconnectFrom(output.rgb);
    // Added as light. Added as sRGB, the two would be too bright wherever a pixel holds both.
    wire(output, { rgb: raised(add(raised(reflected, GAMMA), raised(shown.rgb, GAMMA)), 1 / GAMMA) });
}
