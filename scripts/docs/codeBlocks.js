// The code blocks of the manual.
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../lib/paths.js";

/** Every page, by its path in the checkout. */
export const PAGES = [
    "README.md",
    ...fs.readdirSync(path.join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");

/**
 * A page's blocks, each with its `language`, its `code`, the `line` on which that starts, and the `heading` that it is under.
 * @param {string} page
 * @returns {{ page: string, language: string, code: string, line: number, heading: string }[]}
 */
export function readBlocks(page) {
    const blocks = [];
    let [heading, open] = ["", undefined];
    for (const [index, text] of readPage(page).split("\n").entries()) {
        const fence = text.trim().startsWith("```");
        if (fence && open) open = undefined;
        else if (fence) blocks.push((open = { page, language: text.trim().slice(3), code: "", line: index + 2, heading }));
        else if (open) open.code += `${text}\n`;
        else if (text.startsWith("#")) heading = text.replace(/^#+ /, "");
    }
    return blocks;
}

/** The code of a page's first block in a language, under a heading if one is given. */
export function findCode(page, language, heading) {
    const found = readBlocks(page).find((block) => block.language === language && (!heading || block.heading === heading));
    if (!found) throw new Error(`${page} has no ${language} block${heading ? ` under "${heading}"` : ""}.`);
    return found.code;
}

/** A recipe's script. That of the heading "Recipes" is the scene.js that the others import. */
export const findRecipe = (heading) => findCode("docs/recipes.md", "js", heading);
