import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createNoiseMaterial, type NoiseOptions } from "babylon-anisotropic-noise";
import type { StageName } from "../../playground/compare/lab/stages.js";
import { CONTENDERS } from "../../playground/compare/noises/contenders.js";
import type { NoiseSettings } from "../../playground/compare/noises/graph.js";
import type { Result, Section } from "../results.js";
import { createCloudMaterial, createEmptyMaterial, createFetchMaterial } from "./yardsticks.js";

/** Makes a row's material. `extra` holds options to try on this package's noise. */
type Create = (scene: Scene, settings: NoiseSettings, extra: NoiseOptions) => Material | Promise<Material>;

/** A material on a stage, and the row that it is measured against. */
export interface Row extends Pick<Result, "section" | "id" | "label" | "target" | "paper"> {
    stage: StageName;
    base: string;
    /** A row whose time is taken off first, so that the ratio is of what this one adds. */
    less?: string;
    /** For a row that draws nothing itself: those of whose times it is the geometric mean. */
    meanOf?: string[];
    /** Keeps the row out of its stage's shared scene, whose settings it changes. */
    ownScene?: boolean;
    create?(scene: Scene, extra: NoiseOptions): Material | Promise<Material>;
}

export const ours =
    (options: NoiseOptions = {}): Create =>
    (scene, settings, extra) =>
        createNoiseMaterial(scene, { ...settings, mapping: "uv", lit: false, ...options, ...extra });

export function row(
    section: Section,
    stage: StageName,
    name: string,
    octaves: number,
    label: string,
    create: Create,
    more?: Partial<Row>,
): Row {
    // At frequency 4 the sixth octave is 8 pixels long on the plane, so no noise gains by skipping one. The floor is the error test's.
    const settings = {
        octaves,
        filterWidth: 0.6,
        ...(stage === "floor" ? { frequency: 2, persistence: 0.8 } : { frequency: 4, persistence: 0.5 }),
    };
    const [id, base] = [`${stage}/${name}/${octaves}`, `${stage}/simplex/${octaves}`];
    return { section, stage, id, base, label, create: (scene, extra) => create(scene, settings, extra), ...more };
}

const TARGETS = { uv: { 4: 0.85, 6: 0.65 }, projected: { 4: 1.5, 6: 1.1 }, solid: { 4: 1.05, 6: 0.9 } };
const TRAPEZOID_TARGETS = { 4: 1, 6: 0.8 };
const OCTAVES = [4, 6] as const;

const frames = (["plane", "uneven", "trapezoid", "floor", "sphere"] as const).flatMap((stage) =>
    OCTAVES.flatMap((octaves) => {
        const mappings = stage === "sphere" ? (["projected", "solid"] as const) : (["uv"] as const);
        const where = `${stage}, ${octaves} octaves`;
        return [
            row("frames", stage, "simplex", octaves, `${where}: simplex`, CONTENDERS.simplex.create),
            ...mappings.map((mapping) =>
                row("frames", stage, mapping, octaves, `${where}: "${mapping}"`, ours({ mapping }), {
                    target: (stage === "trapezoid" ? TRAPEZOID_TARGETS : TARGETS[mapping])[octaves],
                }),
            ),
        ];
    }),
);

const PEERS: [name: string, label: string, create: Create][] = [
    ["fetch", "one bare fetch an octave", createFetchMaterial],
    ["cloud", "Babylon's CloudBlock, 2D", createCloudMaterial],
    ["perlin", "PerlinNoiseBlock", CONTENDERS.perlin.create],
    ["tiled-perlin", "tiled Perlin, 8³", CONTENDERS.tiledPerlin.create],
    ["better-gradient", "better gradient, 2D", CONTENDERS.betterGradient.create],
    ["wavelet", "wavelet, 2D", CONTENDERS.wavelet.create],
];

const peers = [
    row("peers", "plane", "empty", 4, "plane, 4 octaves: a constant colour", createEmptyMaterial),
    ...OCTAVES.flatMap((octaves) =>
        PEERS.map(([name, label, create]) => row("peers", "plane", name, octaves, `plane, ${octaves} octaves: ${label}`, create)),
    ),
    row("peers", "plane", "sparse", 4, "plane, 4 octaves: sparse convolution, 2D", CONTENDERS.sparse.create),
    row("peers", "plane", "gabor", 4, "plane, 4 octaves: Gabor, 2D", CONTENDERS.gabor.create),
    row("peers", "plane", "baked", 4, "plane, 4 octaves: baked texture", CONTENDERS.baked.create),
    row("peers", "floor", "baked", 4, "floor, 4 octaves: baked texture", CONTENDERS.baked.create),
];

const FEATURES: Record<string, NoiseOptions> = {
    unfiltered: { filter: "none" },
    "vertex-filter": { filterStage: "vertex" },
    "three-points": { filterPoints: 3 },
    uncompensated: { compensation: "none" },
    "least-squares": { compensation: "least-squares" },
    "eight-orientations": { orientations: 8 },
    wang: { tiling: "wang" },
    stochastic: { tiling: "stochastic" },
    animation: { time: 1.3 },
    turbulence: { shape: "turbulence" },
    warp: { warp: 0.1 },
    flow: { time: 1.3, flow: 1 },
    vary: { vary: true },
    smooth: { interpolation: "smooth" },
    // At this frequency no texel spans three pixels.
    "smooth-far": { interpolation: "smooth", frequency: 48 },
    solid: { mapping: "solid" },
    "solid-smooth": { mapping: "solid", interpolation: "smooth" },
    "solid-smooth-far": { mapping: "solid", interpolation: "smooth", frequency: 48 },
    lit: { lit: true },
    bump: { lit: true, bump: 0.01 },
};

const features = Object.entries(FEATURES).map(([name, options]) => {
    const label = Object.entries(options).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    // The plane has no distortion to compensate.
    const stage = options.compensation ? "trapezoid" : "plane";
    return row("features", stage, name, 4, `\`${label.join(", ")}\``, ours(options), { base: `${stage}/uv/4` });
});

// The paper's frames a second: by scales (2 to 5) when optimised, and by octaves (1 to 4) of 2 and of 3 scales when not.
const OPTIMISED_FPS = [465, 377, 307, 263];
const UNOPTIMISED_FPS = [
    [465, 377],
    [220, 167],
    [165, 115],
    [99, 76],
];
const paperRatio = (fps: number): string => `${(OPTIMISED_FPS[0] / fps).toFixed(2)}×`;
const FIGURE_10_BASE = "trapezoid/optimised/1";

const figure10 = [
    ...OPTIMISED_FPS.map((fps, k) =>
        row("figure10", "trapezoid", "optimised", k + 1, `optimised (fractal), octaves: ${k + 1}`, ours(), {
            base: FIGURE_10_BASE,
            paper: paperRatio(fps),
        }),
    ),
    ...UNOPTIMISED_FPS.map((fps, k) =>
        row("figure10", "trapezoid", "unoptimised", k + 1, `unoptimised (turbulence), octaves: ${k + 1}`, ours({ shape: "turbulence" }), {
            base: FIGURE_10_BASE,
            paper: fps.map(paperRatio).join(" to "),
        }),
    ),
];

/** The rows whose frame time is measured. */
export const FRAME_ROWS: Row[] = [...frames, ...peers, ...features, ...figure10];
