import type { PageStore } from "../stage/director.js";
import { find } from "./dom.js";

/** The cut block's slider, and the button that sets the cut moving. */
export function addCutBar(store: PageStore): void {
    const [slider, play] = [find<HTMLInputElement>("#cut"), find("#cut-play")];

    store.subscribe((_, { stage, model: { cut, container } }) => {
        find("#cut-bar").hidden = !cut;
        if (!cut) return;
        const [motion] = container.animationGroups;
        const refresh = (): void => {
            slider.valueAsNumber = cut.at;
            play.ariaPressed = String(motion.isPlaying);
        };
        cut.onMove = refresh;
        slider.oninput = (): void => {
            motion.pause();
            cut.at = slider.valueAsNumber;
            stage.invalidate();
        };
        play.onclick = (): void => {
            if (motion.isPlaying) motion.pause();
            else motion.play(true);
            refresh();
        };
        refresh();
    });
}
