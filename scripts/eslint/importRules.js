import { findChain, importRule } from "./importGraph.js";

/** Imports run down this list. The parts of one row do not import each other. */
const ORDER = [["bench", "figures"], ["playground"], ["index.ts"], ["tools"], ["blocks", "layers"], ["runtime"], ["compat"], ["src"]];

const partOf = (file) => file.split("/")[0];
const rankOf = (file) => ORDER.findIndex((row) => row.includes(partOf(file)));

export const noImportCircle = importRule("No file imports itself, by any chain of imports", ({ root, file, target }) => {
    const chain = findChain(root, target, (reached) => reached === file);
    return chain && `An import circle: ${[file, ...chain].join(" -> ")}`;
});

export const importDirection = importRule("Imports between folders run one way", ({ file, specifier, target }) => {
    const isByName = !specifier.startsWith(".");
    const isOtherPackage = isByName && target === specifier;
    if (isOtherPackage) return undefined;
    const [from, to] = [partOf(file), partOf(target)];
    if (from === to) return undefined;
    if (rankOf(target) <= rankOf(file)) {
        return `${from} may not import ${to}. Imports run ${ORDER.map((row) => row.join(" | ")).join(" -> ")}.`;
    }
    if (from === "playground" && !isByName && to !== "compat") {
        return 'The playground imports only "babylon-anisotropic-noise", its "/core" and compat/.';
    }
    return undefined;
});

export const noNodeMaterials = importRule(
    "Nothing of Babylon's node materials is imported, by any chain of imports",
    ({ root, target }) => {
        const chain = findChain(root, target, (reached) => reached.startsWith("@babylonjs/core/Materials/Node/"));
        return chain && `This code serves any kind of material, but imports ${chain.join(" -> ")}`;
    },
);
