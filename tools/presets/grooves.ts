import { FragCoordBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragCoordBlock.js";
import { PerturbNormalBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/perturbNormalBlock.js";
import { AnisotropyBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/anisotropyBlock.js";
import { ScaleBlock } from "@babylonjs/core/Materials/Node/Blocks/scaleBlock.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { type Feed, type Wire, wire } from "../../blocks/graphs/graphParts.js";
import { add, multiply, type PresetKit } from "./presetKit.js";

const ACROSS = { y: 1, z: 0.05 };
const ALONG = { x: 1, z: 0.7 };
/** A direction that no face is likely to look along. */
const ASKEW = [0.83, 0.13, 0.54, 0];

const scaled = (input: Feed, factor: Wire): Wire => wire(new ScaleBlock("scale"), { input, factor }).output;

/**
 * A position and UVs whose tangent is square to both the normal and `axis`. Babylon makes a frame from their derivatives, so a
 * mesh's own would show each facet. These lie on one plane through the axis, which is spread over the screen.
 */
function frameAround(axis: Wire): { worldPosition: Wire; uv: Wire } {
    const pixel = new FragCoordBlock("pixel");
    return { worldPosition: add(scaled(Vector4.FromArray(ASKEW), pixel.x), scaled(axis, pixel.y)), uv: pixel.xy };
}

/** Draws highlights out across level grooves, on a mesh without UVs or tangents too. */
export function grooves(kit: PresetKit, worldNormal: Wire, strength: Wire): { perturbedNormal: Wire; anisotropy: Wire } {
    // The flat mappings keep their released look, facets and all.
    const { worldPosition, uv } = kit.isSolid ? frameAround(kit.direction(ACROSS)) : kit.frame({ u: ACROSS, v: ALONG });
    // Anisotropy takes its frame from a PerturbNormal block.
    const flatMap = { normalMapColor: new Color3(0.5, 0.5, 1), strength: 1 };
    const frame = wire(new PerturbNormalBlock("frame"), { worldPosition, worldNormal, uv, ...flatMap });
    // A solid's tangent runs along the grooves, not across them.
    const intensity = kit.isSolid ? multiply(strength, -1) : strength;
    return { perturbedNormal: frame.output, anisotropy: wire(new AnisotropyBlock("grooves"), { intensity, uv }).anisotropy };
}
