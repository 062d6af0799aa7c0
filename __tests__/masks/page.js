// Runs in the page: masks as colours, beside the world position of each pixel.
import * as B from "@babylonjs/core";
import * as N from "babylon-anisotropic-noise";
import { attribute, value, wire } from "../../blocks/graphs/graphParts.js";
import { createMeshGraph, createVertexOutput } from "../../blocks/graphs/meshGraph.js";
import { morph, rig } from "../blocks/page/rigs.js";
import { getEngine, lookAt, whenBuilt } from "../blocks/page/stage.js";
import { bevelledCube, circle, extrude, L_PROFILE, merged, moved, reversed, roundedCube, scannedCube } from "./shapes.js";

const mask = (properties, feeds) => wire(Object.assign(new N.NoiseMaskBlock(), properties), feeds);
const triple = (x, y, z) => wire(new B.VectorMergerBlock("triple"), { x, y, z }).xyzOut;

/** Each gives the colour of a material, from the mesh's wires. */
const GRAPHS = {
    position: ({ worldPosition }) => wire(new B.VectorSplitterBlock("position"), { xyzw: worldPosition }).xyzOut,
    creases({ worldNormal }) {
        const feeds = { worldNormal, width: value("width", 0.2), softness: value("softness", 1) };
        const [edges, cavities] = ["edges", "cavities"].map((by) => mask({ by }, feeds));
        return triple(edges.shift, cavities.shift, edges.variance);
    },
    simple() {
        const facing = mask({}, { direction: new B.Vector3(1, 2, -1), angle: 0.9, strength: 0.5 });
        const height = mask({ by: "height", invert: true }, { level: 0.25, softness: 1.5, before: facing.shift });
        const color = attribute("color");
        const painted = mask({ by: "vertexColor", channel: "g", combine: "union" }, { color, before: facing.shift });
        const added = mask({ by: "texture", channel: "b", combine: "add" }, { color, softness: 0.5, before: facing.shift });
        return triple(height.shift, painted.shift, added.output);
    },
    /** A threshold that is half crossed at the mask's border. */
    worn() {
        const noise = wire(new N.PerlinNoiseBlock(), { position: attribute("position"), frequency: 8, octaves: 1 });
        const { output, variance } = mask({ by: "edges" }, { input: noise.output, inputVariance: noise.variance, width: 0.4 });
        const colors = ["#000000", "#ffffff"].map((color) => ({ at: 0.5, color }));
        return wire(Object.assign(new N.ColorLUTBlock(), { colors }), { input: output, variance }).rgb;
    },
};

async function createMaterial(scene, graph) {
    const material = new B.NodeMaterial(graph, scene, { shaderLanguage: Number(scene.getEngine().isWebGPU) });
    const mesh = createMeshGraph();
    material.addOutputNode(createVertexOutput(mesh.worldPosition));
    material.addOutputNode(wire(new B.FragmentOutputBlock("output"), { rgb: GRAPHS[graph](mesh) }));
    material.build();
    await whenBuilt(material);
    return material;
}

function fromArrays(scene, { positions, indices }) {
    const data = Object.assign(new B.VertexData(), { positions, indices, normals: [] });
    B.VertexData.ComputeNormals(positions, indices, data.normals);
    const mesh = new B.Mesh("arrays", scene);
    data.applyToMesh(mesh, true);
    return mesh;
}

const box = (scene, size = 2) => B.CreateBox("box", { size, updatable: true }, scene);
const lShape = (scene) => fromArrays(scene, extrude(L_PROFILE, { hub: [-0.5, -0.5] }));
const scaled = (mesh, ...scale) => Object.assign(mesh, { scaling: new B.Vector3(...scale) });
const tall = (arrays) => moved(arrays, (coordinate, axis) => coordinate * [0.25, 2, 1][axis]);

function hideBehind(mesh, instance) {
    mesh.position.z = 100;
    mesh.alwaysSelectAsActiveMesh = true;
    return instance;
}

