// Runs in the page: the pictures that a release is pinned by. Each was drawn by the first commit that had its options.
import { Color4, CreateSphere, DirectionalLight, FreeCamera, HemisphericLight, InputBlock, Mesh } from "@babylonjs/core";
import { Color3, CreateBox, PBRMaterial, RawTexture, Scene, StandardMaterial, Vector3, VertexData } from "@babylonjs/core";
import * as library from "babylon-anisotropic-noise";

const SIDE = 64;
const WOOD = [
    { at: 0, color: "#321" },
    { at: 0.5, color: "#fda" },
    { at: 0.55, color: "#843" },
];
const ROWS = [
    [1, 0.2, 0, 0.5],
    [0, 0, 0, 0],
    [0.1, 0.3, 1, 0],
];

/** Options that do not interact share a picture, as each one compiles a shader. */
const OPTIONS = {
    "plain-sheet": ["sheet", {}],
    "plain-ball": ["ball", { seed: 7, frequency: 2.5, octaves: 3.4, persistence: 0.8 }],
    "uv-ball": ["ball", { mapping: "uv", compensation: "least-squares", frequency: 2 }],
    uncompensated: ["sheet", { compensation: "none", filter: "none", octaves: 2 }],
    eight: ["sheet", { orientations: 8, tileSize: 64, filterPoints: 3, stretch: 5, angle: 0.7 }],
    wang: ["sheet", { tiling: "wang", tileSize: 64, filter: "isotropic", filterWidth: 0.4, units: "object" }],
    stochastic: ["ball", { tiling: "stochastic", tileSize: 64, octaves: 2, frequency: 3 }],
    spectrum: ["sheet", { spectrum: ROWS, frequency: 1.5, filterStage: "vertex" }],
    turbulence: ["ball", { shape: "turbulence", lacunarity: 2.7, spectrum: [0.6, 1, 0.5], frequency: 1 }],
    ridged: ["sheet", { shape: "ridged", octaves: 2.5, frequency: 2, period: 0.9 }],
    animated: ["sheet", { time: 9e6 + 0.3, speed: 0.7, drift: [0.3, -0.11], octaves: 2 }],
    looping: ["ball", { time: -4.2, loop: 3, drift: [0.5, 0.2], octaves: 2, frequency: 2 }],
    warp: ["sheet", { warp: 0.1, warpFrequency: 0.4, octaves: 2 }],
    "flow-surface": ["sheet", { flowMap: true, octaves: 2 }],
    "flow-object": ["ball", { flowMap: true, flowSpace: "object", stretch: 4, angle: 0.3, octaves: 2 }],
    "flow-object-uv": ["sheet", { flowMap: true, flowSpace: "object", octaves: 2 }],
    marble: ["ball", { colors: WOOD, rampMode: "repeat", stripes: [1, 0.5, 0], contrast: 0.6, frequency: 1.5 }],
    "plain-ramp": ["sheet", { colors: WOOD, filterRamp: false, contrast: 2, frequency: 1.5, octaves: 2 }],
    bump: ["ball", { lit: true, shape: "billow", bump: 0.03, bumpRamp: WOOD, roughness: 0.3, metallic: 0.3, frequency: 1.5, octaves: 2 }],
    // These came with solid noise.
    solid: ["ball", { mapping: "solid", seed: 5, frequency: 2, stretch: 3, axis: [1, 2, 0.5], vary: true }],
    "solid-moving": ["sheet", { mapping: "solid", anchor: "world", frequency: 1, octaves: 2, warp: 0.1, time: 2.2, drift: [0.1, 0, 0.3] }],
    "solid-relief": [
        "ball",
        { mapping: "solid", lit: true, interpolation: "smooth", shape: "ridged", frequency: 0.4, octaves: 2, displacement: 0.04 },
    ],
    "world-smooth": ["ball", { anchor: "world", interpolation: "smooth", frequency: 0.4, octaves: 3, persistence: 1 }],
    // These came with the other bases.
    cells: ["ball", { basis: "cellular", cells: "edges", frequency: 1.5, octaves: 2, colors: WOOD, lit: true, bump: 0.02 }],
    "cell-values": ["sheet", { basis: "cellular", cells: "value", mapping: "uv", jitter: 0.7, period: 0.8, time: 1.2, octaves: 1 }],
    "cell-points": ["ball", { basis: "cellular", mapping: "solid", anchor: "world", shape: "billow", frequency: 1.5, octaves: 2 }],
    spots: ["sheet", { basis: "spots", mapping: "uv", density: 1.5, stretch: 3, angle: 0.6, octaves: 2, colors: WOOD }],
    "perlin-flow": ["ball", { basis: "perlin", time: 2.6, flow: 1, warp: 0.1, frequency: 1, octaves: 3 }],
    displacement: ["ball", { lit: true, displacement: 0.05, spacing: 0.15, frequency: 1, colors: WOOD }],
};

