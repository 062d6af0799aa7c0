import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Scene } from "@babylonjs/core/scene.js";

const TEETH = 14;
const TOOTH_HEIGHT = 0.2;
/** Through one tooth and its gap: the share of their angle, and of the tooth's height. */
const TOOTH = [
    [0, 0],
    [0.1, 0.55],
    [0.19, 1],
    [0.32, 1],
    [0.45, 1],
    [0.54, 0.55],
    [0.64, 0],
    [0.82, 0],
];
/** From the bore to the rim: the radius, and half the thickness. */
const SECTION = [
    [0.15, 0.3],
    [0.31, 0.3],
    [0.33, 0.08],
    [0.6, 0.08],
    [0.63, 0.2],
    [0.8, 0.2],
];

/** A cast gear. It has what layers gather on: sharp edges, deep corners and faces that look up. */
export function createGear(scene: Scene): Mesh {
    const loop = [...SECTION, ...SECTION.map(([radius, z]) => [radius, -z]).reverse()];
    const rim = SECTION.at(-1)![0];
    const steps = TEETH * TOOTH.length;
    const pointAt = (step: number, corner: number): number[] => {
        const [share, height] = TOOTH[step % TOOTH.length];
        const [radius, z] = loop[corner % loop.length];
        const angle = (2 * Math.PI * (Math.floor((step % steps) / TOOTH.length) + share)) / TEETH;
        const reach = radius === rim ? rim + height * TOOTH_HEIGHT : radius;
        return [reach * Math.cos(angle), reach * Math.sin(angle), z];
    };
    const [positions, indices, normals]: number[][] = [[], [], []];
    loop.forEach(([radius], corner) => {
        // Round bands share their vertices, and so look smooth. The teeth's flanks do not.
        const isToothed = radius === rim && loop[(corner + 1) % loop.length][0] === rim;
        const first = positions.length / 3;
        for (let step = 0; step < steps; step++) {
            const at = positions.length / 3;
            for (const along of isToothed ? [step, step + 1] : [step])
                positions.push(...pointAt(along, corner), ...pointAt(along, corner + 1));
            const next = isToothed || step + 1 < steps ? at + 2 : first;
            indices.push(at, next, at + 1, next, next + 1, at + 1);
        }
    });
    VertexData.ComputeNormals(positions, indices, normals);
    const mesh = new Mesh("gear", scene);
    Object.assign(new VertexData(), { positions, indices, normals }).applyToMesh(mesh);
    mesh.rotation.set(-0.25, 0.22, 0);
    return mesh;
}
