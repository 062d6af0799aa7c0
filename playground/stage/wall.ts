import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createStoneBlock } from "./stoneBlock.js";

const PIECE = new Vector3(0.66, 0.36, 0.36);
const ROUNDING = 0.022;
const JOINT = 0.008;
/** The wall curves toward the camera, on a circle of this radius. */
const BEND = 3.2;
/** From the ground up: where each course starts, in pieces from the middle, and how many it has. */
const COURSES = [
    [-2.5, 6],
    [-2, 5],
    [-2.5, 5],
    [-2, 4],
    [-2.5, 4],
    [-2, 3],
];

/** A curved wall in running bond: one mesh and its instances, in one draw call. */
export function createWall(scene: Scene): { container: AssetContainer } {
    const piece = new Mesh("piece", scene);
    createStoneBlock(PIECE, ROUNDING).applyToMesh(piece);
    const container = new AssetContainer(scene);
    COURSES.forEach(([start, count], course) => {
        for (let i = 0; i < count; i++) {
            const placed = container.meshes.length > 0 ? piece.createInstance(`piece ${container.meshes.length}`) : piece;
            // The pieces touch on the inside of the curve.
            const turn = ((start + i) * (PIECE.x + JOINT)) / (BEND - PIECE.z / 2);
            const height = (course - (COURSES.length - 1) / 2) * (PIECE.y + JOINT);
            placed.position.set(-BEND * Math.sin(turn), height, BEND * (1 - Math.cos(turn)) - 0.3);
            placed.rotation.y = turn;
            container.meshes.push(placed);
        }
    });
    return { container };
}
