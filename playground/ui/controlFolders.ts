import { type FolderApi, Pane } from "tweakpane";
import type { Control } from "../look/control.js";
import { addControl } from "./addControl.js";
import { create } from "./dom.js";

/** What the folders tell their owner. */
export interface ControlEvents<Shown> {
    /** With `redraw`, the control becomes another widget. */
    set(control: Shown, value: unknown, redraw?: boolean): void;
    /** For a control that is `resettable`. */
    reset?(control: Shown): void;
    /** Whether a folder is open until the user says otherwise. */
    startsOpen(title: string, index: number): boolean;
}

interface Folder {
    api: FolderApi;
    rows: Map<string, HTMLElement | undefined>;
    /** The values that its widgets were made with. Nothing once the user has changed one. */
    drawn?: string;
}

/** Controls, in a folder for each group. Only the folders whose values have changed are drawn anew. */
export class ControlFolders<Shown extends Control> {
    private readonly pane: Pane;
    private readonly folders = new Map<string, Folder>();
    private readonly expanded = new Map<string, boolean>();
    private touched?: Folder;

    constructor(
        container: HTMLElement,
        private readonly events: ControlEvents<Shown>,
    ) {
        this.pane = new Pane({ container });
    }

    /** @param isEcho Whether this is only the result of a widget's own change. That widget may be being dragged, so it stays. */
    show(controls: readonly Shown[], isEcho: boolean): void {
        const scroller = this.pane.element.closest("[role=tabpanel]");
        const scrollTop = scroller?.scrollTop ?? 0;
        const titles = [...new Set(controls.map(({ group }) => group))];
        if (titles.join("\n") !== [...this.folders.keys()].join("\n")) this.makeFolders(titles);
        for (const [title, folder] of this.folders) {
            const own = controls.filter(({ group }) => group === title);
            const values = JSON.stringify(own.map(({ id, label, spec, value }) => [id, label, spec, value]));
            if (values !== folder.drawn && !(isEcho && folder === this.touched)) {
                this.fill(folder, own);
                folder.drawn = values;
            }
            for (const control of own) this.mark(folder.rows.get(control.id), control);
        }
        if (scroller) scroller.scrollTop = scrollTop;
    }

    private makeFolders(titles: string[]): void {
        for (const { api } of this.folders.values()) api.dispose();
        this.folders.clear();
        titles.forEach((title, index) => {
            const api = this.pane.addFolder({ title, expanded: this.expanded.get(title) ?? this.events.startsOpen(title, index) });
            api.on("fold", ({ expanded }) => this.expanded.set(title, expanded));
            api.element.classList.toggle("untitled", !title);
            this.folders.set(title, { api, rows: new Map() });
        });
    }

    private fill(folder: Folder, controls: Shown[]): void {
        const { api, rows } = folder;
        for (const blade of api.children) blade.dispose();
        rows.clear();
        for (const control of controls) {
            const first = api.children.length;
            addControl(api, control, (value, redraw) => {
                folder.drawn = undefined;
                this.touched = folder;
                this.events.set(control, value, redraw);
            });
            rows.set(control.id, api.children[first]?.element);
        }
    }

    /** Dims a control that has no effect at present, and says why; it can still be set. Offers to take a change back. */
    private mark(row: HTMLElement | undefined, control: Shown): void {
        row?.classList.toggle("heads", !!control.heads);
        const label = row?.querySelector(".tp-lblv_l, .ramp .name");
        if (!label) return;
        if (control.idle) label.setAttribute("data-idle", control.idle);
        else label.removeAttribute("data-idle");
        label.querySelector(".undo")?.remove();
        if (!control.resettable) return;
        const title = `Reset ${control.label}`;
        label.append(create("button", { className: "undo", title, ariaLabel: title, onclick: () => this.events.reset?.(control) }));
    }
}
