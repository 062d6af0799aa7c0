// For each option, a value that must show, and the options that it needs for that. A new option fails the tests until it has one.

const STOPS = [
    { at: 0.45, color: "#000" },
    { at: 0.55, color: "#fff" },
];
const STILL = { time: 0.3 };
/** Stands for a texture; each test makes its own. */
const FLOW = { flowMap: { getInternalTexture: () => null } };
const NO_TILE = { tileSize: undefined };
const SOLID = { ...NO_TILE, mapping: "solid" };
const CELLULAR = { ...NO_TILE, basis: "cellular" };
const SPOTS = { ...NO_TILE, basis: "spots" };
const LIT = { lit: true };

/** [value, other options] */
export const NOISE_PROBES = {
    frequency: [3],
    octaves: [1.5],
    persistence: [1],
    lacunarity: [3],
    shape: ["ridged"],
    seed: [2],
    spectrum: [[0, 1]],
    basis: ["cellular", NO_TILE],
    cells: ["edges", CELLULAR],
    jitter: [0.3, CELLULAR],
    density: [0.5, SPOTS],
    spotSize: [0.6, SPOTS],
    stretch: [1, FLOW],
    angle: [1],
    axis: [[0, 1, 1], SOLID],
    flowMap: [FLOW.flowMap],
    flowSpace: ["object", FLOW],
    warp: [0.1],
    warpFrequency: [1, { warp: 0.1 }],
    clock: [true],
    time: [0],
    speed: [3, STILL],
    loop: [0.5, STILL],
    drift: [[1, 0], STILL],
    flow: [2, STILL],
    mapping: ["projected"],
    anchor: ["world", { mapping: "projected" }],
    vary: [true],
    interpolation: ["smooth", { frequency: 0.1, contrast: 2 }],
    compensation: ["none"],
    uvSet: [2],
    units: ["object"],
    deformation: ["adaptive"],
    filter: ["none"],
    filterWidth: [2],
    filterStage: ["vertex"],
    filterPoints: [3],
    spacing: [0.5, { displacement: 0.2 }],
    orientations: [8],
    tiling: ["stochastic"],
    tileSize: [128],
    period: [0.5],
};

export const MATERIAL_PROBES = {
    colors: [STOPS],
    contrast: [2],
    rampMode: ["repeat", { contrast: 6 }],
    stripes: [[0.3, 0, 0]],
    filterRamp: [false, { colors: STOPS, frequency: 6 }],
    vertexColors: [true],
    lit: [true],
    roughness: [0.2, LIT],
    metallic: [1, LIT],
    bump: [0.05, LIT],
    bumpRamp: [STOPS, { ...LIT, bump: 0.05 }],
    displacement: [0.2],
};

/** The options without and with a probe's value. */
export function probe(name) {
    const [value, others] = NOISE_PROBES[name] ?? MATERIAL_PROBES[name];
    const before = { tileSize: 64, frequency: 2, octaves: 3, lit: false, ...others };
    return [before, { ...before, [name]: value }];
}
