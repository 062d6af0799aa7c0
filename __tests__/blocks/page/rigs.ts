// Runs in the page: meshes that move.
import { Bone, CreateCylinder, Matrix, MorphTarget, MorphTargetManager, Skeleton } from "@babylonjs/core";

/** Gives a mesh two bones; `share(x, y, z)` is the second one's weight at a vertex. Returns that bone. */
export function rig(mesh, share) {
    const skeleton = (mesh.skeleton = new Skeleton("rig", "rig", mesh.getScene()));
    const bone = new Bone("tip", skeleton, new Bone("root", skeleton, null, Matrix.Identity()), Matrix.Identity());
    const positions = mesh.getVerticesData("position");
    const shares = Array.from({ length: positions.length / 3 }, (_, i) => share(...positions.slice(3 * i, 3 * i + 3)));
    mesh.setVerticesData(
        "matricesIndices",
        shares.flatMap(() => [0, 1, 0, 0]),
    );
    mesh.setVerticesData(
        "matricesWeights",
        shares.flatMap((weight) => [1 - weight, weight, 0, 0]),
    );
    mesh.alwaysSelectAsActiveMesh = true;
    return bone;
}

/** An upright cylinder, four units long, that bends at its middle. */
export function createArm(scene) {
    const mesh = CreateCylinder("arm", { height: 4, diameter: 1, subdivisions: 16, tessellation: 32 }, scene);
    return { mesh, elbow: rig(mesh, (_, y) => Math.min(Math.max(y + 0.5, 0), 1)) };
}

/** Gives a mesh a morph target that moves each vertex to `move(x, y, z)`. Returns the target. */
export function morph(mesh, move) {
    const positions = mesh.getVerticesData("position");
    const target = new MorphTarget("target", 0, mesh.getScene());
    target.setPositions(Array.from({ length: positions.length / 3 }, (_, i) => move(...positions.slice(3 * i, 3 * i + 3))).flat());
    mesh.morphTargetManager = new MorphTargetManager(mesh.getScene());
    mesh.morphTargetManager.addTarget(target);
    mesh.alwaysSelectAsActiveMesh = true;
    return target;
}
