import { isSolid, noisesOf } from "../look/noises.js";
import { changePlacement, type Placement } from "../look/placement.js";
import type { PageStore, View } from "../stage/director.js";
import { Stroke } from "../stage/paint.js";
import { find, onDrag } from "./dom.js";
import { guarded, say } from "./notices.js";

function isAllSolid({ materials }: View): boolean {
    const noises = materials.slice(0, 1).flatMap(noisesOf);
    return noises.length > 0 && noises.every(isSolid);
}

/** "Paint streaks". While it is on, a sheet over the canvas takes the pointer from the camera. */
export function addPaintTool(store: PageStore): void {
    const [button, easel, brush] = [find("#paint"), find("#easel"), find("#brush")];
    const radius = (): number => find<HTMLInputElement>("#brush-size").valueAsNumber;
    let view: View;
    let stroke: Stroke | undefined;
    /** The solid placement that the tool has left, and the flat one that it chose. */
    let switched: { from: Placement; to: Placement } | undefined;

    const setActive = (active: boolean): void => {
        easel.hidden = find("#paint-bar").hidden = !active;
        button.ariaPressed = String(active);
    };
    const removePaint = (): Promise<boolean> => {
        const back = switched?.to === store.state.placement && { placement: switched.from };
        return store.update({ painted: false, ...back });
    };
    const finish = (): unknown => (stroke ? setActive(false) : removePaint());

    button.onclick = guarded(async () => {
        if (!easel.hidden) return finish();
        const isFirst = !store.state.painted;
        const wasSolid = await store.hold(isAllSolid);
        const flat = wasSolid && { placement: changePlacement(store.state.placement, { mapping: "projected" }) };
        if (flat) switched = { from: store.state.placement, to: flat.placement };
        if (isFirst) stroke = undefined;
        if ((isFirst || flat) && !(await store.update({ painted: true, ...flat }))) return;
        if (isAllSolid(view)) throw new Error("Paint needs a flat mapping, and this graph wires a position into its noises.");
        setActive(true);
        if (wasSolid) say("Switched to projected mapping, which takes paint. Drag to comb.");
        else if (isFirst) say("Drag on the model to comb its streaks.");
    });
    find("#paint-done").onclick = guarded(finish);
    find("#paint-clear").onclick = guarded(removePaint);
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

    store.subscribe(({ painted, own }, shown) => {
        view = shown;
        if (!painted || own || isAllSolid(shown)) setActive(false);
    });
}
