import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { MessageEnd } from "../../../src/surface/precomputeAsync.js";
import type { ExportGlbOptions } from "../exportOptions.js";
import { unwrap, type UnwrapJob, type UnwrapReply } from "./unwrap.js";

/** A worker that is silent for this long gets a warning, not an error: its script may still be on its way. */
const PATIENCE_SECONDS = 10;
const REMEDY = "Its script must load, and call serveUnwrapping(self).";

/** Unwraps one mesh at a time, in a worker if it is given a way to start one. */
export class Unwrapper {
    private worker?: MessageEnd & { terminate(): void };
    private onReply?: (reply: UnwrapReply) => void;
    private warning?: ReturnType<typeof setTimeout>;

    constructor(private readonly options: Pick<ExportGlbOptions, "createWorker" | "signal">) {}

    async unwrap(job: UnwrapJob): Promise<Float32Array> {
        const { createWorker, signal } = this.options;
        signal?.throwIfAborted();
        if (!createWorker) return unwrap(job);
        const worker = (this.worker ??= this.start(createWorker));
        let abort = (): void => undefined;
        try {
            return await new Promise((resolve, reject) => {
                signal?.addEventListener("abort", (abort = (): void => reject(signal.reason)));
                this.onReply = ({ corners, error }): void =>
                    corners ? resolve(corners) : reject(new Error(error ?? "The worker's script must call serveUnwrapping(self)."));
                worker.postMessage(job, []);
            });
        } finally {
            signal?.removeEventListener("abort", abort);
        }
    }

    dispose(): void {
        clearTimeout(this.warning);
        this.worker?.terminate();
    }

    private start(createWorker: NonNullable<ExportGlbOptions["createWorker"]>): MessageEnd & { terminate(): void } {
        const worker = createWorker();
        const warn = (): void => Logger.Warn(`exportGlb has waited ${PATIENCE_SECONDS} seconds for its worker to start. ${REMEDY}`);
        this.warning = setTimeout(warn, 1000 * PATIENCE_SECONDS);
        worker.addEventListener("error", () => this.onReply?.({ error: `The unwrapping worker failed. ${REMEDY}` }));
        worker.addEventListener("message", (event) => {
            const reply = (event as { data: UnwrapReply }).data ?? {};
            clearTimeout(this.warning);
            if (!reply.started) this.onReply?.(reply);
        });
        return worker;
    }
}
