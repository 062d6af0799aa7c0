// The entry "babylon-anisotropic-noise/export/worker". It is apart from exportGlb's, or Vite would put Babylon's exporter in the worker.
import type { MessageEnd } from "../../src/surface/precomputeAsync.js";
import { unwrap, type UnwrapJob, type UnwrapReply } from "./atlas/unwrap.js";

/**
 * Makes a worker unwrap meshes for `exportGlb`.
 * @example import { serveUnwrapping } from "babylon-anisotropic-noise/export/worker"; serveUnwrapping(self);
 */
export function serveUnwrapping(scope: MessageEnd): void {
    const reply = (message: UnwrapReply, ...transfer: ArrayBuffer[]): void => scope.postMessage(message, transfer);
    scope.addEventListener("message", (event) => {
        reply({ started: true });
        unwrap((event as { data: UnwrapJob }).data).then(
            (corners) => reply({ corners }, corners.buffer),
            (error: Error) => reply({ error: error.message }),
        );
    });
}
