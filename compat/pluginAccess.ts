import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MaterialDefines } from "@babylonjs/core/Materials/materialDefines.js";
import type { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";

/**
 * Adds to the names that a material's next effect looks up. Babylon asks plugins for them only when it lays out the material's
 * uniform buffer, and a new layout would throw away every effect.
 */
export function declareNames(material: Material, uniforms: readonly string[], samplers: readonly string[]): void {
    const manager = material.pluginManager!;
    for (const name of uniforms) if (!manager["_uniformList"].includes(name)) manager["_uniformList"].push(name);
    for (const name of samplers) if (!manager["_samplerList"].includes(name)) manager["_samplerList"].push(name);
}

/** Has a material read the mesh's UVs and normals, though none of its own maps and lights needs them. Call it before its attributes. */
export function askForAttributes(defines: MaterialDefines, { uvs, normals }: { uvs: boolean; normals: boolean }): void {
    defines._needUVs ||= uvs;
    defines._needNormals ||= normals;
}

/** Adds and enables a plugin that was made apart from its material. Babylon has no public way to do that later. */
export function joinMaterial(material: Material, plugin: MaterialPluginBase): void {
    material.pluginManager!._addPlugin(plugin);
    material.pluginManager!._activatePlugin(plugin);
}