/** However they are made, they end up within the cube from -1 to 1. */
const MESHES = {
    box: (scene) => box(scene),
    sharedBox: (scene) =>
        fromArrays(
            scene,
            extrude(
                [
                    [-1, -1],
                    [1, -1],
                    [1, 1],
                    [-1, 1],
                ],
                { hub: [0, 0] },
            ),
        ),
    cylinder: (scene) => fromArrays(scene, extrude(circle(24), { hub: [0, 0] })),
    lShape,
    sphere: (scene) => B.CreateSphere("sphere", { diameter: 2, segments: 12 }, scene),
    bevelled: (scene) => fromArrays(scene, bevelledCube(0.05)),
    scan: (scene) =>
        scaled(
            fromArrays(
                scene,
                moved(scannedCube(0.08, 60, 0.05), (coordinate) => 4 * coordinate),
            ),
            0.25,
            0.25,
            0.25,
        ),
    hollowBox(scene) {
        const cube = roundedCube(0, [-1, 1]);
        return fromArrays(scene, merged(cube, reversed(moved(cube, (coordinate) => 0.98 * coordinate))));
    },
    stretchedBox: (scene) => scaled(fromArrays(scene, tall(roundedCube(0, [-1, 1]))), 4, 0.5, 1),
    mirroredL: (scene) => scaled(lShape(scene), 1, 1, -1),
    reversedL(scene) {
        const mesh = lShape(scene);
        mesh.setIndices(mesh.getIndices().toReversed());
        return Object.assign(mesh, { sideOrientation: B.Constants.MATERIAL_ClockWiseSideOrientation });
    },
    bareL(scene) {
        const mesh = MESHES.reversedL(scene);
        mesh.removeVerticesData("normal");
        return mesh;
    },
    instance(scene) {
        const mesh = fromArrays(scene, tall(roundedCube(0, [-1, 1])));
        return hideBehind(mesh, scaled(mesh.createInstance("instance"), 4, 0.5, 1));
    },
    thinInstance(scene) {
        const mesh = scaled(box(scene, 1), 4, 1, 1);
        mesh.thinInstanceAdd(B.Matrix.Scaling(0.5, 2, 2));
        return mesh;
    },
    posedBox(scene) {
        const mesh = fromArrays(
            scene,
            moved(roundedCube(0, [-1, 1]), (coordinate) => coordinate + 3),
        );
        morph(mesh, (...point) => point.map((coordinate) => coordinate - 3)).influence = 1;
        rig(mesh, () => 1).setRotation(new B.Vector3(0, Math.PI, 0));
        return mesh;
    },
    async changedBox(scene, draw) {
        const mesh = box(scene, 1);
        await draw();
        mesh.updateVerticesData(
            "position",
            mesh.getVerticesData("position").map((coordinate) => 2 * coordinate),
        );
        return mesh;
    },
    async preparedL(scene) {
        const saved = N.serializeSurface(await N.prepareMeshAsync(lShape(scene), { creases: true }));
        scene.meshes[0].dispose();
        const mesh = lShape(scene);
        const surface = N.parseSurface(saved);
        // Without its cavity, which shows that the mesh was not analysed again.
        surface.creases.trees[2] = surface.creases.trees[1];
        N.setMeshSurface(mesh, surface);
        return mesh;
    },
    unreadable(scene) {
        const mesh = box(scene);
        const { geometry } = mesh;
        const read = geometry.getVerticesData.bind(geometry);
        geometry.getVerticesData = (kind, ...rest) => (kind === "position" ? null : read(kind, ...rest));
        return mesh;
    },
    /** Its colour is half of its position, plus a half. */
    painted(scene) {
        const mesh = B.CreateSphere("sphere", { diameter: 2, segments: 48 }, scene);
        const positions = mesh.getVerticesData("position");
        const colors = Array.from({ length: (4 * positions.length) / 3 }, (_, i) =>
            i % 4 === 3 ? 1 : positions[3 * (i >> 2) + (i % 4)] / 2 + 0.5,
        );
        return mesh.setVerticesData("color", colors);
    },
};

const stages = {};

