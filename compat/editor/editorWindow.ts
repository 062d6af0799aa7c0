/** The editor asks a font service for these two families; installed fonts stand in. */
const FONTS = ["acumin-pro", "acumin-pro-condensed"].map(
    (family) => `@font-face{font-family:${family};src:local(Arial),local(Roboto),local("Liberation Sans"),local("DejaVu Sans")}`,
);
const FILL_WINDOW = "html,body,body>div{height:100%;margin:0;overflow:hidden}";
/** The logo is not loaded, and the button would open a window that we cannot keep offline. */
const HIDE_REMOTE = "#logo,#preview-new-window{visibility:hidden}";

/** A window of the editor's own. */
export interface EditorWindow {
    view: Window & typeof globalThis;
    root: HTMLElement;
    remove(): void;
}

function openView(host: HTMLElement | undefined): [Window | null, () => void] {
    if (!host) {
        const popup = window.open("", "", "width=1400,height=850");
        return [popup, () => popup?.close()];
    }
    if (!host.isConnected) throw new Error("hostElement must be in the document before the editor opens in it.");
    const frame = host.appendChild(host.ownerDocument.createElement("iframe"));
    frame.title = "Node Material Editor";
    frame.style.cssText = "display:block;width:100%;height:100%;border:0";
    return [frame.contentWindow, () => frame.remove()];
}

/** Importing the editor adds its style sheets to the page. They are the ones with a type, which few others still state. */
function editorStyles(): string[] {
    const texts = (selector: string): string[] => Array.from(document.querySelectorAll(selector), (style) => style.textContent ?? "");
    const typed = texts("style[type]");
    return typed.some((text) => text.includes("#node-editor-graph-root")) ? typed : texts("style");
}

/** The panel's logo is an image on Babylon's site, and React sets it in both ways. Only this window's images are affected. */
function dropRemoteLogo(view: EditorWindow["view"]): void {
    const image = view.HTMLImageElement.prototype;
    image.setAttribute = function (name, value): void {
        if (this.id !== "logo" || name !== "src") view.Element.prototype.setAttribute.call(this, name, value);
    };
    Object.defineProperty(image, "src", {
        set(this: HTMLImageElement, value: string) {
            this.setAttribute("src", value);
        },
    });
}

/**
 * Makes an iframe that fills `host`, or a pop-up. The editor never removes the listeners that it puts on its document, and it
 * expects to fill the window, so it cannot share one with an app.
 */
export function createEditorWindow(host: HTMLElement | undefined): EditorWindow {
    const [opened, remove] = openView(host);
    if (!opened) throw new Error("The browser blocked the editor's pop-up. Open it from a click, or pass a hostElement.");
    const view = opened as EditorWindow["view"];
    const page = view.document;
    // Writing also keeps Firefox from replacing the blank document a moment later.
    page.write("<!doctype html><title>Node Material Editor</title><body><div></div>");
    page.close();
    for (const text of [...editorStyles(), ...FONTS, FILL_WINDOW, HIDE_REMOTE])
        page.head.appendChild(page.createElement("style")).textContent = text;
    dropRemoteLogo(view);
    return { view, root: page.querySelector("div")!, remove };
}