/** Layer presets, three to a picture, each on another of Babylon's shaders. */
const LAYERS = {
    weathered: ["box", PBRMaterial, { albedoColor: new Color3(0.1, 0.3, 0.6), metallic: 0, roughness: 0.5 }, ["rust", "dirt", "dust"]],
    outdoors: ["ball", StandardMaterial, { diffuseColor: new Color3(0.4, 0.3, 0.25) }, ["wet", "moss", "snow"]],
    ruined: [
        "box",
        PBRMaterial,
        { albedoColor: new Color3(0.6, 0.1, 0.1), reflectivityColor: new Color3(0.04, 0.04, 0.04), microSurface: 0.5 },
        ["worn-edges", "detail", "dissolve"],
    ],
};

function layered(scene, Material, properties, presets) {
    const material = Object.assign(new Material("own", scene), properties);
    for (const preset of presets) library.addNoiseLayer(material, { preset, scale: 3, amount: preset === "dissolve" ? 0.2 : 0.5 });
    return material;
}

const SHAPES = {
    box(scene) {
        const box = CreateBox("box", { size: 1.5 }, scene);
        box.rotation.set(-0.5, 0.6, -0.3);
        return box;
    },
    ball(scene) {
        const ball = CreateSphere("ball", { diameter: 2, segments: 16 }, scene);
        ball.scaling.set(1.1, 0.95, 1);
        ball.rotation.set(0.3, 0.5, 0);
        // Else the first shader is made for even scaling, and a driver that compiles in the background draws with it.
        ball.computeWorldMatrix(true);
        return ball;
    },
    // A tilted trapezoid under square UVs, so that its distortion and its footprint vary.
    sheet(scene) {
        const cells = 8;
        const data = Object.assign(new VertexData(), { positions: [], uvs: [], indices: [], normals: [] });
        for (let at = 0; at < (cells + 1) ** 2; at++) {
            const [u, v] = [(at % (cells + 1)) / cells, Math.floor(at / (cells + 1)) / cells];
            data.positions.push((u - 0.5) * (2 + v), 3 * (v - 0.5), 0);
            data.uvs.push(u, v);
            if (u < 1 && v < 1) data.indices.push(at, at + 1, at + cells + 2, at, at + cells + 2, at + cells + 1);
        }
        VertexData.ComputeNormals(data.positions, data.indices, data.normals);
        const sheet = new Mesh("sheet", scene);
        data.applyToMesh(sheet);
        sheet.rotation.x = 0.8;
        return sheet;
    },
};

function fromOptions(scene, { flowMap, ...options }) {
    const bytes = Uint8Array.of(250, 150, 60, 255, 90, 240, 200, 255);
    const createFlowMap = () => RawTexture.CreateRGBATexture(bytes, 2, 1, scene, false);
    // Anisotropic filtering is up to the driver, and Mesa's does not interpolate two texels linearly.
    const flow = flowMap && { flowMap: Object.assign(createFlowMap(), { anisotropicFilteringLevel: 1 }) };
    return library.createNoiseMaterial(scene, { lit: false, ...options, ...flow });
}

/** An unlit material that shows another block's output. */
async function showing(scene, createOutput) {
    const material = library.createNoiseMaterial(scene, { lit: false });
    while (material.buildIsInProgress) await new Promise((resolve) => setTimeout(resolve));
    const { input, variance } = material.getBlockByName("ColorLUT");
    for (const port of [input, variance]) port.connectedPoint.disconnectFrom(port);
    createOutput().connectTo(input);
    material.build();
    return material;
}

