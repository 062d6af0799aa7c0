import type { MessageEnd } from "../../../src/surface/precomputeAsync.js";
import type { ExportGlbOptions } from "../exportOptions.js";
import { unwrap, type UnwrapJob } from "./unwrap.js";

interface Reply {
    corners?: Float32Array;
    error?: string;
}

/**
 * Makes a worker unwrap meshes for `exportGlb`.
 * @example import { serveUnwrapping } from "babylon-anisotropic-noise/export"; serveUnwrapping(self);
 */
export function serveUnwrapping(scope: MessageEnd): void {
    const reply = (message: Reply, ...transfer: ArrayBuffer[]): void => scope.postMessage(message, transfer);
    scope.addEventListener("message", (event) => {
        unwrap((event as { data: UnwrapJob }).data).then(
            (corners) => reply({ corners }, corners.buffer),
            (error: Error) => reply({ error: error.message }),
        );
    });
}

/** Unwraps one mesh at a time, in a worker if it is given a way to start one. */
export class Unwrapper {
    private worker?: MessageEnd & { terminate(): void };
    private onReply?: (reply: Reply) => void;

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
        this.worker?.terminate();
    }

    private start(createWorker: NonNullable<ExportGlbOptions["createWorker"]>): MessageEnd & { terminate(): void } {
        const worker = createWorker();
        const error = "The unwrapping worker failed. Its script must load, and call serveUnwrapping(self).";
        worker.addEventListener("error", () => this.onReply?.({ error }));
        worker.addEventListener("message", (event) => this.onReply?.((event as { data: Reply }).data ?? {}));
        return worker;
    }
}
