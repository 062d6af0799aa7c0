// The manual's tables of options, from their declarations. A page asks for one with `<!-- kind:argument -->`, and `<!-- end -->` after it.
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../lib/paths.js";

const readSource = (file) => fs.readFileSync(path.join(ROOT, file), "utf8");

/** The name of the member that some code starts with. That of a method has its parameters, the optional ones in brackets. */
function describeMember(declaration) {
    const [, name, parameters] = declaration.match(/^\s*(?:readonly |declare )?(\w+)(?:(?:<.*>)?\(([^)]*)\))?/) ?? [];
    if (parameters === undefined) return name;
    const names = [...parameters.matchAll(/(\w+)(\?)?:/g)].map(([, parameter, optional]) => (optional ? `[${parameter}]` : parameter));
    return `${name}(${names.join(", ")})`;
}

/** Each doc comment in some code, by the name of the member after it. A comment that is only for the package's own code is left out. */
function readComments(source) {
    const meanings = {};
    for (const piece of source.split("/**").slice(1)) {
        const [comment, declaration] = piece.split("*/");
        const name = describeMember(declaration);
        if (!comment.includes("@internal")) meanings[name] = comment.replaceAll(/\n\s*\*?/g, "").trim();
    }
    return meanings;
}

const code = (value) => `\`${JSON.stringify(value).replaceAll(",", ", ")}\``;
const number = (value) => value.toLocaleString("en", { maximumFractionDigits: 6 });
const either = (list) => new Intl.ListFormat("en-GB", { type: "disjunction" }).format(list);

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

/** Where one value of another option is left, that is named; else the values that are refused. */
function describeRefusals({ refusedWith = {} }, options) {
    const setting = (name, value) => `\`${name}: ${JSON.stringify(value)}\``;
    const [required, refused] = [[], []];
    for (const [name, values] of Object.entries(refusedWith)) {
        const left = options[name].choices.filter((choice) => !values.includes(choice));
        if (left.length < values.length) required.push(either(left.map((value) => setting(name, value))));
        else refused.push(...values.map((value) => setting(name, value)));
    }
    return [required.length > 0 && `Only with ${required.join(" and ")}.`, refused.length > 0 && `Not with ${either(refused)}.`];
}

function cells(name, option, meaning, options) {
    if (!meaning) throw new Error(`The option "${name}" has no doc comment.`);
    const notes = [
        option.needs && `Needs ${either(option.needs.map((other) => `\`${other}\``))}.`,
        option.replacedBy && `\`${option.replacedBy}\` replaces it.`,
        ...describeRefusals(option, options),
    ];
    return [`\`${name}\``, describeDefault(option), ALLOWED[option.kind](option), [meaning, ...notes].filter(Boolean).join(" ")];
}

const HEADINGS = ["option", "default", "values", "meaning"];

/** By kind. Each takes the declarations and the marker's arguments, and gives rows, headings first. */
const TABLES = {
    /** One group of the noise's options. */
    options({ NOISE_OPTIONS }, ...group) {
        const meanings = readComments(readSource("src/options/patternOptions.ts") + readSource("src/options/materialOptions.ts"));
        const members = Object.entries(NOISE_OPTIONS).filter(([, option]) => option.group === group.join(" "));
        const rows = members.map(([name, option]) => [...cells(name, option, meanings[name], NOISE_OPTIONS), describePlace(option)]);
        return [[...HEADINGS, "in a graph"], ...rows];
    },

    /** The options that are inputs or properties of one block. */
    block({ NOISE_OPTIONS }, block) {
        const rowsOf = (place, label) =>
            Object.entries(NOISE_OPTIONS)
                .filter(([, option]) => option[place] === block)
                .map(([name, { group, description }]) => [
                    `[\`${name}\`](options.md#${group.toLowerCase().replaceAll(" ", "-")})`,
                    label,
                    description,
                ]);
        return [["option", "is", "in short"], ...rowsOf("portOf", "an input"), ...rowsOf("propertyOf", "a property")];
    },

    layerOptions({ NOISE_LAYER_OPTIONS }) {
        const meanings = readComments(readSource("src/layers/layerOptions.ts"));
        return [HEADINGS, ...Object.entries(NOISE_LAYER_OPTIONS).map(([name, option]) => cells(name, option, meanings[name]))];
    },

    layerPresets: ({ NOISE_LAYER_PRESETS }) => [
        ["preset", "look"],
        ...NOISE_LAYER_PRESETS.map(({ name, description }) => [code(name), description]),
    ],

    /** A field that several masks share has one row. */
    masks({ NOISE_MASKS }) {
        const owners = new Map();
        for (const [by, fields] of Object.entries(NOISE_MASKS)) {
            for (const field of Object.entries(fields)) {
                const key = JSON.stringify(field);
                owners.set(key, [...(owners.get(key) ?? []), by]);
            }
        }
        const rows = [...owners]
            .sort(([, a], [, b]) => (b.length > 2) - (a.length > 2))
            .map(([key, masks]) => {
                const [name, field] = JSON.parse(key);
                const owner = masks.length === Object.keys(NOISE_MASKS).length ? "all" : masks.map(code).join(", ");
                return [owner, ...cells(name, field, field.description)];
            });
        return [["mask", "field", "default", "values", "meaning"], ...rows];
    },

    /** The commented members of a file's interfaces or classes. */
    members(_, file, ...types) {
        const source = readSource(file);
        const rows = types.flatMap((type) => {
            const body = source.match(new RegExp(`^export (?:interface|class) ${type}\\b.*?^}`, "ms"))?.[0];
            if (!body) throw new Error(`${file} exports no ${type}.`);
            return Object.entries(readComments(body)).map(([name, meaning]) => [`\`${name}\``, meaning]);
        });
        return [["name", "meaning"], ...rows];
    },
};

const MARKED = /<!-- (\w+)(?::(.*?))? -->\n.*?<!-- end -->/gs;

/** The page with its tables rewritten. Markers of other kinds, such as those of measured tables, are left alone. */
export function withTables(page, declarations) {
    return page.replace(MARKED, (marked, kind, argument = "") => {
        if (!Object.hasOwn(TABLES, kind)) return marked;
        const [headings, ...rows] = TABLES[kind](declarations, ...argument.split(" "));
        if (rows.length === 0) throw new Error(`Nothing is declared for ${kind}:${argument}.`);
        const table = [headings, headings.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
        return `${marked.split("\n")[0]}\n\n${table}\n\n<!-- end -->`;
    });
}
