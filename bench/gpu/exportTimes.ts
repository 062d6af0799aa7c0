import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { Scene } from "@babylonjs/core/scene.js";
import { addNoiseLayer } from "babylon-anisotropic-noise";
import { exportGlb } from "babylon-anisotropic-noise/export";
import { createEngine, ENGINE_LABELS } from "../../playground/compare/lab/engine.js";
import { type Result, select } from "../results.js";
import type { GpuRun } from "./index.js";

/** The first has next to no texels: its time is that of compiling and of writing the file, which the others are counted without. */
const SIZES = [16, 512, 1024, 2048];
/** Linear growth is 1; the rest allows for noise in the timing. */
const TARGET = 1.25;
const MAX_ROUNDS = 3;

const idOf = (size: number): string => `export/${size}`;

/** The least time of an export at each size, in interleaved rounds. */
async function leastTimes(scene: Scene, rounds: number): Promise<number[]> {
    const least = SIZES.map(() => Infinity);
    // The first makes the tiles, and analyses the mesh.
    await exportGlb(scene, { size: SIZES[0] });
    for (let round = 0; round < rounds; round++) {
        for (const [i, size] of SIZES.entries()) {
            const start = performance.now();
            await exportGlb(scene, { size });
            least[i] = Math.min(least[i], performance.now() - start);
        }
    }
    return least;
}

/** Measures how the export's time grows with its texels: three maps of a sphere with one layer. */
export async function benchGpu({ engine: kind, rows = [], rounds = MAX_ROUNDS }: GpuRun): Promise<{ results: Result[] }> {
    if (!SIZES.slice(1).some((size) => select(rows)(`export:${idOf(size)}`))) return { results: [] };
    const engine = await createEngine(kind);
    try {
        const scene = new Scene(engine);
        const material = Object.assign(new PBRMaterial("pbr", scene), { metallic: 0, roughness: 0.5 });
        CreateSphere("sphere", {}, scene).material = material;
        addNoiseLayer(material, { frequency: 4, octaves: 4, bump: 0.01, roughness: 0.9 });

        const [fixed, ...times] = await leastTimes(scene, Math.min(rounds, MAX_ROUNDS));
        const sizes = SIZES.slice(1);
        const perTexel = times.map((time, i) => (time - fixed) / sizes[i] ** 2);
        const results = sizes.map((size, i): Result => {
            const value = perTexel[i] / perTexel[0];
            const text = `${value.toFixed(2)}× (${(times[i] / 1000).toFixed(1)} s)`;
            const label = `maps of ${size} × ${size}`;
            return { section: "export", id: idOf(size), label, column: ENGINE_LABELS[kind], value, text, target: i ? TARGET : undefined };
        });
        return { results };
    } finally {
        engine.dispose();
    }
}
