import type { NoiseOptions, Spectrum } from "babylon-anisotropic-noise";
import { analyse } from "../analysis/analyse.js";
import { isTwin } from "../look/followPaint.js";
import { blockIds, noiseName } from "../look/graphControls.js";
import { isWarp, noisesOf, optionsOf } from "../look/noises.js";
import { usableOptions } from "../look/placement.js";
import type { PageStore, View } from "../stage/director.js";
import { find } from "./dom.js";
import { report } from "./notices.js";
import { drawPlots } from "./plots.js";
import { SpectrumPad } from "./spectrumPad.js";

/** One noise of the look. */
interface Subject {
    name: string;
    options: NoiseOptions;
    /** The control that holds its spectrum, if it can have one. */
    spectrumId?: string;
}

function subjectsOf({ state: { look, placement, own }, materials: [material] }: View): Subject[] {
    if (own) return [];
    if (look.source === "options")
        return [{ name: "noise", options: { ...usableOptions(look.values, placement), flowMap: undefined }, spectrumId: "spectrum" }];
    const ids = blockIds(material);
    return noisesOf(material)
        .filter((sum) => !isTwin(sum))
        .map((sum) => {
            const weights = sum.distortionWeights.sourceBlock;
            const name = `${noiseName(ids.get(sum)!)}${isWarp(sum) ? " (warp)" : ""}`;
            return { name, options: optionsOf(sum), spectrumId: weights ? `${ids.get(weights)}.spectrum` : undefined };
        });
}

/** Live plots of one of the look's noises, and its target spectrum to draw. They cost nothing while the tab is hidden. */
export function addSpectrumTab(store: PageStore): void {
    const [tab, plots] = [find("#spectrum-tab"), find("#plots")];
    const [menu, clear] = [find<HTMLSelectElement>("#noise"), find<HTMLButtonElement>("#spectrum-clear")];
    let view: View | undefined;
    let subject: Subject | undefined;
    let plotted = "";

    const setSpectrum = (spectrum?: Spectrum): void => {
        if (subject?.spectrumId) void store.setValue(subject.spectrumId, spectrum);
    };
    const pad = new SpectrumPad(find("#pad"), setSpectrum);

    /** One measurement runs at a time, and the next is of whatever is current by then. */
    async function plot(): Promise<void> {
        if (plots.ariaBusy === "true") return;
        plots.ariaBusy = "true";
        while (subject && plotted !== JSON.stringify(subject.options)) {
            plotted = JSON.stringify(subject.options);
            await analyse("measure", subject.options).then(drawPlots, report);
        }
        plots.ariaBusy = "false";
    }

    function refresh(): void {
        if (tab.hidden || !view) return;
        const subjects = subjectsOf(view);
        subject = subjects.find(({ name }) => name === menu.value) ?? subjects[0];
        menu.replaceChildren(...subjects.map(({ name }) => new Option(name, name, false, name === subject?.name)));
        menu.hidden = subjects.length < 2;
        find("#no-noise").hidden = !!subject || view.state.own;
        find("#no-look").hidden = !view.state.own;
        find("#spectrum-tools").hidden = !subject;
        if (!subject) return;
        find("#drawing").hidden = !subject.spectrumId;
        clear.disabled = !Object.hasOwn(view.state.look.values, subject.spectrumId ?? "");
        const { values } = view.state.look;
        const { mapping, spectrum, octaves, persistence, orientations } = subject.options;
        // The pad holds on to the directions that a solid has set aside.
        const drawn = { spectrum: values[subject.spectrumId ?? ""] ?? spectrum, orientations: values.orientations ?? orientations };
        pad.show({ octaves, persistence, ...drawn } as NoiseOptions, mapping !== "solid");
        find("#pad-refusal").hidden = mapping !== "solid";
        void plot();
    }

    clear.onclick = (): void => setSpectrum(undefined);
    menu.onchange = refresh;
    tab.addEventListener("show", refresh);
    store.subscribe((_, shown) => {
        view = shown;
        refresh();
    });
}
