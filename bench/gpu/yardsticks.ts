import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { CloudBlock } from "@babylonjs/core/Materials/Node/Blocks/cloudBlock.js";
import { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { PBRMetallicRoughnessBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/pbrMetallicRoughnessBlock.js";
import { ScaleBlock } from "@babylonjs/core/Materials/Node/Blocks/scaleBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { VertexOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/vertexOutputBlock.js";
import { WorleyNoise3DBlock } from "@babylonjs/core/Materials/Node/Blocks/worleyNoise3DBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint as Port } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createBandMaterial } from "../../playground/compare/noises/bands.js";
import { attribute, constant, createGreyMaterial, listOctaves, scaled, type NoiseSettings } from "../../playground/compare/noises/graph.js";
import { createSimplexGrey } from "../../playground/compare/noises/simplex.js";
import glsl from "./fetch.glsl";
import wgsl from "./fetch.wgsl";

/** A constant colour: what a frame costs before any noise. */
export function createEmptyMaterial(scene: Scene): NodeMaterial {
    return createGreyMaterial("empty", scene, constant(0.5));
}

/** One bare fetch an octave, from a texture of the default tile's size, format and texel density. */
export function createFetchMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const texels = new Uint8Array(256 * 256 * 4).map(() => 256 * Math.random());
    const texture = RawTexture.CreateRGBATexture(texels, 256, 256, scene, false, false, Texture.BILINEAR_SAMPLINGMODE);
    return createBandMaterial(scene, { name: "fetch", glsl, wgsl, wavelength: 1 / 32, texture }, settings);
}

/** Babylon's CloudBlock in its cheaper, 2D form: unfiltered value noise. */
export function createCloudMaterial(scene: Scene, { frequency, octaves }: NoiseSettings): NodeMaterial {
    const cloud = Object.assign(new CloudBlock("cloud"), { octaves });
    scaled(attribute("uv"), 2 * frequency).connectTo(cloud.seed);
    return createGreyMaterial("cloud", scene, cloud.output);
}

/** One of Babylon's WorleyNoise3DBlocks for each octave, read for the distance to the nearest point. It has no filter. */
export function createWorleyMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const position = attribute("position");
    const grey = listOctaves(settings).reduce((sum, { frequency, amplitude }) => {
        const [noise, add] = [new WorleyNoise3DBlock("worley"), new AddBlock("add")];
        scaled(position, frequency).connectTo(noise.seed);
        constant(1).connectTo(noise.jitter);
        sum.connectTo(add.left);
        scaled(noise.x, amplitude / 2).connectTo(add.right);
        return add.output;
    }, constant(0));
    return createGreyMaterial("worley", scene, grey);
}

export function createPbrMaterial(scene: Scene): PBRMaterial {
    return Object.assign(new PBRMaterial("pbr", scene), { metallic: 0, roughness: 0.5 });
}

const system = (name: keyof typeof NodeMaterialSystemValues): Port =>
    new InputBlock(name).setAsSystemValue(NodeMaterialSystemValues[name]).output;

function transformed(vector: Port, matrix: Port): Port {
    const block = new TransformBlock("transform");
    vector.connectTo(block.vector);
    matrix.connectTo(block.transform);
    return block.output;
}

/** The least graph of stock blocks that lights simplex noise with PBR. It has no bones, instances, fog or environment. */
export function createLitSimplexMaterial(scene: Scene, settings: NoiseSettings): NodeMaterial {
    const material = new NodeMaterial("lit simplex", scene, {
        shaderLanguage: scene.getEngine().isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
    });
    const [color, pbr] = [new ScaleBlock("color"), new PBRMetallicRoughnessBlock("PBR")];
    const [vertex, fragment] = [new VertexOutputBlock("vertex"), new FragmentOutputBlock("fragment")];
    const world = system("World");
    const position = transformed(attribute("position"), world);
    const wires = [
        [transformed(position, system("ViewProjection")), vertex.vector],
        [constant(Color3.White()), color.input],
        [createSimplexGrey(settings), color.factor],
        [color.output, pbr.baseColor],
        [position, pbr.worldPosition],
        [transformed(new InputBlock("normal").setAsAttribute().output, world), pbr.worldNormal],
        [system("View"), pbr.view],
        [system("CameraPosition"), pbr.cameraPosition],
        [constant(0), pbr.metallic],
        [constant(0.5), pbr.roughness],
        [pbr.lighting, fragment.rgb],
    ];
    for (const [from, to] of wires) from.connectTo(to);
    material.addOutputNode(vertex).addOutputNode(fragment).build();
    return material;
}
