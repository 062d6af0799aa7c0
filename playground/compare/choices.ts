import { Pane } from "tweakpane";
import { ENGINE_LABELS, type EngineKind } from "./lab/engine.js";
import type { StageName } from "./lab/stages.js";
import type { ContenderName } from "./noises/contenders.js";
import type { NoiseSettings } from "./noises/graph.js";

/** All that the visitor chooses. */
export interface Choices {
    noises: [left: ContenderName, right: ContenderName];
    stage: StageName;
    settings: NoiseSettings;
    engine: EngineKind;
    moving: boolean;
    /** The side of a drawn pixel, in CSS pixels. */
    pixelSize: number;
}

/** What the page does when a control is used. */
export interface Actions {
    /** The picture has to be made and measured anew. */
    rebuild(): void;
    /** The same noises have to be measured at the camera's present place. */
    measure(): void;
}

const STAGE_OPTIONS: Record<string, StageName> = {
    "Floor to the horizon": "horizon",
    "Grazing floor": "floor",
    Tunnel: "tunnel",
    Sphere: "sphere",
};

/** The choices that the page opens with. */
export function defaultChoices(): Choices {
    return {
        noises: ["anisotropic4", "perlin"],
        stage: "horizon",
        settings: { frequency: 2, octaves: 5, persistence: 0.8, filterWidth: 0.6 },
        engine: "webgl2",
        moving: !matchMedia("(prefers-reduced-motion: reduce)").matches,
        pixelSize: 1,
    };
}

/** Adds the controls that both sides share. */
export function addControls(container: HTMLElement, choices: Choices, actions: Actions): void {
    const pane = new Pane({ container });
    // A slider fires all along its drag, and shaders are compiled only at its end.
    const rebuild = ({ last }: { last: boolean }): void => {
        if (last) actions.rebuild();
    };
    const engines = Object.entries(ENGINE_LABELS).map(([value, text]) => ({ value, text }));

    const view = pane.addFolder({ title: "View" });
    view.addBinding(choices, "stage", { label: "scene", options: STAGE_OPTIONS }).on("change", rebuild);
    view.addBinding(choices, "moving", { label: "move camera" });
    view.addBinding(choices, "pixelSize", { label: "pixel size", options: { "1×": 1, "2×": 2, "4×": 4 } }).on("change", rebuild);
    view.addBinding(choices, "engine", { options: engines }).on("change", rebuild);

    const noise = pane.addFolder({ title: "Both noises" }).on("change", rebuild);
    noise.addBinding(choices.settings, "frequency", { min: 0.5, max: 16, step: 0.1 });
    noise.addBinding(choices.settings, "octaves", { min: 1, max: 7, step: 1 });
    noise.addBinding(choices.settings, "persistence", { min: 0.2, max: 1, step: 0.05 });
    noise.addBinding(choices.settings, "filterWidth", { label: "filter width", min: 0.3, max: 1.5, step: 0.05 });

    pane.addButton({ title: "Measure from here" }).on("click", actions.measure);
}
