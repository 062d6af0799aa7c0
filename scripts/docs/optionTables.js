// The manual's tables of options, from their declarations.
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../lib/paths.js";

export const MANUAL = path.join(ROOT, "docs/options.md");
const DECLARATIONS = ["patternOptions.ts", "materialOptions.ts"].map((name) => path.join(ROOT, "src/options", name));

/** Each declaration's doc comment, by the option's name. */
function readMeanings() {
    const meanings = {};
    for (const file of DECLARATIONS) {
        for (const piece of fs.readFileSync(file, "utf8").split("/**").slice(1)) {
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

function row(name, option, meaning) {
    if (!meaning) throw new Error(`The option "${name}" has no doc comment.`);
    const notes = [
        option.needs && `Needs ${names(option.needs)}.`,
        option.replacedBy && `\`${option.replacedBy}\` replaces it.`,
        describeRefusals(option),
    ];
    const cells = [`\`${name}\``, describeDefault(option), ALLOWED[option.kind](option), [meaning, ...notes].filter(Boolean).join(" ")];
    return `| ${[...cells, describePlace(option)].join(" | ")} |`;
}

/** The manual, with each group's table after its `<!-- options:Group -->`. */
export function withOptionTables(manual, options) {
    const meanings = readMeanings();
    let text = manual;
    for (const group of new Set(Object.values(options).map((option) => option.group))) {
        const opening = `<!-- options:${group} -->`;
        const start = text.indexOf(opening);
        if (start < 0) throw new Error(`docs/options.md has no ${opening}.`);
        const rows = Object.entries(options).flatMap(([name, option]) => (option.group === group ? row(name, option, meanings[name]) : []));
        const table = ["| option | default | values | meaning | in a graph |", "| --- | --- | --- | --- | --- |", ...rows].join("\n");
        text = `${text.slice(0, start)}${opening}\n\n${table}\n\n${text.slice(text.indexOf("<!-- end -->", start))}`;
    }
    return text;
}
