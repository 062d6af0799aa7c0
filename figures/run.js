import fs from "node:fs";
import path from "node:path";
import { markdownTable, writeMeasured } from "../bench/docTables.js";
import { importTypeScript } from "../bench/importTypeScript.js";
import { closeSession, openPage, ROOT } from "../scripts/lib/harness.js";

/** Figure 10 is a table of frame times, which the benchmark measures. */
async function timeFigure10() {
    const { tabulate } = await importTypeScript("bench/results.ts");
    const page = await openPage({ entry: "bench/gpu/index.ts" });
    const results = [];
    for (const engine of ["webgl2", "webgpu"]) {
        results.push(...(await page.evaluate((engine) => Entry.benchGpu({ engine, rows: ["figure10"] }), engine)).results);
    }
    await page.close();
    return tabulate(results, "figure10");
}

async function drawFigure(page, name) {
    const { image, table } = await page.evaluate((name) => Entry.drawFigure(name), name);
    if (page.errors.length > 0) throw new Error(`The page reported, in ${name}:\n${page.errors[0]}`);
    fs.mkdirSync(path.join(ROOT, "docs/images"), { recursive: true });
    fs.writeFileSync(path.join(ROOT, `docs/images/paper-${name}.jpg`), Buffer.from(image.split(",")[1], "base64"));
    return table;
}

async function main(chosen) {
    const page = await openPage({ entry: "figures/index.ts", loaders: true });
    const names = [...(await page.evaluate(() => Entry.NAMES)), "figure10"];
    const unknown = chosen.find((name) => !names.includes(name));
    if (unknown) throw new Error(`There is no "${unknown}". The figures are: ${names.join(", ")}.`);
    for (const name of chosen.length > 0 ? chosen : names) {
        console.log(name);
        const table = await (name === "figure10" ? timeFigure10() : drawFigure(page, name));
        if (!table) continue;
        console.log(markdownTable(table));
        await writeMeasured({ [name]: markdownTable(table) });
    }
}

await main(process.argv.slice(2))
    .catch((error) => {
        console.error(error.message);
        process.exitCode = 1;
    })
    .finally(closeSession);
