// Measures the lattice bases, and rewrites their tables of statistics. The means and deviations are part of the pattern of a seed.
import fs from "node:fs";
import path from "node:path";
import * as prettier from "prettier";
import { importTypeScript } from "../bench/importTypeScript.js";
import { ROOT } from "./lib/paths.js";

const SAMPLES = 2_000_000;
const JITTERS = [0, 1 / 3, 2 / 3, 1];
/** Steps of a sequence that fills space evenly, in cells. */
const STEPS = [0.8191725134, 0.6710436067, 0.5497004779].map((step) => step * 977);
const FORMS = { flat: false, solid: true };

const { CellSearch } = await importTypeScript("src/bases/cellular/cellSearch.ts");
const { PerlinReader } = await importTypeScript("src/bases/perlin/perlinReader.ts");
const { Reading, Site } = await importTypeScript("src/bases/lattice/site.ts");
const { cutsFor } = await importTypeScript("src/histogram/slices.ts");

const round = (value, digits) => Number(value.toFixed(digits));

function measure(solid, read) {
    const site = new Site(solid ? 3 : 2);
    const values = Float64Array.from({ length: SAMPLES }, (_, n) => {
        for (let i = 0; i < site.dimensions; i++) site.at[i] = (n * STEPS[i]) % 977;
        return read(site);
    }).sort();
    const mean = values.reduce((sum, value) => sum + value) / SAMPLES;
    const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / SAMPLES);
    const quantiles = cutsFor(16).map((cut) => values[Math.round(cut * (SAMPLES - 1))]);
    // The outermost slices are even, so their ends are set to keep their means.
    const tail = Math.round(cutsFor(16)[1] * SAMPLES);
    const meanOf = (part) => part.reduce((sum, value) => sum + value) / part.length;
    quantiles[0] = 2 * meanOf(values.subarray(0, tail)) - quantiles[1];
    quantiles[16] = 2 * meanOf(values.subarray(-tail)) - quantiles[15];
    return { mean, deviation, quantiles: quantiles.map((value) => round((value - mean) / deviation, 3)) };
}

/** The coefficients of the cubic through four values at JITTERS. */
function fitCubic([a, b, c, d]) {
    return [a, -5.5 * a + 9 * b - 4.5 * c + d, 9 * a - 22.5 * b + 18 * c - 4.5 * d, 4.5 * (d - a) + 13.5 * (b - c)].map((x) => round(x, 4));
}

function measureCells(cells, solid) {
    const rows = JITTERS.map((jitter) => {
        const search = new CellSearch(solid, jitter);
        return measure(solid, (site) => {
            search.findPoint(site);
            if (cells === "distance") return Math.min(search.toPoint, search.proven);
            search.findBorder();
            return Math.min(search.toBorder, 0.5 * Math.max(search.proven - search.toPoint, 0));
        });
    });
    const [mean, deviation] = ["mean", "deviation"].map((name) => fitCubic(rows.map((row) => row[name])));
    return { mean, deviation, quantiles: rows.map((row) => row.quantiles) };
}

function measurePerlin(solid) {
    const [reader, reading] = [new PerlinReader({ solid }), new Reading()];
    return measure(solid, (site) => {
        reading.clear();
        reader.read(site, undefined, reading);
        return reading.value;
    }).quantiles;
}

const forEachForm = (compute) => Object.fromEntries(Object.entries(FORMS).map(([name, solid]) => [name, compute(solid)]));

async function write(file, code) {
    const filepath = path.join(ROOT, file);
    const text = `// Written by scripts/measureBases.js.\n\n${code}`;
    fs.writeFileSync(filepath, await prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath }));
}

const cells = Object.fromEntries(["distance", "edges"].map((name) => [name, forEachForm((solid) => measureCells(name, solid))]));
await write(
    "src/bases/cellular/cellStatistics.ts",
    `export interface CellStatistics {
        /** Of the distance in cells, as the coefficients of a cubic in the jitter. */
        mean: number[];
        deviation: number[];
        /** Of the noise, at \`cutsFor(16)\`, for jitters evenly spaced from 0 to 1. */
        quantiles: number[][];
    }

    export const CELL_STATISTICS: Record<"distance" | "edges", Record<"flat" | "solid", CellStatistics>> = ${JSON.stringify(cells)};`,
);
await write(
    "src/bases/perlin/perlinStatistics.ts",
    `/** Of one octave, at \`cutsFor(16)\`. */\nexport const PERLIN_QUANTILES = ${JSON.stringify(forEachForm(measurePerlin))};`,
);
