import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { type BakedMaps, bakeMaps } from "./bakeMaps.js";
import { type BakeMeshOptions, type BakeRegionOptions, type BakeTileOptions, readBakeOptions } from "./bakeOptions.js";
import { copyMesh, createSquare } from "./standIns.js";

/**
 * Bakes a noise material over a mesh's UV atlas, and pads the islands. The mesh and the material stay as they are.
 * @example
 * const { maps } = await bakeMesh(mesh, { size: 2048 });
 * const png = await encodePng(maps.normal);
 */
export async function bakeMesh(mesh: AbstractMesh, options: BakeMeshOptions = {}): Promise<BakedMaps> {
    if (!mesh?.getVerticesData) throw new TypeError("bakeMesh takes a mesh first, then the options.");
    const settings = readBakeOptions(options, "material", "uvSet", "padding", "invertY");
    return bakeMaps(options.material ?? mesh.material, settings, (scene) => copyMesh(scene, mesh, settings));
}

/** Bakes a square that tiles. Noise is given a period of `side`, stripes are rounded to fit, and other patterns are mirrored. */
export async function bakeTile(material: Material, options: BakeTileOptions = {}): Promise<BakedMaps> {
    const settings = readBakeOptions(options, "side", "variant");
    return bakeMaps(material, settings, createSquare, settings.side);
}

/** Bakes a square of the material as it lies on an endless plane, from (x, y) up and to the right. Neighbours of one size join. */
export async function bakeRegion(material: Material, options: BakeRegionOptions = {}): Promise<BakedMaps> {
    return bakeMaps(material, readBakeOptions(options, "side", "variant", "x", "y"), createSquare);
}
