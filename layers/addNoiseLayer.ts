import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { RandomGUID } from "@babylonjs/core/Misc/guid.js";
import type { Node } from "@babylonjs/core/node.js";
import { NOISE_LAYER_OPTIONS, type NoiseLayerOptions } from "../src/layers/layerOptions.js";
import { mergeLayerOptions } from "../src/layers/resolveLayer.js";
import { describeValue } from "../src/options/describeValue.js";
import { kindOf } from "./materialKinds.js";
import { identityOf, LayerHandle, type NoiseLayer, type Place } from "./noiseLayer.js";
import { NoiseLayerPlugin } from "./noiseLayerPlugin.js";

/** For each material, by the identity of a layer's first record. */
const handles = new WeakMap<Material, WeakMap<object, NoiseLayer>>();

const isMulti = (material: Material): material is MultiMaterial => "subMaterials" in material;

/** The materials that draw for this one. */
function partsOf(material: Material, caller: string): Material[] {
    if (typeof material?.getActiveTextures !== "function") {
        throw new TypeError(`${caller} takes a material first, such as mesh.material, and was given ${describeValue(material)}.`);
    }
    return isMulti(material) ? [...new Set(material.subMaterials.flatMap((part) => part ?? []))] : [material];
}

function refuseUnfit(material: Material): void {
    const name = `${material.getClassName()} ${JSON.stringify(material.name)}`;
    if (!kindOf(material)) {
        const wayOut = material.getClassName() === "NodeMaterial" ? "Wire the noise blocks into its graph" : "Give the mesh one of those";
        throw new TypeError(`The ${name} cannot take a layer: only PBR, Standard and OpenPBR materials can. ${wayOut}.`);
    }
    // Each of those kinds has plugins of Babylon's own until it is disposed.
    if (!material.pluginManager && kindOf(material) !== "openpbr")
        throw new Error(`The ${name} has been disposed, and cannot take a layer.`);
}

function rootOf(node: Node): Node {
    return node.parent ? rootOf(node.parent) : node;
}

/** A preset's scale where none is given: 1, or on a smaller model its size, so that one line suits a teacup too. */
function fittingScale(material: Material): number {
    const uses = (mesh: AbstractMesh): boolean =>
        mesh.material === material || Boolean(mesh.subMeshes?.some((part) => part.getMaterial() === material));
    const sizes = [...new Set(material.getScene().meshes.filter(uses).map(rootOf))].map((root) => {
        const { min, max } = root.getHierarchyBoundingVectors();
        return Math.max(...max.subtract(min).asArray());
    });
    const size = sizes.reduce((largest, next) => Math.max(largest, next), 0);
    return size > NOISE_LAYER_OPTIONS.scale.min && size < 1 ? Number(size.toPrecision(2)) : 1;
}

function handleOf(material: Material, places: Place[]): NoiseLayer {
    const known = handles.get(material) ?? new WeakMap<object, NoiseLayer>();
    handles.set(material, known);
    const identity = identityOf(places[0].record);
    if (!known.has(identity)) known.set(identity, new LayerHandle(places));
    return known.get(identity)!;
}

/**
 * Lays noise over a PBR, Standard or OpenPBR material, or over each part of a MultiMaterial, and over the layers that it has already.
 * The material keeps its own maps. After an error it draws as before.
 * @example addNoiseLayer(mesh.material, { preset: "rust", amount: 0.4 });
 */
export function addNoiseLayer(material: Material, options?: NoiseLayerOptions): NoiseLayer {
    const parts = partsOf(material, "addNoiseLayer");
    if (!parts.length)
        throw new Error(`The MultiMaterial ${JSON.stringify(material.name)} has no materials yet. Add the layer after them.`);
    parts.forEach(refuseUnfit);
    const given = mergeLayerOptions({}, options);
    const scale = given.preset && given.scale === undefined ? fittingScale(material) : 1;
    if (scale !== 1) given.scale = scale;

    const group = isMulti(material) ? RandomGUID() : undefined;
    const places = parts.map((part) => ({
        stack: (NoiseLayerPlugin.of(part) ?? new NoiseLayerPlugin(part)).stack,
        record: { options: given, group },
    }));
    const commits = places.map(({ stack, record }) => stack.prepareChange([...stack.records, record]));
    for (const commit of commits) commit();
    return handleOf(material, places);
}

/** A material's layers, lowest first; also those of a clone, or of one that was parsed. For a MultiMaterial, those of its parts. */
export function getNoiseLayers(material: Material): NoiseLayer[] {
    const layers = new Map<unknown, Place[]>();
    for (const stack of partsOf(material, "getNoiseLayers").flatMap((part) => NoiseLayerPlugin.of(part)?.stack ?? [])) {
        for (const record of stack.records) {
            const key = record.group ?? record;
            layers.set(key, [...(layers.get(key) ?? []), { stack, record }]);
        }
    }
    return [...layers.values()].map((places) => handleOf(material, places));
}
