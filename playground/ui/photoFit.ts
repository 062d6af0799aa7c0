import { analyse } from "../analysis/analyse.js";
import { changePlacement } from "../look/placement.js";
import type { PageStore } from "../stage/director.js";
import { find } from "./dom.js";
import { runJob, say } from "./notices.js";

const card = find("#fit");

/** Fits a noise to a photo, puts it on the model, and shows the two side by side. */
export async function fitPhoto(store: PageStore, file: File): Promise<void> {
    const { options, photo, noise } = await runJob(`Fitting ${file.name}`, async ({ signal }) => {
        const fit = await analyse("fit", file).catch((error: Error) => error);
        signal.throwIfAborted();
        if (fit instanceof Error) throw new Error(`${file.name} cannot be fitted. ${fit.message}`);
        return fit;
    });
    const wasSolid = store.state.placement.mapping === "solid";
    const placement = changePlacement(store.state.placement, wasSolid ? { mapping: "auto" } : {});
    if (!(await store.update({ look: { source: "options", values: { ...options } }, placement }))) return;
    card.querySelectorAll("canvas").forEach((canvas, side) => {
        const picture = [photo, noise][side];
        Object.assign(canvas, { width: picture.width, height: picture.height });
        canvas.getContext("2d")!.putImageData(picture, 0, 0);
    });
    find("figcaption", card).textContent = file.name;
    card.hidden = false;
    if (store.state.painted)
        say("Where you have painted, the grain follows that. For the photo's own, choose Paint streaks, then Remove paint.");
    else if (wasSolid) say("Switched to auto mapping: the directions of a photo's grain need a flat one.");
}

/** The photo goes when it is closed, or its fit does. */
export function addPhotoCard(store: PageStore): void {
    find(".close", card).onclick = (): unknown => (card.hidden = true);
    store.subscribe(({ look, own }) => {
        if (own || look.source !== "options" || !look.values.spectrum) card.hidden = true;
    });
}
