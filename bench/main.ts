import { Pane } from "tweakpane";
import { ENGINE_LABELS, type EngineKind } from "../playground/compare/lab/engine.js";
import theme from "../playground/compare/theme.css?raw";
import { benchGpu } from "./gpu/index.js";
import { SECTIONS, summarise, tabulate, type Result, type Section } from "./results.js";

const choices = { engines: "webgl2 webgpu", size: 1024, rounds: 21, rows: "" };
const progress = document.querySelector("progress")!;

function report(state: "busy" | "done" | "failed", text: string): void {
    Object.assign(document.getElementById("status")!, { className: state, textContent: text });
}

function create(tag: string, ...children: (Node | string)[]): HTMLElement {
    const element = document.createElement(tag);
    element.append(...children);
    return element;
}

function showTables(results: Result[]): void {
    const cell = (tag: string, text: string): HTMLElement =>
        Object.assign(create(tag, text.replaceAll("`", "")), { className: text.includes("MISSED") ? "missed" : "" });
    const sections = Object.entries(SECTIONS).flatMap(([section, title]) => {
        const table = tabulate(results, section as Section);
        const lines = table.map((cells, i) => create("tr", ...cells.map((text) => cell(i === 0 ? "th" : "td", text))));
        return lines.length > 0 ? [create("section", create("h2", title), create("table", ...lines))] : [];
    });
    document.getElementById("results")!.replaceChildren(...sections);
}

async function run(): Promise<void> {
    const { engines, size, rounds } = choices;
    const rows = choices.rows.split(/\s+/).filter(Boolean);
    const results: Result[] = [];
    const notes: string[] = [];
    for (const engine of engines.split(" ") as EngineKind[]) {
        report("busy", `Measuring on ${ENGINE_LABELS[engine]}…`);
        progress.removeAttribute("value");
        try {
            const measured = await benchGpu({ engine, size, rounds, rows, onProgress: (share) => (progress.value = share) });
            results.push(...measured.results);
            notes.push(`${ENGINE_LABELS[engine]}: ${measured.gpu}.`);
        } catch (error) {
            notes.push(`${ENGINE_LABELS[engine]}: ${(error as Error).message}`);
        }
        if (results.length > 0) showTables(results);
    }
    if (results.length > 0) report("done", [summarise(results), ...notes].join(" "));
    else report("failed", [`Nothing was measured${rows.length > 0 ? ` of the rows "${rows.join(" ")}"` : ""}.`, ...notes].join(" "));
}

document.head.prepend(create("style", theme));
const pane = new Pane({ container: document.getElementById("controls")! });
pane.addBinding(choices, "engines", { options: { Both: "webgl2 webgpu", WebGL2: "webgl2", WebGPU: "webgpu" } });
pane.addBinding(choices, "size", { label: "frame", options: { "256²": 256, "1024²": 1024, "2048²": 2048, "4096²": 4096 } });
pane.addBinding(choices, "rounds", { min: 1, max: 30, step: 1 });
pane.addBinding(choices, "rows", { label: "only rows (e.g. plane/uv)" });
const button = pane.addButton({ title: "Run" }).on("click", async () => {
    button.disabled = true;
    progress.hidden = false;
    await run();
    button.disabled = false;
    progress.hidden = true;
});