function perlin(properties, values) {
    const block = Object.assign(new library.PerlinNoiseBlock(), properties);
    for (const [name, value] of Object.entries(values)) Object.assign(new InputBlock(name), { value }).output.connectTo(block[name]);
    new InputBlock("position").setAsAttribute("position").output.connectTo(block.position);
    return block.output;
}

const PICTURES = {
    ...Object.fromEntries(library.NOISE_PRESETS.map(({ name }) => [name, ["ball", (scene) => library.createPresetMaterial(scene, name)]])),
    ...Object.fromEntries(
        // Between them they skip hidden noises, and mix two bases.
        ["rust", "wood", "brushed-metal"].map((name) => [
            `solid-${name}`,
            ["box", (scene) => library.createPresetMaterial(scene, name, { mapping: "solid", scale: 2 })],
        ]),
    ),
    ...Object.fromEntries(
        Object.entries(OPTIONS).map(([name, [shape, options]]) => [`options-${name}`, [shape, (scene) => fromOptions(scene, options)]]),
    ),
    ...Object.fromEntries(
        Object.entries(LAYERS).map(([name, [shape, ...stack]]) => [`layers-${name}`, [shape, (scene) => layered(scene, ...stack)]]),
    ),
    perlin: ["ball", (scene) => showing(scene, () => perlin({ seed: 3 }, { frequency: 2, octaves: 3.5, lacunarity: 2.3 }))],
    "perlin-unclamped": ["sheet", (scene) => showing(scene, () => perlin({ frequencyClamping: false }, { octaves: 2, persistence: -0.7 }))],
};

export const PICTURE_NAMES = Object.keys(PICTURES);

const engines = {};

/** A cut is all or nothing, so a driver's last bit flips whole pixels of its bright rim. Such a picture is drawn larger, and averaged. */
const ENLARGED = { "layers-ruined": 4 };

function shrink({ data, width }, factor) {
    const small = new Float32Array(4 * SIDE * SIDE);
    data.forEach((value, i) => {
        const [x, y] = [(i >> 2) % width, Math.floor((i >> 2) / width)].map((at) => Math.floor(at / factor));
        small[4 * (y * SIDE + x) + (i & 3)] += Math.min(value, 1) / factor ** 2;
    });
    return { data: small, width: SIDE, height: SIDE };
}

export async function drawPicture(kind, name) {
    const scene = new Scene((engines[kind] ??= await Harness.createEngine(kind)));
    try {
        scene.clearColor = new Color4(0.1, 0.1, 0.2, 1);
        scene.animationsEnabled = false;
        new FreeCamera("camera", new Vector3(0, 0, -5), scene).fov = 0.38;
        new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.5;
        new DirectionalLight("sun", new Vector3(0.6, -0.6, 0.5), scene).intensity = 2;
        const [shape, createMaterial] = PICTURES[name];
        SHAPES[shape](scene).material = await createMaterial(scene);
        const pixels = await Harness.renderPixels(scene, { width: SIDE * (ENLARGED[name] ?? 1), halfFloat: true });
        return name in ENLARGED ? shrink(pixels, ENLARGED[name]) : pixels;
    } finally {
        scene.dispose();
    }
}

/** What programs and saved graphs rely on, and types do not show: the order and types of ports, and each default and range. */
export function describeInterface() {
    const describePort = ({ name, type, acceptedConnectionPointTypes: others }) => [name, type, ...others].join(" ");
    const blocks = Object.keys(library)
        .filter((name) => name.endsWith("Block"))
        .map((name) => {
            const block = new library[name]();
            const { inputs: _inputs, outputs: _outputs, id: _id, ...saved } = block.serialize();
            return [name, { inputs: block.inputs.map(describePort), outputs: block.outputs.map(describePort), saved }];
        });
    const options = Object.entries(library.NOISE_OPTIONS).map(([name, { kind, default: value, min, max, choices }]) => [
        name,
        { kind, default: value, min, max, choices },
    ]);
    const description = { exports: Object.keys(library), blocks: Object.fromEntries(blocks), options: Object.fromEntries(options) };
    return JSON.parse(JSON.stringify(description));
}
