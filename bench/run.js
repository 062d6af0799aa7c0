import os from "node:os";
import { parseArgs } from "node:util";
import { benchInBrowser, COLUMNS } from "./browserRuns.js";
import { markdownTable, writeMeasured } from "./docTables.js";
import { importTypeScript } from "./importTypeScript.js";

const USAGE = `npm run bench -- [words] [options]

  words             Run only the rows whose section or id holds one of them: frames, presets, crowds, garbage, peers,
                    features, bases, layers, figure10, startup, export, memory, precompute, sampler, plane/uv, "*/uv/4".
                    Their baselines run too; the sampler runs only as a whole.
  --engine <name>   webgl2 or webgpu, on SwiftShader, or mesa, which is WebGL2; all three by default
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
    const engines = Object.keys(COLUMNS).filter((name) => name === (values.engine ?? name));
    if (engines.length === 0) throw new Error(`--engine is webgl2, webgpu or mesa, not "${values.engine}".`);
    if (values.write && process.argv.length > 3) throw new Error("--write takes no other argument: the docs hold one whole, default run.");
    const run = { rows: positionals, rounds: wholeNumber("rounds", values.rounds, 1000), size: wholeNumber("size", values.size, 8192) };
    try {
        run.options = JSON.parse(values.options ?? "{}");
    } catch (error) {
        throw new Error(`--options is not JSON: ${error.message}`);
    }
    return { ...values, engines, run };
}

async function main() {
    const { engines, run, write, help } = readArguments();
    if (help) return console.log(USAGE);
    const { SECTIONS, summarise, tabulate } = await importTypeScript("bench/results.ts");
    const { benchCpu } = await importTypeScript("bench/cpu/index.ts");
    console.error("Measuring; the whole bench takes about a quarter of an hour.");
    const { results, browser } = await benchInBrowser(engines, run);
    results.push(...benchCpu(run.rows));
    if (results.length === 0) throw new Error(`No row matches ${run.rows.join(" or ")}. See --help.`);

    const cpu = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`;
    const parts = { machine: `Measured on ${cpu}, with Node ${process.versions.node} and Chromium ${browser}.` };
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
