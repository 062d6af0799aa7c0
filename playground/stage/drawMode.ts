import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";

/** Whether a mesh is a surface, and not points or lines. */
export const hasFaces = (mesh: Mesh): boolean => mesh.overrideRenderingFillMode === Constants.MATERIAL_TriangleFillMode;

/** A mesh's indices, or those that it is drawn as having. */
export function cornersOf(mesh: Mesh): ArrayLike<number> {
    return mesh.getTotalIndices() > 0 && !mesh.isUnIndexed
        ? mesh.getIndices()!
        : Array.from({ length: mesh.getTotalVertices() }, (_, i) => i);
}

/**
 * A file says how to draw a mesh through its material, which the noise replaces, so the mesh has to remember. WebGPU has no fans
 * or loops, and the brush needs separate triangles: those are spelled out.
 */
export function keepDrawMode(mesh: Mesh): void {
    const mode = (mesh.overrideRenderingFillMode = mesh.material?.fillMode ?? Constants.MATERIAL_TriangleFillMode);
    const spell = (newMode: number, indicesOf: (corners: number[]) => number[]): void => {
        mesh.setIndices(indicesOf(Array.from(cornersOf(mesh))));
        Object.assign(mesh, { isUnIndexed: false, overrideRenderingFillMode: newMode });
    };
    if (mode === Constants.MATERIAL_LineLoopDrawMode) {
        spell(Constants.MATERIAL_LineStripDrawMode, (c) => [...c, c[0]]);
    } else if (mode === Constants.MATERIAL_TriangleFanDrawMode) {
        spell(Constants.MATERIAL_TriangleFillMode, (c) => c.slice(2).flatMap((last, i) => [c[0], c[i + 1], last]));
    } else if (mode === Constants.MATERIAL_TriangleStripDrawMode) {
        spell(Constants.MATERIAL_TriangleFillMode, (c) => c.slice(2).flatMap((last, i) => [c[i + (i % 2)], c[i + 1 - (i % 2)], last]));
    }
}
