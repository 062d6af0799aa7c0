import { arrowStep, find } from "./dom.js";

const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

/** Shows one panel, and sends it a "show" event. */
export function showTab(id: string): void {
    for (const tab of tabs) {
        const panel = find(`#${tab.getAttribute("aria-controls")}`);
        panel.hidden = panel.id !== id;
        tab.ariaSelected = String(!panel.hidden);
    }
    find(`#${id}`).dispatchEvent(new Event("show"));
}

export function addTabs(): void {
    tabs.forEach((tab, index) => {
        tab.onclick = (): void => showTab(tab.getAttribute("aria-controls")!);
        tab.onkeydown = (event): void => tabs[index + arrowStep(event)]?.focus();
    });
}
