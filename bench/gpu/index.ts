import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { NoiseOptions } from "babylon-anisotropic-noise";
import { createEngine, describeGpu, ENGINE_LABELS, type EngineKind } from "../../playground/compare/lab/engine.js";
import { leastFrameTimes, type Shot } from "../../playground/compare/lab/frameTimes.js";
import { Rig } from "../../playground/compare/lab/rig.js";
import { STAGES, type StageName } from "../../playground/compare/lab/stages.js";
import { ratio, select, type Result, type Selection } from "../results.js";
import { BASIS_ROWS } from "./basisRows.js";
import { LAYER_ROWS } from "./layerRows.js";
import { PRESET_ROWS } from "./presetRows.js";
import { FRAME_ROWS, type Row } from "./rows.js";

/** What to measure on the GPU. */
export interface GpuRun {
    engine: EngineKind;
    /** Words that pick rows by their id or section; all rows if empty. */
    rows?: string[];
    /** @defaultValue 21 */
    rounds?: number;
    /** Side of the frame in pixels. @defaultValue 1024 */
    size?: number;
    /** Options to try on every row of this package's noise. */
    options?: NoiseOptions;
    /** Is told the share that is done. */
    onProgress?(share: number): void;
}

/** The chosen rows and those that they are measured against. */
function choose(rows: Row[], selected: Selection): Row[] {
    const chosen = rows.filter(({ section, id }) => selected(`${section}:${id}`));
    const bases = (of: Row[]): Row[] =>
        rows.filter(({ id }) => of.some((row) => [row.id, row.base, row.less, ...(row.meanOf ?? [])].includes(id)));
    return bases(bases(chosen));
}

function createRig(engine: AbstractEngine, stage: StageName): Rig {
    const rig = new Rig(engine, STAGES[stage]);
    new HemisphericLight("sky", new Vector3(0.3, 1, -1), rig.scene);
    return rig;
}

async function prepareShots(engine: AbstractEngine, rows: Row[], size: number, options: NoiseOptions): Promise<Shot[]> {
    const rigs: Partial<Record<StageName, Rig>> = {};
    const shots: Shot[] = [];
    for (const row of rows) {
        if (!row.create) continue;
        const rig = row.ownScene ? createRig(engine, row.stage) : (rigs[row.stage] ??= createRig(engine, row.stage));
        const mesh = rig.wear(await row.create(rig.scene, options));
        mesh.name = row.id;
        shots.push({ rig, mesh, target: rig.target(size) });
    }
    return shots;
}

function toResults(rows: Row[], times: Map<string, number>, column: string): Result[] {
    const timeOf = (id?: string): number => (id ? times.get(id)! : 0);
    return rows.map(({ section, id, label, target, paper, base, less, meanOf = [id] }) => {
        const time = meanOf.reduce((product, part) => product * timeOf(part), 1) ** (1 / meanOf.length);
        return { section, id, label, target, paper, column, ...ratio(time - timeOf(less), timeOf(base)) };
    });
}

/** Runs the chosen GPU rows on an engine of their own. */
export async function benchGpu(run: GpuRun): Promise<{ gpu: string; results: Result[] }> {
    const { rows = [], rounds = 21, size = 1024, options = {}, onProgress } = run;
    const chosen = choose([...FRAME_ROWS, ...PRESET_ROWS, ...BASIS_ROWS, ...LAYER_ROWS], select(rows));
    const column = ENGINE_LABELS[run.engine];
    const engine = await createEngine(run.engine);
    try {
        const shots = await prepareShots(engine, chosen, size, options);
        const least = await leastFrameTimes(shots, rounds, onProgress);
        const times = new Map(shots.map(({ mesh }, i) => [mesh.name, least[i]]));
        return { gpu: describeGpu(engine), results: toResults(chosen, times, column) };
    } finally {
        engine.dispose();
    }
}
