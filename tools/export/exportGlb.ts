import type { Material } from "@babylonjs/core/Materials/material.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { loadGltfExporter } from "../../compat/gltfExporter.js";
import { getNoiseLayers } from "../../layers/addNoiseLayer.js";
import { createStudio } from "../bake/studio.js";
import { Unwrapper } from "./atlas/unwrapper.js";
import { type ExportGlbOptions, readExportOptions } from "./exportOptions.js";
import { placeOf } from "./file/nodePlace.js";
import { writeFile } from "./file/writeFile.js";
import { copyGraphSurface, isNoiseGraph } from "./maps/graphSurface.js";
import { copyLayeredSurface } from "./maps/layeredSurface.js";
import type { Surface } from "./maps/surface.js";
import { planBakes } from "./planBakes.js";
import { runBakes } from "./runBakes.js";
import { readCopies } from "./scene/copies.js";
import { boneOf, readPlacings } from "./scene/places.js";
import { readRigs } from "./scene/rigs.js";
import { selectNodes } from "./scene/selectNodes.js";
import { waitForTextures } from "./scene/waitForTextures.js";

/** The share of the progress that is left for writing the file. */
const WRITING = 0.02;

/**
 * Writes a scene, or some meshes and all below them, as a binary glTF file. Noise materials and layers are baked into standard
 * materials, and meshes are unwrapped where they have to be. The scene stays as it is.
 * @example
 * const glb = await exportGlb(scene, { size: 2048 });
 * link.href = URL.createObjectURL(new Blob([glb], { type: "model/gltf-binary" }));
 */
export async function exportGlb(
    sceneOrMeshes: Scene | TransformNode | readonly TransformNode[],
    options: ExportGlbOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
    const settings = readExportOptions(options);
    const { size, signal, onProgress } = settings;
    signal?.throwIfAborted();
    const { scene, meshes: awaited } = selectNodes(sceneOrMeshes);
    const engine = scene.getEngine();

    const studios: Scene[] = [];
    const unwrapper = new Unwrapper(settings);
    let isLost = false;
    // What a lost context reads back is blank.
    const onLost = engine.onContextLostObservable.add(() => (isLost = true));
    let progress = 0;
    const pause = async (done: number): Promise<void> => {
        onProgress?.((progress = Math.max(progress, done * (1 - WRITING))));
        await new Promise((resolve) => setTimeout(resolve));
        signal?.throwIfAborted();
        if (isLost || engine.isDisposed) throw new Error("The engine was lost during the export.");
        if (scene.isDisposed) throw new Error("The scene was disposed during the export.");
    };
    try {
        const writeOutline = await loadGltfExporter();
        await pause(0);
        await waitForTextures(awaited, () => pause(0));

        // Nothing pauses from here until the outline has its nodes, so the file shows one moment.
        const { nodes, meshes } = selectNodes(sceneOrMeshes);
        const snapshot = { copiesOf: readCopies(meshes), placings: readPlacings(nodes), rigs: readRigs(meshes) };
        const copies = [...snapshot.copiesOf.values()].flat();
        const materials = [...new Set(copies.flatMap(({ shape }) => shape.parts.flatMap(({ material }) => material ?? [])))];
        const surfaces = new Map<Material | null, Surface>();
        for (const material of materials) {
            if (!isNoiseGraph(material) && !getNoiseLayers(material).length) continue;
            const { textureFloatRender, maxTextureSize } = engine.getCaps();
            if (!textureFloatRender || size > maxTextureSize)
                throw new Error(`This engine cannot draw to a float texture of size ${size}.`);
            const studio = studios[studios.push(createStudio(scene)) - 1];
            studio.useRightHandedSystem = scene.useRightHandedSystem;
            surfaces.set(material, isNoiseGraph(material) ? copyGraphSurface(material, studio) : copyLayeredSurface(material, studio));
        }
        const baked = materials.filter((material) => surfaces.has(material));
        const plain = materials.filter((material) => !surfaces.has(material));
        const outline = await writeOutline({ scene, nodes, attached: [...nodes].filter(boneOf), baked, plain, placeOf });

        const plan = planBakes(copies, surfaces, (mesh) => !scene.useRightHandedSystem && !outline.mirrored.has(mesh), settings);
        const results = await runBakes(plan.bakes, size, unwrapper, pause);
        await pause(1);
        const glb = writeFile(outline, snapshot, plan, results);
        onProgress?.(1);
        return glb;
    } finally {
        onLost.remove();
        unwrapper.dispose();
        for (const studio of studios) if (!studio.isDisposed) studio.dispose();
    }
}
