import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Card } from "./card.js";
import { addControls, defaultChoices } from "./choices.js";
import { addDivider } from "./divider.js";
import { createEngine, describeGpu, type EngineKind } from "./lab/engine.js";
import { measureSides } from "./measureSides.js";
import { CONTENDERS } from "./noises/contenders.js";
import { SplitView } from "./splitView.js";
import theme from "./theme.css?raw";

/** The engine on show, and a hidden one that measures, so that neither disturbs the other's frames. */
interface Engines {
    kind: EngineKind;
    view: SplitView;
    hidden: AbstractEngine;
}

const element = (id: string): HTMLElement => document.getElementById(id)!;
const choices = defaultChoices();
let engines: Engines | undefined;
let time = 0;
let timing = false;
let stale = true;
let work = Promise.resolve();
let latest = new AbortController();

function report(state: "busy" | "done" | "failed", text: string): void {
    Object.assign(element("status"), { className: state, textContent: text });
}

async function startEngines(kind: EngineKind): Promise<Engines> {
    if (engines?.kind === kind) return engines;
    const canvas = document.createElement("canvas");
    const started = { kind, view: new SplitView(await createEngine(kind, canvas)), hidden: await createEngine(kind) };
    engines?.view.engine.dispose();
    engines?.hidden.dispose();
    element("view").querySelector("canvas")!.replaceWith(canvas);
    // Babylon claims every touch, and the page has to scroll.
    canvas.style.touchAction = "pan-y";
    canvas.tabIndex = -1;
    return (engines = started);
}

async function showAndMeasure(signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const chosen = structuredClone(choices);
    report("busy", "Preparing the noises…");
    const { view, hidden } = await startEngines(chosen.engine);
    if (stale) {
        await view.show(chosen);
        stale = signal.aborted;
    }
    chosen.noises.forEach((name, side) => {
        cards[side].reset(name);
        element("view").querySelectorAll(".name")[side].textContent = CONTENDERS[name].label;
    });
    await new Promise(requestAnimationFrame);
    const [width, height] = [view.engine.getRenderWidth(true), view.engine.getRenderHeight(true)];
    const onStep = (step: string): void => {
        timing = step === "frame time";
        report("busy", `Measuring the ${step}…`);
    };
    await measureSides(hidden, chosen, cards, { time, width, height, signal, onStep }).finally(() => (timing = false));
    if (!signal.aborted) report("done", `Frame times are for ${width} × ${height} pixels on ${describeGpu(hidden)}.`);
}

/** Drops the measurement in progress, and starts another when it has let go of the engines. */
function measure(): void {
    latest.abort();
    const { signal } = (latest = new AbortController());
    report("busy", "Preparing the noises…");
    work = work
        .then(() => showAndMeasure(signal))
        .catch((error: Error) => {
            if (!signal.aborted) report("failed", error.message);
        });
}

function rebuild(): void {
    stale = true;
    measure();
}

document.head.prepend(Object.assign(document.createElement("style"), { textContent: theme }));
const cards = (["left", "right"] as const).map(
    (name, side) =>
        new Card(element("cards"), name, choices.noises[side], (noise) => {
            choices.noises[side] = noise;
            rebuild();
        }),
);
const split = addDivider(element("view"), element("divider"));
addControls(element("controls"), choices, { rebuild, measure });

let lastFrame = performance.now();
requestAnimationFrame(function frame(now) {
    requestAnimationFrame(frame);
    if (choices.moving && !timing) time += Math.min(Math.max(now - lastFrame, 0), 100) / 1000;
    lastFrame = now;
    if (!timing) engines?.view.draw(time, split());
});
rebuild();
