// Who imports whom, type imports and dynamic ones included. Files are named by their path from the root, with forward slashes.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const ENTRIES = { "babylon-anisotropic-noise": "index.ts", "babylon-anisotropic-noise/core": "src/index.ts" };

/** The file that a specifier names, or the specifier itself if it names another package. */
function resolve(specifier, importer) {
    if (!specifier.startsWith(".")) return ENTRIES[specifier] ?? specifier;
    return path.posix.join(path.posix.dirname(importer), specifier).replace(/\.js$/, ".ts");
}

function parseImports(text, file) {
    return ts
        .preProcessFile(text)
        .importedFiles.map(({ fileName, pos }) => ({ specifier: fileName, target: resolve(fileName, file), pos }));
}

/** An editor lints for hours, so an entry lasts only until its file changes. */
const cache = new Map();

function targetsOf(root, file) {
    const location = path.join(root, file);
    const changed = file.endsWith(".ts") && fs.statSync(location, { throwIfNoEntry: false })?.mtimeMs;
    if (!changed) return [];
    if (cache.get(location)?.changed !== changed) {
        cache.set(location, { changed, targets: parseImports(fs.readFileSync(location, "utf8"), file).map(({ target }) => target) });
    }
    return cache.get(location).targets;
}

/** The shortest chain of imports from `start` to a file or package that `isGoal` accepts, both ends included. */
export function findChain(root, start, isGoal) {
    const chains = new Map([[start, [start]]]);
    for (const [file, chain] of chains) {
        if (isGoal(file)) return chain;
        for (const target of targetsOf(root, file)) if (!chains.has(target)) chains.set(target, [...chain, target]);
    }
    return undefined;
}

/** A rule that judges each import of a file. `judge` gets `{ root, file, specifier, target }`, and returns a message if it objects. */
export function importRule(description, judge) {
    return {
        meta: { type: "problem", docs: { description }, schema: [] },
        create: (context) => ({
            Program() {
                const { cwd: root, sourceCode } = context;
                const file = path.relative(root, context.filename).replaceAll(path.sep, "/");
                for (const { specifier, target, pos } of parseImports(sourceCode.text, file)) {
                    const message = judge({ root, file, specifier, target });
                    if (message) context.report({ message, loc: sourceCode.getLocFromIndex(pos) });
                }
            },
        }),
    };
}