/** One scene of each kind, and its materials, serve all tests: compiling is most of their time. */
async function stageOf(kind) {
    if (!stages[kind]) {
        const scene = new B.Scene(await getEngine(kind));
        scene.clearColor.set(0, 0, 0, 0);
        new B.FreeCamera("camera", B.Vector3.Zero(), scene);
        const materials = {};
        stages[kind] = { scene, materialOf: async (graph) => (materials[graph] ??= await createMaterial(scene, graph)) };
    }
    for (const mesh of [...stages[kind].scene.meshes]) mesh.dispose();
    return stages[kind];
}

async function drawWith(scene, material, width) {
    for (const mesh of scene.meshes) if (!mesh.sourceMesh) mesh.material = material;
    return (await Harness.renderPixels(scene, { width })).data;
}

/** For each pixel that shows the mesh, six numbers: its world position, and the colour of a graph or of a `saved` one. */
export async function drawPoints(kind, name, { graph = "creases", width = 0.2, softness = 1, pixels = 80, saved, stock } = {}) {
    const { scene, materialOf } = await stageOf(kind);
    // Off centre, so that no pixel lies exactly on an edge.
    lookAt(scene, [0.013, 0.007, 0], 3.6, [1, 0.8, -0.9]);
    let material = saved ? await N.loadNoiseGraph(saved, scene) : await materialOf(graph);
    if (stock) material = B.NodeMaterial.Parse(await N.toStockGraph(material), scene);
    if (graph === "creases")
        for (const [input, number] of Object.entries({ width, softness })) material.getBlockByName(input).value = number;
    await MESHES[name](scene, () => drawWith(scene, material, pixels));
    const colors = await drawWith(scene, material, pixels);
    const places = await drawWith(scene, await materialOf("position"), pixels);
    const drawn = Array.from({ length: pixels ** 2 }, (_, i) => 4 * i).filter((at) => places[at + 3] === 1);
    return Float32Array.from(drawn.flatMap((at) => [...places.slice(at, at + 3), ...colors.slice(at, at + 3)]));
}

/** The middle row of pixels across an upright edge of a box, seen from these offsets to the side. */
export async function drawAcrossEdge(kind, { width, span, pixels, offsets }) {
    const { scene, materialOf } = await stageOf(kind);
    const material = await materialOf("creases");
    material.getBlockByName("width").value = width;
    material.getBlockByName("softness").value = 0;
    box(scene);
    const rows = [];
    for (const offset of offsets) {
        lookAt(scene, [1 + offset * Math.SQRT1_2, 0, -1 + offset * Math.SQRT1_2], span, [1, 0, -1], 2);
        rows.push([...(await drawWith(scene, material, pixels)).slice(2 * pixels ** 2, 2 * pixels ** 2 + 4 * pixels)]);
    }
    return rows;
}

/** The simple masks' red at the middle of a square that faces their direction, this far above a level that is far from the origin. */
export async function drawUnderFloatingOrigin(kind, level, above) {
    const scene = new B.Scene(await getEngine(kind), { useFloatingOrigin: true });
    new B.FreeCamera("camera", B.Vector3.Zero(), scene);
    const material = await createMaterial(scene, "simple");
    material.getBlockByName("level").value = level;
    const mesh = MESHES.painted(scene);
    const normal = new B.Vector3(1, 2, -1).normalize();
    mesh.position.y = level + above - normal.y;
    lookAt(scene, [0, mesh.position.y, 0], 0.01, normal.asArray(), 0.9);
    scene.activeCamera.minZ = 0.1;
    const [red] = await drawWith(scene, material, 1);
    scene.dispose();
    return red;
}

/** The colour map of a box whose every face fills the atlas. */
export async function bakeWornBox(kind, size, isClockwise) {
    const { scene, materialOf } = await stageOf(kind);
    const mesh = Object.assign(box(scene), { material: await materialOf("worn") });
    if (isClockwise) {
        mesh.flipFaces().removeVerticesData("normal");
        mesh.sideOrientation = B.Material.ClockWiseSideOrientation;
    }
    return (await N.bakeMesh(mesh, { size, maps: ["color"] })).maps.color.data;
}

/** What Babylon's logger is told during a job. */
export async function warningsOf(job) {
    const { Warn } = B.Logger;
    const warnings = [];
    B.Logger.Warn = (message) => warnings.push(message);
    try {
        return { result: await job(), warnings };
    } finally {
        B.Logger.Warn = Warn;
    }
}
