import type { Material } from "@babylonjs/core/Materials/material.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { BakedMapName, BakeSettings } from "./bakeOptions.js";
import { GraphCopy } from "./copyGraph.js";
import { drawStrips, flattenGraph, UNCOVERED } from "./drawStrips.js";
import { findMapSources, MAP_GRAPHS } from "./mapGraphs.js";
import { padIslands } from "./padIslands.js";
import type { StandIn } from "./standIns.js";
import { createStudio } from "./studio.js";

/** RGBA bytes, top row first, as in `ImageData`. `encodePng` takes it. */
export interface BakedImage {
    data: Uint8ClampedArray<ArrayBuffer>;
    width: number;
    height: number;
}

/** What a bake gives. */
export interface BakedMaps {
    /** The maps that were asked for. */
    maps: Partial<Record<BakedMapName, BakedImage>>;
    /** World units from black to white in the height map; mid-grey is the surface. 0 without a height map, or without relief. */
    heightScale: number;
    /** The share of the UV area that is hidden under other triangles, and so shows their pattern. Near 0 for a true atlas. */
    overlap: number;
}

const PROBE_SIZE = 128;

/**
 * Bakes a copy of a material on a stand-in mesh, in a scene of their own.
 * @param period If given, the noise repeats over this length.
 */
export async function bakeMaps(
    material: Material | null | undefined,
    settings: BakeSettings,
    createStandIn: (scene: Scene, settings: BakeSettings) => StandIn,
    period?: number,
): Promise<BakedMaps> {
    if (!material?.getEffect) throw new TypeError("There is no material to bake.");
    const { size, maps: names, bump, padding, signal, onProgress } = settings;
    const sources = findMapSources(material as NodeMaterial);
    const engine = material.getScene().getEngine();
    const { textureFloatRender, maxTextureSize } = engine.getCaps();
    if (!textureFloatRender || size > maxTextureSize) throw new Error(`This engine cannot draw to a float texture of size ${size}.`);

    const scene = createStudio(material.getScene());
    // What a lost context reads back is blank.
    const onLost = engine.onContextLostObservable.add(() => scene.dispose());
    try {
        const { mesh, area, probe, wraps } = createStandIn(scene, settings);
        const passes = wraps[0].flatMap((x) => wraps[1].map((y) => ({ x, y })));
        // Every copy is made before the first pause, so all maps show one moment.
        const flats = names.map((name) => flattenGraph(scene, MAP_GRAPHS[name](sources, new GraphCopy(scene, period), bump, mesh)));
        const result: BakedMaps = { maps: {}, heightScale: 0, overlap: 0 };
        for (const [index, name] of names.entries()) {
            const pause = async (rowsDone: number): Promise<void> => {
                onProgress?.((index + rowsDone / size) / names.length);
                await new Promise((resolve) => setTimeout(resolve));
                signal?.throwIfAborted();
                if (scene.isDisposed) throw new Error("The engine was lost during the bake.");
            };
            // Black to white spans 6 standard deviations of the strongest relief, as a ramp does of the noise.
            let span = 0;
            if (name === "height") {
                await drawStrips(
                    flats[index],
                    { mesh: probe, passes },
                    PROBE_SIZE,
                    () => pause(0),
                    (texels) => {
                        for (let i = 1; i < texels.length; i += 4) span = Math.max(span, 6 * Math.sqrt(texels[i]) || 0);
                    },
                );
                if (bump || sources.bumps.length) result.heightScale = span;
                span ||= 1;
            }

            const data = new Uint8ClampedArray(4 * size * size);
            const covered = new Uint8Array(size * size);
            let count = 0;
            await drawStrips(flats[index], { mesh, passes }, size, pause, (texels, row) => {
                for (let i = 0, at = row * size; i < texels.length; i += 4, at++) {
                    if (texels[i + 3] === UNCOVERED) continue;
                    count += covered[at] = 1;
                    for (let c = 0; c < 4; c++) data[4 * at + c] = 255 * (span && c < 3 ? 0.5 + texels[i] / span : texels[i + c]);
                }
            });
            await padIslands(new Uint32Array(data.buffer), covered, size, padding, () => pause(size));
            result.maps[name] = { data, width: size, height: size };
            result.overlap = Math.max(1 - count / (area * size * size), 0);
        }
        return result;
    } finally {
        onLost.remove();
        if (!scene.isDisposed) scene.dispose();
    }
}
