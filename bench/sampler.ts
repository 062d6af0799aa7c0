import { createNoise2D } from "simplex-noise";
import { createNoiseSampler, type NoiseOptions, type SampleSettings } from "../src/index.js";
import { leastTimes } from "./cpu/timing.js";
import { ratio, type Result } from "./results.js";

const SIDE = 256;
const COUNT = SIDE * SIDE;
const ROUNDS = 9;
const FREQUENCY = 4;

/** Row by row, as a height map is filled, and scattered, which defeats the caches. */
const POINTS = {
    grid: new Float64Array(2 * COUNT).map((_, i) => (i % 2 ? Math.floor(i / 2 / SIDE) : (i / 2) % SIDE) / 64),
    scattered: new Float64Array(2 * COUNT).map((_, i) => 200 * (((i >> 1) * (i % 2 ? 0.5698403 : 0.7548777)) % 1) - 100),
};

interface Row {
    id: string;
    label: string;
    octaves?: number;
    points?: keyof typeof POINTS;
    form?: "batch" | "gradient";
    options?: NoiseOptions;
    settings?: SampleSettings;
    target?: number;
}

const ROWS: Row[] = [
    ...[1, 4, 8].map((octaves) => ({ id: `value/${octaves}`, label: `value, octaves: ${octaves}`, octaves, target: 1.5 })),
    { id: "scattered", label: "value, scattered points", points: "scattered", target: 1.5 },
    { id: "batch", label: "values", form: "batch", target: 1.5 },
    { id: "gradient", label: "gradient", form: "gradient" },
    { id: "spacing", label: "value with spacing", settings: { spacing: 0.02 } },
    { id: "ridged", label: "value, ridged", options: { shape: "ridged" } },
    { id: "wang", label: "value, wang", options: { tiling: "wang" } },
    { id: "stochastic", label: "value, stochastic", options: { tiling: "stochastic" } },
    { id: "time", label: "value, animated", options: { time: 1.3 } },
];

const out = new Float64Array(COUNT);
const simplex = createNoise2D();

function fillSimplex(uvs: Float64Array, octaves: number): void {
    for (let i = 0; i < COUNT; i++) {
        let sum = 0;
        for (let k = 0, frequency = FREQUENCY, amplitude = 1; k < octaves; k++, frequency *= 2, amplitude /= 2) {
            sum += amplitude * simplex(frequency * uvs[2 * i], frequency * uvs[2 * i + 1]);
        }
        out[i] = sum;
    }
}

function createJob({ octaves, form, options, settings }: Row, uvs: Float64Array): () => void {
    const sampler = createNoiseSampler({ frequency: FREQUENCY, octaves, ...options });
    const gradient = new Float64Array(2);
    if (form === "batch") return () => sampler.values(uvs, out);
    if (form === "gradient") {
        return () => {
            for (let i = 0; i < COUNT; i++) out[i] = sampler.gradient(uvs[2 * i], uvs[2 * i + 1], gradient);
        };
    }
    return () => {
        for (let i = 0; i < COUNT; i++) out[i] = sampler.value(uvs[2 * i], uvs[2 * i + 1], settings);
    };
}

/** The time of 65,536 samples, over that of the simplex-noise package's plain value at equal octaves (4 unless said). */
export function benchSampler(): Result[] {
    return ROWS.map((row) => {
        const { id, label, target, octaves = 4, points = "grid" } = row;
        const [base, time] = leastTimes([() => fillSimplex(POINTS[points], octaves), createJob(row, POINTS[points])], ROUNDS);
        return { section: "sampler", id, label, column: "Node", target, ...ratio(time, base) };
    });
}
