import { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { ScaleBlock } from "@babylonjs/core/Materials/Node/Blocks/scaleBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { VertexOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/vertexOutputBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** What every contender is asked to draw. */
export interface NoiseSettings {
    /** Cycles per world unit at the centre of the first octave. */
    frequency: number;
    octaves: number;
    persistence: number;
    /** Standard deviation of the pixel filter, in pixels; 0 draws the noise unfiltered. */
    filterWidth: number;
}

/** The octaves' frequencies, and amplitudes whose squares sum to 1. */
export function listOctaves({ frequency, octaves, persistence }: NoiseSettings): { frequency: number; amplitude: number }[] {
    const amplitudes = Array.from({ length: octaves }, (_, k) => persistence ** k);
    return amplitudes.map((amplitude, k) => ({ frequency: frequency * 2 ** k, amplitude: amplitude / Math.hypot(...amplitudes) }));
}

/** A vertex attribute, as a graph's input. */
export function attribute(name: "position" | "uv"): NodeMaterialConnectionPoint {
    return new InputBlock(name).setAsAttribute(name).output;
}

/** A value that is compiled into the shader. */
export function constant(value: unknown): NodeMaterialConnectionPoint {
    return Object.assign(new InputBlock("constant"), { value, isConstant: true }).output;
}

/** An input times a constant. */
export function scaled(input: NodeMaterialConnectionPoint, factor: number): NodeMaterialConnectionPoint {
    const block = new ScaleBlock("scale");
    input.connectTo(block.input);
    constant(factor).connectTo(block.factor);
    return block.output;
}

/** An unlit material that writes one number as grey, in the engine's own shader language. */
export function createGreyMaterial(name: string, scene: Scene, grey: NodeMaterialConnectionPoint): NodeMaterial {
    const material = new NodeMaterial(name, scene, {
        shaderLanguage: scene.getEngine().isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
    });
    const transform = new TransformBlock("clip");
    const vertex = new VertexOutputBlock("vertex");
    const fragment = new FragmentOutputBlock("fragment");
    attribute("position").connectTo(transform.vector);
    new InputBlock("matrix").setAsSystemValue(NodeMaterialSystemValues.WorldViewProjection).output.connectTo(transform.transform);
    transform.output.connectTo(vertex.vector);
    grey.connectTo(fragment.rgb);
    material.addOutputNode(vertex).addOutputNode(fragment).build();
    return material;
}
