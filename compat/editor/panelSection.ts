import type { EditorState } from "./editorState.js";

/**
 * The editor's panel has fields only for numbers, lists and switches, and no place for others. This keeps `section` below them.
 * @param onSelect Is told the block that is selected, if one is.
 */
export function addPanelSection(state: EditorState, section: HTMLElement, onSelect: (block: unknown) => void): void {
    const { hostDocument: page, lockObject, stateManager } = state;
    section.addEventListener("focusin", () => (lockObject.lock = true));
    section.addEventListener("focusout", () => (lockObject.lock = false));
    stateManager.onSelectionChangedObservable.add((event) => onSelect(event?.selection?.content?.data));

    // React makes a new panel for each selection.
    new MutationObserver(() => {
        if (!section.isConnected) page.querySelector("#propertyTab > :last-child")?.append(section);
    }).observe(page.body, { childList: true, subtree: true });
}

/**
 * The editor's own fields assign whatever is typed, and what a block throws then surfaces on the app's window. This catches it.
 * @param show Is told the message, or "" when the user types again.
 * @returns A function that stops listening to the app's window.
 */
export function catchRefusedValues({ hostDocument: page }: EditorState, show: (message: string) => void): () => void {
    let typing = false;
    const onInput = (): void => {
        show("");
        typing = true;
        setTimeout(() => (typing = false));
    };
    const onError = (event: ErrorEvent): void => {
        if (!typing || !(event.error instanceof RangeError)) return;
        show(event.error.message);
        event.preventDefault();
    };
    page.addEventListener("input", onInput, { capture: true });
    addEventListener("error", onError);
    return () => removeEventListener("error", onError);
}
