import os from "node:os";
import { parseArgs } from "node:util";
import { closeSession, getSession, openPage } from "../scripts/lib/harness.js";
import { markdownTable, writeMeasured } from "./docTables.js";
import { importTypeScript } from "./importTypeScript.js";

const USAGE = `npm run bench -- [words] [options]

  words             Run only the rows whose section or id holds one of them: frames, peers, features, figure10, startup,
                    export, memory, precompute, sampler, plane/uv, "*/uv/4". Their baselines run too; the sampler runs only as a whole.
  --engine <name>   webgl2 or webgpu; both by default
  --rounds <n>      Interleaved rounds; 21 by default
  --size <pixels>   Side of the frame; 1024 by default
  --options <json>  Noise options to try on every row of ours, such as '{"filterStage":"vertex"}'
  --write           Rewrite the tables of docs/performance.md and docs/paper.md; takes no other argument`;

function wholeNumber(name, text, most) {
    if (text === undefined) return undefined;
    if (!/^[1-9]\d*$/.test(text) || Number(text) > most) throw new Error(`--${name} is a whole number from 1 to ${most}, not "${text}".`);
    return Number(text);
}

function readArguments() {
    const [text, flag] = [{ type: "string" }, { type: "boolean" }];
    const { values, positionals } = parseArgs({
        allowPositionals: true,
        options: { engine: text, rounds: text, size: text, options: text, write: flag, help: flag },
    });
    const engines = ["webgl2", "webgpu"].filter((name) => name === (values.engine ?? name));
    if (engines.length === 0) throw new Error(`--engine is webgl2 or webgpu, not "${values.engine}".`);
    if (values.write && process.argv.length > 3) throw new Error("--write takes no other argument: the docs hold one whole, default run.");
    const run = { rows: positionals, rounds: wholeNumber("rounds", values.rounds, 1000), size: wholeNumber("size", values.size, 8192) };
    try {
        run.options = JSON.parse(values.options ?? "{}");
    } catch (error) {
        throw new Error(`--options is not JSON: ${error.message}`);
    }
    return { ...values, engines, run };
}

/** Each exports `benchGpu`. */
const ENTRIES = ["bench/gpu/index.ts", "bench/gpu/exportTimes.ts"];

async function benchInBrowser(engines, run) {
    const results = [];
    for (const [engine, entry] of ENTRIES.flatMap((entry) => engines.map((engine) => [engine, entry]))) {
        const page = await openPage({ entry });
        results.push(...(await page.evaluate((run) => Entry.benchGpu(run), { ...run, engine })).results);
        // A draw that the GPU refused would pass for a fast one.
        const faults = [...page.errors, ...page.warnings.filter((text) => /WebGPU uncaptured|GL_INVALID|INVALID_OPERATION/.test(text))];
        if (faults.length > 0) throw new Error(`The page reported, on ${engine}:\n${faults[0]}`);
        await page.close();
    }
    return { results, browser: (await getSession()).browser.version() };
}

async function main() {
    const { engines, run, write, help } = readArguments();
    if (help) return console.log(USAGE);
    const { SECTIONS, summarise, tabulate } = await importTypeScript("bench/results.ts");
    const { benchCpu } = await importTypeScript("bench/cpu/index.ts");
    console.error("Measuring; the whole bench takes a few minutes.");
    const { results, browser } = await benchInBrowser(engines, run).finally(closeSession);
    results.push(...benchCpu(run.rows));
    if (results.length === 0) throw new Error(`No row matches ${run.rows.join(" or ")}. See --help.`);

    const cpu = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`;
    const parts = { machine: `Measured on ${cpu}, with Node ${process.versions.node} and Chromium ${browser} on SwiftShader.` };
    console.log(parts.machine);
    for (const [section, title] of Object.entries(SECTIONS)) {
        const table = tabulate(results, section);
        if (table.length === 0) continue;
        parts[section] = markdownTable(table);
        console.log(`\n${title}\n\n${markdownTable(tabulate(results, section, { ids: true }))}`);
    }
    console.log(`\n${summarise(results)}`);
    if (write) await writeMeasured(parts);
}

await main().catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
});
