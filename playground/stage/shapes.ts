import type { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.js";
import { CreateGroundVertexData } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Placement } from "../look/placement.js";
import { createCutBlock, type Cut } from "./cutBlock.js";
import { createGear } from "./gear.js";
import { createWall } from "./wall.js";

/** Where the camera starts. Without a distance it frames the model, which is scaled to two units across. */
export interface Viewpoint {
    readonly alpha: number;
    readonly beta: number;
    readonly distance?: number;
    /** Of the point looked at. */
    readonly height?: number;
}

/** The meshes of a model. */
export interface Parts {
    readonly container: AssetContainer;
    /** Of the block that has one. */
    readonly cut?: Cut;
    /** The names of the images and material libraries that a file asks for, and that are missing or cannot be read. */
    readonly leftOut?: readonly string[];
}

/** A built-in model: a mesh, several, or the address of a .glb. */
export interface Shape {
    readonly label: string;
    readonly viewpoint: Viewpoint;
    /** What choosing it from the menu changes, so that it shows what it is for. */
    readonly placement?: Placement;
    create(scene: Scene): Mesh | Parts | Promise<string>;
}

/** Three-quarters from the front of a glTF model. */
export const PORTRAIT: Viewpoint = { alpha: 2.0, beta: 1.35 };

const FLOOR_REACH = 400;
const GRID_CELLS = 96;

/** A flat grid, fine enough to paint on. `place` takes -1..1 in each direction to x, z, u and v. */
function createSheet(name: string, scene: Scene, place: (s: number, t: number) => number[]): Mesh {
    const data = CreateGroundVertexData({ width: 2, height: 2, subdivisions: GRID_CELLS });
    const [positions, uvs] = [data.positions!, data.uvs!];
    for (let i = 0; 3 * i < positions.length; i++) {
        [positions[3 * i], positions[3 * i + 2], uvs[2 * i], uvs[2 * i + 1]] = place(positions[3 * i], positions[3 * i + 2]);
    }
    const mesh = new Mesh(name, scene);
    data.applyToMesh(mesh);
    return mesh;
}

/** The paper's test: a rectangle of UVs, squeezed 2:1 at the top and stretched 2:1 at the bottom. */
function createTrapezoid(scene: Scene): Mesh {
    const mesh = createSheet("trapezoid", scene, (s, t) => [0.6 * s * (1.25 - 0.75 * t), t, 0.6 * (s + 1), t + 1]);
    mesh.rotation.set(-Math.PI / 2, Math.PI, 0);
    return mesh;
}

/** UVs are in world units, and the vertices crowd toward the middle. */
function createFloor(scene: Scene): Mesh {
    const spread = (s: number): number => (FLOOR_REACH * Math.sinh(6 * s)) / Math.sinh(6);
    return createSheet("floor", scene, (s, t) => [spread(s), spread(t), spread(s), spread(t)]);
}

export const SHAPES = {
    suzanne: { label: "Suzanne", viewpoint: PORTRAIT, create: async () => (await import("@pmndrs/assets/models/suzi.glb.js")).default },
    bunny: { label: "Bunny", viewpoint: PORTRAIT, create: async () => (await import("@pmndrs/assets/models/bunny.glb.js")).default },
    gear: { label: "Gear", viewpoint: { alpha: 2, beta: 1.05 }, create: createGear },
    sphere: { label: "Sphere", viewpoint: PORTRAIT, create: (scene) => CreateSphere("sphere", { diameter: 2, segments: 64 }, scene) },
    knot: {
        label: "Torus knot",
        viewpoint: PORTRAIT,
        create: (scene) => CreateTorusKnot("torus knot", { radius: 0.55, tube: 0.19, radialSegments: 256, tubularSegments: 40 }, scene),
    },
    trapezoid: { label: "Trapezoid", viewpoint: { alpha: Math.PI / 2, beta: Math.PI / 2 }, create: createTrapezoid },
    floor: { label: "Floor", viewpoint: { alpha: -1.3, beta: 1.4, distance: 3, height: 0.3 }, create: createFloor },
    cut: {
        label: "Cut block",
        viewpoint: { alpha: 1.68, beta: 1.15, distance: 6.2, height: -0.15 },
        placement: { mapping: "solid", anchor: "mesh" },
        create: createCutBlock,
    },
    wall: {
        label: "Wall of instances",
        viewpoint: { alpha: 1.9, beta: 1.3, distance: 7, height: -0.15 },
        placement: { vary: true },
        create: createWall,
    },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;
