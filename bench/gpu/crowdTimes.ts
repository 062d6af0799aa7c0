import type { Scene } from "@babylonjs/core/scene.js";
import { addNoiseLayer, createNoiseMaterial, createPresetMaterial, type NoiseLayerOptions } from "babylon-anisotropic-noise";
import { createEngine, ENGINE_LABELS } from "../../playground/compare/lab/engine.js";
import { createSimplexMaterial } from "../../playground/compare/noises/simplex.js";
import { ratio, type Result, select } from "../results.js";
import { type Crowd, gather, leaveOutDraws, timeFrame } from "./crowds.js";
import type { GpuRun } from "./index.js";
import { createLitSimplexMaterial, createPbrMaterial } from "./yardsticks.js";

interface CrowdRow extends Crowd, Pick<Result, "id" | "label" | "target"> {
    base: string;
}

const SIMPLEX = { frequency: 4, octaves: 4, persistence: 0.5, filterWidth: 0 };
/** The browser's clock counts tenths of a millisecond, so a sample takes frames until it is this long. */
const SAMPLE_MS = 25;

function createLayered(scene: Scene, options: NoiseLayerOptions): ReturnType<Crowd["create"]> {
    const material = createPbrMaterial(scene);
    addNoiseLayer(material, options);
    return material;
}

const LOOKS = {
    stock: (scene) => createSimplexMaterial(scene, SIMPLEX),
    "stock-lit": (scene) => createLitSimplexMaterial(scene, SIMPLEX),
    plain: (scene) => createNoiseMaterial(scene, { lit: false }),
    lit: (scene) => createNoiseMaterial(scene),
    rust: (scene) => createPresetMaterial(scene, "rust"),
    varied: (scene) => createPresetMaterial(scene, "rust", { mapping: "solid", vary: true }),
    pbr: createPbrMaterial,
    layer: (scene) => createLayered(scene, {}),
    "layer-rust": (scene) => createLayered(scene, { preset: "rust" }),
} satisfies Record<string, Crowd["create"]>;

type Look = keyof typeof LOOKS;

function thousand(look: Look, label: string, base: Look, target?: number): CrowdRow {
    return { id: `boxes/${look}`, label, base: `boxes/${base}`, target, count: 1000, create: LOOKS[look] };
}

const THIN = { thin: true, create: LOOKS.varied, base: "thin/1k" };

const ROWS: CrowdRow[] = [
    thousand("stock", "an unlit stock node material, with simplex noise", "stock"),
    thousand("plain", "plain noise, unlit, over that", "stock", 1.5),
    thousand("rust", "the rust preset, over that", "stock", 2.2),
    thousand("lit", "plain noise, lit, over that", "stock"),
    thousand("stock-lit", "a stock PBR node material, over that", "stock"),
    thousand("pbr", "a bare PBRMaterial", "pbr"),
    thousand("layer", "one layer of plain noise, over that", "pbr", 1.5),
    thousand("layer-rust", "one layer of rust, which reads each mesh's edges, over that", "pbr", 1.5),
    // Linear growth is 10. Babylon's own is somewhat more, once its meshes outgrow the CPU's caches.
    { id: "many/stock", label: "10,000 boxes over 1,000: the stock material", base: "boxes/stock", count: 10_000, create: LOOKS.stock },
    { id: "many/rust", label: "10,000 boxes over 1,000: the rust preset", base: "boxes/rust", count: 10_000, create: LOOKS.rust },
    { ...THIN, id: "thin/1k", label: "1,000 thin instances of varied rust", count: 1000 },
    { ...THIN, id: "thin/100k", label: "100,000 of them, over that", count: 100_000 },
];

function sample(scene: Scene): number {
    let [frames, total] = [0, 0];
    for (; total < SAMPLE_MS; frames++) total += timeFrame(scene);
    return total / frames;
}

/** Measures the CPU's time for a frame of many boxes, with the draws left out. */
export async function benchGpu({ engine: kind, rows: words = [], rounds = 21 }: GpuRun): Promise<{ results: Result[] }> {
    const chosen = ROWS.filter(({ id }) => select(words)(`crowds:${id}`));
    const rows = ROWS.filter(({ id }) => chosen.some((row) => row.id === id || row.base === id));
    if (rows.length === 0) return { results: [] };
    const engine = await createEngine(kind);
    try {
        const counter = leaveOutDraws(engine);
        const scenes: Scene[] = [];
        for (const row of rows) scenes.push(await gather(engine, row));
        const least = rows.map(() => Infinity);
        for (let round = 0; round < rounds; round++) {
            for (const [i, { id, count, thin }] of rows.entries()) {
                counter.draws = 0;
                timeFrame(scenes[i]);
                if (counter.draws !== (thin ? 1 : count)) throw new Error(`Row ${id} made ${counter.draws} draws.`);
                least[i] = Math.min(least[i], sample(scenes[i]));
                await new Promise((resolve) => setTimeout(resolve));
            }
        }
        const results = rows.map(({ id, label, base, target }, i): Result => {
            const figure = ratio(least[i], least[rows.findIndex((row) => row.id === base)]);
            return { section: "crowds", id, label, target, column: ENGINE_LABELS[kind], ...figure };
        });
        return { results };
    } finally {
        engine.dispose();
    }
}

/** For measuring from outside: what draws so many frames of 1,000 boxes. */
export async function prepareFrames(kind: GpuRun["engine"], look: Look): Promise<(frames: number) => void> {
    const engine = await createEngine(kind);
    leaveOutDraws(engine);
    const scene = await gather(engine, { count: 1000, create: LOOKS[look] });
    return (frames) => {
        for (let frame = 0; frame < frames; frame++) timeFrame(scene);
    };
}
