/** Tweakpane's slider track. panel.css lets a touch on it pan the page up and down. */
const TRACK = ".tp-sldv_t";
/** How far a finger goes sideways before it means to slide, in CSS pixels. */
const SLOP = 8;

const trackOf = ({ target }: Event): Element | null => (target instanceof Element ? target.closest(TRACK) : null);

/**
 * Tweakpane takes every touch on a slider, so that scrolling past one would set it. This hides touches from it, and hands it a
 * sideways drag as clicks. The browser does the same for a tap.
 */
export function addTouchSliders(): void {
    for (const type of ["touchstart", "touchmove", "touchend"]) {
        addEventListener(type, (event) => trackOf(event) && event.stopPropagation(), { capture: true, passive: true });
    }
    let startX = 0;
    let isSliding = false;
    addEventListener("pointerdown", ({ clientX }) => ([startX, isSliding] = [clientX, false]));
    addEventListener("pointermove", (event) => {
        const track = event.pointerType === "touch" && trackOf(event);
        if (!track) return;
        const { clientX, clientY } = event;
        isSliding ||= Math.abs(clientX - startX) > SLOP;
        if (!isSliding) return;
        for (const type of ["mousedown", "mouseup"])
            track.dispatchEvent(new MouseEvent(type, { clientX, clientY, view: window, bubbles: true }));
    });
}
