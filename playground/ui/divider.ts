import { SPLITS } from "../look/variants.js";
import type { PageStore } from "../stage/director.js";
import type { Stage } from "../stage/stage.js";
import { arrowStep, clamp, find, onDrag } from "./dom.js";

/** The split view's line, and the names of its sides. */
export function addDivider(store: PageStore): void {
    const [divider, grip] = [find("#divider"), find("#grip")];
    let stage: Stage | undefined;
    let line = 0.5;
    const moveTo = (place: number): void => {
        line = clamp(place, 0.02, 0.98);
        divider.style.left = `${100 * line}%`;
        grip.ariaValueNow = (100 * line).toFixed(0);
        stage?.divide(line);
    };
    onDrag(grip, ({ clientX }) => {
        const { left, width } = find("#view").getBoundingClientRect();
        moveTo((clientX - left) / width);
    });
    grip.onkeydown = (event): void => moveTo(line + 0.02 * arrowStep(event));

    store.subscribe(({ split, own }, view) => {
        stage = view.stage;
        divider.hidden = split === "off" || own;
        find(".left", divider).textContent = SPLITS[split].label;
        find(".right", divider).textContent = SPLITS[split].opposite;
        moveTo(line);
    });
}
