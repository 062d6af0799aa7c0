// The parts of the bench that run in a browser.
import { closeSession, getSession, openPage } from "../scripts/lib/harness.js";
import { launchOnMesa } from "../scripts/lib/mesa.js";
import { NEEDS } from "../scripts/lib/needs.js";
import { importTypeScript } from "./importTypeScript.js";

const { ratio, select } = await importTypeScript("bench/results.ts");

/** The rasterisers, by the names that --engine takes. The first two are SwiftShader. */
export const COLUMNS = {
    webgl2: { label: "WebGL2", engine: "webgl2" },
    webgpu: { label: "WebGPU", engine: "webgpu" },
    mesa: { label: "Mesa", engine: "webgl2" },
};

const FIRST_FRAMES = [
    { name: "stock", label: "a stock PBR node material with simplex noise" },
    { name: "solid", label: 'lit, "solid"', target: 1.5 },
    { name: "bump", label: 'lit, "solid", with bump' },
    { name: "projected", label: 'lit, "projected"' },
];
const FIRST_FRAME_PAGES = 3;

const ALLOCATING = {
    stock: "the unlit stock material",
    plain: "plain noise",
    rust: "the rust preset",
    pbr: "a bare PBRMaterial",
    "layer-rust": "one layer of rust",
};
const [WARM_FRAMES, WATCHED_FRAMES, BOXES] = [150, 50, 1000];

/** Runs a job on a page of its own. A draw that the GPU refused would pass for a fast one, so any fault ends the bench. */
async function onPage(entry, { browser, label }, job) {
    const page = await openPage({ entry, browser });
    const outcome = await job(page);
    const faults = [...page.errors, ...page.warnings.filter((text) => /WebGPU uncaptured|GL_INVALID|INVALID_OPERATION/.test(text))];
    if (faults.length > 0) throw new Error(`The page reported, on ${label}:\n${faults[0]}`);
    await page.close();
    return outcome;
}

async function runEntry(entry, column, run) {
    const { engine } = column;
    return (await onPage(entry, column, (page) => page.evaluate((run) => Entry.benchGpu(run), { ...run, engine }))).results;
}

/** Each material has fresh pages, so that it pays for all that it is the first to use. */
async function firstFrames(column, run) {
    const chosen = FIRST_FRAMES.slice(1).filter(({ name }) => select(run.rows)(`startup:first/${name}`));
    const rows = chosen.length > 0 ? [FIRST_FRAMES[0], ...chosen] : [];
    const least = rows.map(() => Infinity);
    for (let round = 0; round < FIRST_FRAME_PAGES; round++) {
        for (const [i, { name }] of rows.entries()) {
            const job = (page) => page.evaluate((given) => Entry.timeFirstFrame(...given), [column.engine, name, Date.now() % 1e6]);
            least[i] = Math.min(least[i], await onPage("bench/gpu/firstFrame.ts", column, job));
        }
    }
    return rows.map(({ name, label, target }, i) => ({
        section: "startup",
        id: `first/${name}`,
        label,
        target,
        ...ratio(least[i], least[0]),
    }));
}

/** The bytes that steady frames allocate, by the browser's sampling profiler. */
async function allocatedBytes(page, engine, look) {
    const draw = await page.evaluateHandle((given) => Entry.prepareFrames(...given), [engine, look]);
    await draw.evaluate((draw, frames) => draw(frames), WARM_FRAMES);
    const profiler = await page.context().newCDPSession(page);
    const everything = { samplingInterval: 1024, includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
    await profiler.send("HeapProfiler.startSampling", everything);
    await draw.evaluate((draw, frames) => draw(frames), WATCHED_FRAMES);
    const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.selfSize);
    return total((await profiler.send("HeapProfiler.stopSampling")).profile.head);
}

async function allocations(column, run) {
    const results = [];
    for (const [look, label] of Object.entries(ALLOCATING).filter(([look]) => select(run.rows)(`garbage:${look}`))) {
        const bytes = await onPage("bench/gpu/crowdTimes.ts", column, (page) => allocatedBytes(page, column.engine, look));
        const value = bytes / (WATCHED_FRAMES * BOXES);
        results.push({ section: "garbage", id: look, label, value, text: value.toFixed(0) });
    }
    return results;
}

const frames = (column, run) => runEntry("bench/gpu/index.ts", column, run);
const crowds = (column, run) => runEntry("bench/gpu/crowdTimes.ts", column, run);
const exportTimes = (column, run) => runEntry("bench/gpu/exportTimes.ts", column, run);

async function benchColumn(name, run) {
    const mesa = name === "mesa" ? await launchOnMesa() : undefined;
    const column = { ...COLUMNS[name], browser: mesa?.browser };
    const results = [];
    try {
        // The rest is the CPU's work, whatever draws.
        for (const part of [frames, firstFrames, ...(mesa ? [] : [crowds, allocations, exportTimes])])
            results.push(...(await part(column, run)));
    } finally {
        await mesa?.close();
    }
    return results.map((result) => ({ ...result, column: column.label }));
}

/** Measures the chosen rows in each of these columns. */
export async function benchInBrowser(names, run) {
    const results = [];
    try {
        for (const name of names) {
            if (name !== "mesa" || NEEDS.mesa.isMet()) results.push(...(await benchColumn(name, run)));
            else console.error("Mesa is missing, so its column is left out. `npm run test:setup` installs it, or says how to.");
        }
        return { results, browser: (await getSession()).browser.version() };
    } finally {
        await closeSession();
    }
}
