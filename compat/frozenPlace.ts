import type { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";

/** Fixes a mesh's world matrix. Babylon does not look at a given matrix to see whether normals need its inverse. */
export function freezeAt(mesh: Mesh, world: Matrix, isUneven: boolean): void {
    mesh.freezeWorldMatrix(world);
    mesh._updateNonUniformScalingState(isUneven);
}
