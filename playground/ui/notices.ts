import type { RunJob } from "../stage/director.js";
import { find, instantiate } from "./dom.js";

const SHORT_MESSAGE_MS = 2500;
const message = find("#message");
let timer = 0;

function show(text: string, failed: boolean): void {
    clearTimeout(timer);
    find("p", message).textContent = text;
    message.classList.toggle("failed", failed);
    message.hidden = false;
}

export function dismiss(): void {
    message.hidden = true;
}

/** Says something for as long as it takes to read. */
export function say(text: string): void {
    show(text, false);
    timer = window.setTimeout(dismiss, SHORT_MESSAGE_MS + 50 * text.length);
}

/** Shows what went wrong, until it is dismissed. Cancelling is no failure. */
export function report(error: unknown): void {
    if ((error as Error)?.name === "AbortError") say("Cancelled.");
    else show(error instanceof Error ? error.message : String(error), true);
}

/** An event handler that reports its failure. */
export function guarded<Arguments extends unknown[]>(action: (...given: Arguments) => unknown): (...given: Arguments) => Promise<void> {
    return async (...given) => {
        dismiss();
        try {
            await action(...given);
        } catch (error) {
            report(error);
        }
    };
}

export const runJob: RunJob = async (label, job) => {
    const card = find("#notices").appendChild(instantiate("#job"));
    const bar = find<HTMLProgressElement>("progress", card);
    const controller = new AbortController();
    find("span", card).textContent = `${label}…`;
    find("button", card).onclick = (): void => {
        controller.abort();
        card.remove();
    };
    try {
        return await job({ signal: controller.signal, onProgress: (fraction) => (bar.value = fraction) });
    } finally {
        card.remove();
    }
};

find("button", message).onclick = dismiss;
