import { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { PBRMetallicRoughnessBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/pbrMetallicRoughnessBlock.js";
import { ReflectionBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/reflectionBlock.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { NoiseBumpBlock } from "../noiseBump/noiseBumpBlock.js";
import { SceneSettingsBlock } from "../sceneSettings/sceneSettingsBlock.js";
import { type Feed, system, type Wire, wire } from "./graphParts.js";
import { createVertexOutput, type MeshWires } from "./meshGraph.js";

/** A node material whose graph has a SceneSettingsBlock. */
export type NoiseMaterial = NodeMaterial & {
    /** As on a PBRMaterial: with `backFaceCulling` off, lights back faces as if they were in front. */
    twoSidedLighting: boolean;
};

/** What PBR lighting needs to know of a surface. */
export interface SurfaceWires {
    /** Linear. */
    baseColor: Wire;
    /** Gives the normal and the roughness. */
    bump: NoiseBumpBlock;
    metallic: Feed;
    alpha?: Feed;
    /** Further inputs of the PBR block, such as sheen. */
    finish?: { [Port in keyof PBRMetallicRoughnessBlock]?: Feed };
}

/** PBR under the scene's lights, shadows, environment and fog. */
export function createLitOutput(mesh: MeshWires, { baseColor, bump, metallic, alpha, finish }: SurfaceWires): FragmentOutputBlock {
    const { worldPosition, worldNormal } = mesh;
    const view = system("View");
    const reflection = wire(new ReflectionBlock("environment"), { position: mesh.position, world: system("World") });
    // Irradiance at the vertices would miss the bumps.
    reflection.forceIrradianceInFragment = true;
    const pbr = wire(new PBRMetallicRoughnessBlock("PBR"), {
        worldPosition,
        worldNormal,
        view,
        cameraPosition: system("CameraPosition"),
        perturbedNormal: bump.perturbedNormal,
        baseColor,
        metallic,
        roughness: bump.filteredRoughness,
        reflection: reflection.reflection,
        ...finish,
    });
    // It compares with the vertex normal, which a mesh may lack.
    pbr.useHorizonOcclusion = false;
    const fog = wire(new FogBlock("fog"), { worldPosition, view, input: pbr.lighting, fogColor: system("FogColor") });
    return wire(new FragmentOutputBlock("fragment output"), { rgb: fog.output, a: alpha });
}

/** Writes a colour as it is. */
export function createUnlitOutput(rgb: Wire, alpha?: Feed): FragmentOutputBlock {
    return wire(new FragmentOutputBlock("fragment output"), { rgb, a: alpha });
}

/** Builds a material of these outputs, in the engine's own shader language. */
export function buildMaterial(name: string, scene: Scene, ...outputs: NodeMaterialBlock[]): NodeMaterial {
    const material = new NodeMaterial(name, scene, {
        shaderLanguage: scene.getEngine().isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
    });
    for (const output of outputs) material.addOutputNode(output);
    material.build();
    return material;
}

/** Builds a material that draws a mesh, and follows the scene's settings. */
export function buildSceneMaterial(
    name: string,
    scene: Scene,
    mesh: MeshWires,
    output: FragmentOutputBlock,
    extras: { displacement?: Wire; opacity?: Wire } = {},
): NoiseMaterial {
    const { morphedPosition: position, world, worldPosition, worldNormal } = mesh;
    const settings = wire(new SceneSettingsBlock(), { position, world, worldPosition, worldNormal, ...extras });
    return buildMaterial(name, scene, createVertexOutput(worldPosition), output, settings) as NoiseMaterial;
}
