import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { VertexOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/vertexOutputBlock.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { wire } from "../../blocks/graphs/graphParts.js";
import { buildMaterial } from "../../blocks/graphs/shadingGraph.js";
import { hasFailedToBuild } from "../../compat/graphAccess.js";
import { atlasAttribute } from "./mapGraphs.js";
import { renderInStudio } from "./studio.js";

/** The alpha of a texel that no triangle covers. */
export const UNCOVERED = -1024;

/** Few enough for one draw to hold up neither the page nor the GPU's watchdog. */
const STRIP_TEXELS = 2 ** 17;

/** A material that draws a mesh flat in its atlas. */
export interface FlatMaterial {
    material: Material;
    /** Sets the projection from the atlas to the strip that is drawn next. */
    aim(strip: Matrix): void;
    /** Throws if the material will never be ready. */
    check(): void;
}

/** One of the draws that make up a strip. */
export interface Pass {
    /** The whole steps, rightward and upward, by which the atlas is moved. */
    x: number;
    y: number;
    /** Readies the mesh for this draw. */
    select?(): void;
}

/** Builds a flat material that ends in these fragment outputs. */
export function flattenGraph(scene: Scene, ...outputs: NodeMaterialBlock[]): FlatMaterial {
    const strip = new InputBlock("strip");
    strip.value = Matrix.Identity();
    const vector = wire(new TransformBlock("flat"), { vector: atlasAttribute(), transform: strip.output }).output;
    const material = buildMaterial("bake", scene, wire(new VertexOutputBlock("vertex"), { vector }), ...outputs);
    material.backFaceCulling = false;
    material.ignoreAlpha = true;
    let fault = "";
    material.onError = (_, errors) => (fault = errors);
    return {
        material,
        aim: (matrix) => (strip.value = matrix),
        check(): void {
            if (fault || hasFailedToBuild(material)) {
                throw new Error(`The graph does not build for a bake. ${fault || "The console says why."}`);
            }
        },
    };
}

/**
 * Draws a mesh flat in its atlas, a strip of rows at a time.
 * @param pause Gives way to the page, and throws if the bake must stop.
 * @param onRow Takes each row, from the top, as float RGBA.
 */
export async function drawStrips(
    flat: FlatMaterial,
    { mesh, passes }: { mesh: Mesh; passes: Pass[] },
    size: number,
    pause: (rowsDone: number) => Promise<void>,
    onRow: (texels: Float32Array, row: number) => void,
): Promise<void> {
    // An even number keeps derivatives on the same pairs of rows at every size.
    const rows = 2 * Math.ceil(Math.min(STRIP_TEXELS / size, size) / 2);
    const target = new RenderTargetTexture("bake", { width: size, height: rows }, mesh.getScene(), {
        type: Constants.TEXTURETYPE_FLOAT,
        samplingMode: Constants.TEXTURE_NEAREST_SAMPLINGMODE,
        generateDepthBuffer: false,
    });
    target.clearColor = new Color4(0, 0, 0, UNCOVERED);
    target.renderList = [mesh];
    mesh.material = flat.material;
    do {
        await pause(0);
        flat.check();
    } while (!target.isReadyForRendering());

    for (let top = 0; top < size; top += rows) {
        target.skipInitialClear = false;
        for (const { x, y, select } of passes) {
            select?.();
            flat.aim(Matrix.OrthoOffCenterLH(-x, 1 - x, 1 - y - (top + rows) / size, 1 - y - top / size, -1, 1));
            renderInStudio(target, mesh);
            target.skipInitialClear = true;
        }
        const texels = (await target.readPixels()) as Float32Array;
        const count = Math.min(rows, size - top);
        for (let row = 0; row < count; row++) onRow(texels.subarray(4 * size * (rows - 1 - row), 4 * size * (rows - row)), top + row);
        await pause(top + count);
    }
    // After a failure it goes with the studio.
    target.dispose();
}
