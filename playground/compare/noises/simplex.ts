import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { SimplexPerlin3DBlock } from "@babylonjs/core/Materials/Node/Blocks/simplexPerlin3DBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { attribute, constant, createGreyMaterial, listOctaves, scaled, type NoiseSettings } from "./graph.js";

// Measured on the block's pixels, to match the contrast and feature size of the other noises.
const DEVIATION = 0.363;
const WAVELENGTH = 1.63;

/** One of Babylon's SimplexPerlin3DBlocks for each octave, as a user would wire them. The block has no filter. */
export function createSimplexGrey(settings: NoiseSettings): NodeMaterialConnectionPoint {
    const position = attribute("position");
    return listOctaves(settings).reduce((sum, { frequency, amplitude }) => {
        const noise = new SimplexPerlin3DBlock("simplex");
        const add = new AddBlock("add");
        scaled(position, frequency * WAVELENGTH).connectTo(noise.seed);
        sum.connectTo(add.left);
        scaled(noise.output, amplitude / (6 * DEVIATION)).connectTo(add.right);
        return add.output;
    }, constant(0.5));
}

export function createSimplexMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    return createGreyMaterial("simplex", scene, createSimplexGrey(settings));
}
