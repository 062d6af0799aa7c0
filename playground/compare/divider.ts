const KEY_STEPS: Record<string, number> = { ArrowLeft: -0.02, ArrowRight: 0.02, Home: -1, End: 1 };

/** Lets the pointer, anywhere on `view`, and the keyboard, on `handle`, move the dividing line. Returns its place, from 0 to 1. */
export function addDivider(view: HTMLElement, handle: HTMLElement): () => number {
    let split = 0.5;
    const moveTo = (place: number): void => {
        split = Math.min(Math.max(place, 0), 1);
        view.style.setProperty("--split", `${100 * split}%`);
        handle.setAttribute("aria-valuenow", (100 * split).toFixed(0));
    };
    const follow = ({ clientX, pointerId }: PointerEvent): void => {
        const { left, width } = view.getBoundingClientRect();
        if (view.hasPointerCapture(pointerId)) moveTo((clientX - left) / width);
    };
    view.addEventListener("pointerdown", (event) => {
        view.setPointerCapture(event.pointerId);
        // A finger may be about to scroll the page, so it moves the line only once it drags.
        if (event.pointerType !== "touch") follow(event);
    });
    view.addEventListener("pointermove", follow);
    handle.addEventListener("keydown", (event) => {
        if (!(event.key in KEY_STEPS)) return;
        event.preventDefault();
        moveTo(split + KEY_STEPS[event.key]);
    });
    moveTo(split);
    return () => split;
}
