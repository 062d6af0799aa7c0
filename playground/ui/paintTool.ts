import type { PageStore, View } from "../stage/director.js";
import { Stroke } from "../stage/paint.js";
import { find, onDrag } from "./dom.js";
import { guarded, say } from "./notices.js";

/** "Paint streaks". While it is on, a sheet over the canvas takes the pointer from the camera. */
export function addPaintTool(store: PageStore): void {
    const [button, easel, brush] = [find("#paint"), find("#easel"), find("#brush")];
    const radius = (): number => find<HTMLInputElement>("#brush-size").valueAsNumber;
    let view: View;
    let stroke: Stroke | undefined;

    const setActive = (active: boolean): void => {
        easel.hidden = find("#paint-bar").hidden = !active;
        button.ariaPressed = String(active);
    };
    button.onclick = guarded(async () => {
        if (!easel.hidden) return setActive(false);
        const isFirst = !store.state.painted;
        if (isFirst && !(await store.update({ painted: true }))) return;
        setActive(true);
        if (isFirst) say("Drag on the model to comb its streaks.");
    });
    find("#paint-done").onclick = (): void => setActive(false);
    find("#paint-clear").onclick = guarded(() => store.update({ painted: false }));
    find("#edit").addEventListener("click", () => setActive(false));

    onDrag(
        easel,
        ({ offsetX, offsetY }) => stroke?.moveTo(offsetX, offsetY, radius()),
        ({ offsetX, offsetY }) => (stroke = new Stroke(view.stage, view.model, [offsetX, offsetY])),
    );
    easel.onlostpointercapture = (): void => stroke?.end();
    easel.onpointermove = ({ offsetX, offsetY }): void => {
        Object.assign(brush.style, { left: `${offsetX}px`, top: `${offsetY}px`, width: `${2 * radius()}px`, height: `${2 * radius()}px` });
    };

    store.subscribe(({ painted }, shown) => {
        view = shown;
        if (!painted) setActive(false);
    });
}
