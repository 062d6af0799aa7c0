import type { PageStore } from "../stage/director.js";

/** Tells the stage when anything on the page is dragged. A double click takes the camera back to where it started. */
export function addGestures(store: PageStore): void {
    store.subscribe((_, { stage, model }) => {
        window.onpointerdown = window.onpointerup = window.onpointercancel = ({ type }): void => stage.setDragging(type === "pointerdown");
        stage.canvas.ondblclick = (): void => stage.frame(model);
    });
}
