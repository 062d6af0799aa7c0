import fs from "node:fs";
import path from "node:path";
import * as prettier from "prettier";
import { ROOT } from "../scripts/lib/paths.js";

/** Cells, headings first, as an aligned Markdown table. */
export function markdownTable(table) {
    const widths = table[0].map((_, i) => Math.max(3, ...table.map((cells) => cells[i].length)));
    const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
    return [table[0], widths.map((width) => "-".repeat(width)), ...table.slice(1)].map(line).join("\n");
}

/** Replaces what stands between `<!-- measured:name -->` and `<!-- end -->`, for each name that `parts` has. */
export function replaceMeasured(text, parts) {
    return text.replace(/<!-- measured:(\S+) -->.*?<!-- end -->/gs, (old, name) =>
        parts[name] ? `<!-- measured:${name} -->\n\n${parts[name]}\n\n<!-- end -->` : old,
    );
}

/** Rewrites the measured parts of the two pages that hold figures. */
export async function writeMeasured(parts) {
    for (const filepath of ["performance.md", "paper.md"].map((name) => path.join(ROOT, "docs", name))) {
        const text = replaceMeasured(fs.readFileSync(filepath, "utf8"), parts);
        fs.writeFileSync(filepath, await prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath }));
    }
}
