import fs from "node:fs";
import path from "node:path";
import { PAGES, readBlocks, readPage } from "../../scripts/docs/codeBlocks.js";
import { withTables } from "../../scripts/docs/optionTables.js";
import { ROOT } from "../../scripts/lib/paths.js";
import { NOISE_MASKS, NOISE_OPTIONS } from "../../src/index.js";
import { NOISE_LAYER_OPTIONS } from "../../src/layers/layerOptions.js";
import { NOISE_LAYER_PRESETS } from "../../src/layers/layerPresets.js";

const MANIFEST = JSON.parse(readPage("package.json"));
const exists = (file: string): boolean => fs.existsSync(path.join(ROOT, file));
const withoutBlocks = (page: string): string => readPage(page).replaceAll(/```.*?```/gs, "");

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
    const headings = withoutBlocks(page).match(/(?<=^#+ ).*/gm) ?? [];
    return headings.map((heading) =>
        heading
            .toLowerCase()
            .replaceAll(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
    );
}

function isBroken(page: string, link: string): boolean {
    const [file, anchor] = link.split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    return !exists(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

describe.each(PAGES)("%s", (page: string) => {
    test("has the tables of the declarations (node scripts/writeOptionTables.js rewrites them)", () => {
        const text = readPage(page);
        expect(text).toBe(withTables(text, { NOISE_OPTIONS, NOISE_MASKS, NOISE_LAYER_OPTIONS, NOISE_LAYER_PRESETS }));
    });

    test("links to pages, headings and pictures that exist", () => {
        const links = withoutBlocks(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
        expect(links.filter((link) => isBroken(page, link))).toEqual([]);
    });

    test("names commands and a tarball that exist", () => {
        const named = (pattern: RegExp): string[] => readPage(page).match(pattern) ?? [];
        expect(named(/(?<=npm run )[\w:]+/g).filter((script) => !(script in MANIFEST.scripts))).toEqual([]);
        expect(named(/(?<=node )scripts\/[\w/]+\.js/g).filter((file) => !exists(file))).toEqual([]);
        expect(named(/[\w.-]+\.tgz/g).filter((file) => file !== `${MANIFEST.name}-${MANIFEST.version}.tgz`)).toEqual([]);
    });
});

test.each([
    ["docs/options.md", NOISE_OPTIONS],
    ["docs/layers.md", NOISE_LAYER_OPTIONS],
])("%s has a row for every option", (page, options) => {
    for (const name of Object.keys(options)) expect(readPage(page)).toContain(`| \`${name}\` |`);
});

test("the README links to every page", () => {
    expect(PAGES.filter((page: string) => page !== "README.md" && !readPage("README.md").includes(`(${page})`))).toEqual([]);
});

test("each block of the README and the recipes is in a language that a test checks", () => {
    const blocks = ["README.md", "docs/recipes.md"].flatMap(readBlocks);
    expect([...new Set(blocks.map(({ language }) => language))].sort()).toEqual(["html", "js", "sh"]);
});
