import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";

/**
 * The numbers that a mesh's thin instances have of a kind, "matrix" included, and how many each has. A vertex buffer forgets them
 * when a part of it is updated, and `thinInstanceGetWorldMatrices` does not see edits to the array.
 */
export function thinInstanceData(mesh: Mesh, kind: string): { data: Float32Array; size: number } | undefined {
    const others = mesh._userThinInstanceBuffersStorage as Mesh["_userThinInstanceBuffersStorage"] | undefined;
    const [data, size] = kind === "matrix" ? [mesh._thinInstanceDataStorage.matrixData, 16] : [others?.data[kind], others?.strides[kind]];
    return data && size ? { data, size } : undefined;
}
