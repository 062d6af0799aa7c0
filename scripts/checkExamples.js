// Type-checks each js and ts block of the manual as a module of its own: `node scripts/checkExamples.js [page...]`.
import path from "node:path";
import ts from "typescript";
import { findRecipe, PAGES, readBlocks } from "./docs/codeBlocks.js";
import { ROOT } from "./lib/paths.js";

/** Their blocks are parts of a Playground scene, or lack their imports. */
const UNCHECKED = ["docs/bases.md", "docs/presets.md", "docs/snippets.md"];
/** Their blocks are whole scripts. */
const WHOLE = ["README.md", "docs/recipes.md"];
/** What docs/concepts.md says that the other pages' examples take as given. */
const GIVEN = {
    scene: "Scene",
    mesh: "Mesh",
    material: "Material",
};

const pages = process.argv.length > 2 ? process.argv.slice(2) : PAGES.filter((page) => !UNCHECKED.includes(page));
const virtual = (name) => path.join(ROOT, "docs", name).replaceAll("\\", "/");

function toModule({ page, code }) {
    const missing = WHOLE.includes(page) ? [] : Object.keys(GIVEN).filter((name) => !code.includes(`const ${name} `));
    return `${code}\nimport { ${missing.join(", ")} } from "./given.js";`;
}

const blocks = new Map(
    pages
        .flatMap(readBlocks)
        .filter(({ language }) => ["js", "ts"].includes(language))
        .map((block, index) => [virtual(`example${index}.${block.language}`), block]),
);
const given = Object.entries(GIVEN).map(([name, type]) => `export declare const ${name}: import("@babylonjs/core").${type};`);
const sources = new Map([
    [virtual("given.ts"), given.join("\n")],
    [virtual("scene.js"), findRecipe("Recipes")],
    ...[...blocks].map(([file, block]) => [file, toModule(block)]),
]);

const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
config.compilerOptions.paths["babylon-anisotropic-noise/layers"] = ["./layers/index.ts"];
config.compilerOptions.paths["babylon-anisotropic-noise/geometry"] = ["./tools/geometry/index.ts"];
// JavaScript has no way to annotate a parameter.
Object.assign(config.compilerOptions, { allowJs: true, checkJs: true, noImplicitAny: false, noUncheckedSideEffectImports: true });
const { options } = ts.parseJsonConfigFileContent({ ...config, include: ["index.ts"] }, ts.sys, ROOT);

const host = ts.createCompilerHost(options);
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
host.fileExists = (file) => sources.has(file) || ts.sys.fileExists(file);
host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
const program = ts.createProgram([...blocks.keys()], options, host);

let faults = 0;
for (const [name, { page, line }] of blocks) {
    const file = program.getSourceFile(name);
    for (const { start, messageText } of [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]) {
        console.log(
            `${page}:${line + file.getLineAndCharacterOfPosition(start).line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
        );
        faults++;
    }
}
console.log(`${blocks.size} examples, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
