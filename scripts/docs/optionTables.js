// The manual's tables of options, from their declarations.
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../lib/paths.js";

export const MANUAL = path.join(ROOT, "docs/options.md");
export const LAYERS_MANUAL = path.join(ROOT, "docs/layers.md");

/** Each declaration's doc comment, by the option's name. */
function readMeanings(...files) {
    const meanings = {};
    for (const file of files) {
        for (const piece of fs.readFileSync(path.join(ROOT, file), "utf8").split("/**").slice(1)) {
            const [comment, declaration] = piece.split("*/");
            meanings[declaration.trim().split(":")[0]] = comment.replaceAll("\n     *", "").trim();
        }
    }
    return meanings;
}

const code = (value) => `\`${JSON.stringify(value).replaceAll(",", ", ")}\``;
const number = (value) => value.toLocaleString("en", { maximumFractionDigits: 6 });
const names = (list) => list.map((name) => `\`${name}\``).join(" or ");

const ALLOWED = {
    number: ({ min, max }) => `${number(min)} to ${number(max)}`,
    choice: ({ choices }) => choices.map(code).join(", "),
    boolean: () => "`true`, `false`",
    vector: (option) => `${option.default.length}${option.longest ? ` or ${option.longest}` : ""} numbers`,
    stops: () => "1 to 256 stops",
    spectrum: () => "up to 16 rows",
    texture: () => "a texture",
};

function describeDefault({ kind, default: value }) {
    if (value === undefined) return "none";
    return kind === "stops" ? "black to white" : code(value);
}

function describePlace({ portOf, propertyOf }) {
    if (portOf) return `input of ${portOf}`;
    return propertyOf ? `property of ${propertyOf}` : "";
}

function describeRefusals({ refusedWith = {} }) {
    const others = Object.entries(refusedWith).map(([name, values]) => `\`${name}\` ${values.map(code).join(", ")}`);
    return others.length > 0 && `Not with ${others.join("; ")}.`;
}

function cells(name, option, meaning) {
    if (!meaning) throw new Error(`The option "${name}" has no doc comment.`);
    const notes = [
        option.needs && `Needs ${names(option.needs)}.`,
        option.replacedBy && `\`${option.replacedBy}\` replaces it.`,
        describeRefusals(option),
    ];
    return [`\`${name}\``, describeDefault(option), ALLOWED[option.kind](option), [meaning, ...notes].filter(Boolean).join(" ")];
}

const HEADINGS = ["option", "default", "values", "meaning"];

/** The page, with a table between `<!-- marker -->` and `<!-- end -->`. */
function withTable(page, marker, headings, rows) {
    const opening = `<!-- ${marker} -->`;
    const start = page.indexOf(opening);
    if (start < 0) throw new Error(`The page has no ${opening}.`);
    const table = [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
    return `${page.slice(0, start)}${opening}\n\n${table}\n\n${page.slice(page.indexOf("<!-- end -->", start))}`;
}

/** The page of options, with a table for each group. */
export function withOptionTables(manual, options) {
    const meanings = readMeanings("src/options/patternOptions.ts", "src/options/materialOptions.ts");
    let text = manual;
    for (const group of new Set(Object.values(options).map((option) => option.group))) {
        const members = Object.entries(options).filter(([, option]) => option.group === group);
        const rows = members.map(([name, option]) => [...cells(name, option, meanings[name]), describePlace(option)]);
        text = withTable(text, `options:${group}`, [...HEADINGS, "in a graph"], rows);
    }
    return text;
}

/** The page of layers, with its tables of options and of presets. */
export function withLayerTables(manual, options, presets) {
    const meanings = readMeanings("src/layers/layerOptions.ts");
    const optionRows = Object.entries(options).map(([name, option]) => cells(name, option, meanings[name]));
    const presetRows = presets.map(({ name, description }) => [code(name), description]);
    return withTable(withTable(manual, "options", HEADINGS, optionRows), "presets", ["preset", "look"], presetRows);
}
