import { creasePasses } from "./creases/precomputeCreases.js";
import { checkMeshSize, type MeshArrays } from "./meshArrays.js";
import { surfacePasses } from "./precompute.js";
import type { SurfaceData } from "./surfaceData.js";

/** Either end of a channel to a worker: a `Worker`, its global scope, or a `MessagePort`. */
export interface MessageEnd {
    postMessage(message: unknown, transfer: ArrayBuffer[]): void;
    addEventListener(type: string, listener: (event: object) => void): void;
}

/** How `precomputeSurfaceAsync` runs. */
export interface PrecomputeOptions {
    /** Also finds the edges and cavities, for masks. Default false. */
    creases?: boolean;
    /** Called with 0 to 1. */
    onProgress?: (progress: number) => void;
    /** Cancels the work; the promise then rejects with the signal's reason. */
    signal?: AbortSignal;
    /**
     * Starts a worker whose script calls `serveSurfaces(self)`. It is terminated when the job ends.
     * Without one the work is done on this thread, in several passes with pauses between them.
     */
    createWorker?: () => MessageEnd & { terminate(): void };
}

/** Creases take about ten times as long as all else. */
const SHARE_BEFORE_CREASES = 0.1;

interface Reply {
    progress?: number;
    surface?: SurfaceData;
    error?: string;
}

/**
 * Makes a worker answer `precomputeSurfaceAsync`.
 * @example import { serveSurfaces } from "babylon-anisotropic-noise/core"; serveSurfaces(self);
 */
export function serveSurfaces(scope: MessageEnd): void {
    const reply = (message: Reply, ...transfer: ArrayBuffer[]): void => scope.postMessage(message, transfer);
    scope.addEventListener("message", (event) => {
        const { creases, ...mesh } = (event as { data: MeshArrays & { creases?: boolean } }).data;
        precomputeSurfaceAsync(mesh, { creases, onProgress: (progress) => reply({ progress }) }).then(
            (surface) => reply({ surface }, surface.records.buffer as ArrayBuffer),
            (error: Error) => reply({ error: error.message }),
        );
    });
}

/** `precomputeSurface` without blocking, with progress and cancellation. */
export async function precomputeSurfaceAsync(mesh: MeshArrays, options: PrecomputeOptions = {}): Promise<SurfaceData> {
    const { creases, onProgress, signal, createWorker } = options;
    signal?.throwIfAborted();
    checkMeshSize(mesh.positions?.length / 3, (mesh.indices?.length ?? 0) / 3);
    if (createWorker) return runInWorker(mesh, createWorker(), options);
    const run = async <Result>(passes: Generator<number, Result>, from: number, to: number): Promise<Result> => {
        for (;;) {
            const pass = passes.next();
            onProgress?.(pass.done ? to : from + (to - from) * pass.value);
            if (pass.done) return pass.value;
            await new Promise((resolve) => setTimeout(resolve));
            signal?.throwIfAborted();
        }
    };
    const surface = await run(surfacePasses(mesh), 0, creases ? SHARE_BEFORE_CREASES : 1);
    return creases ? { ...surface, creases: await run(creasePasses(mesh), SHARE_BEFORE_CREASES, 1) } : surface;
}

async function runInWorker(
    { positions, indices, uvs }: MeshArrays,
    worker: MessageEnd & { terminate(): void },
    { creases, onProgress, signal }: PrecomputeOptions,
): Promise<SurfaceData> {
    let abort = (): void => undefined;
    try {
        return await new Promise((resolve, reject) => {
            signal?.addEventListener("abort", (abort = (): void => reject(signal.reason)));
            worker.addEventListener("error", () =>
                reject(new Error("The surface worker failed. Its script must load, and call serveSurfaces(self).")),
            );
            worker.addEventListener("message", (event) => {
                const { progress, surface, error } = (event as { data: Reply }).data;
                if (surface) resolve(surface);
                else if (error) reject(new RangeError(error));
                else onProgress?.(progress ?? 0);
            });
            worker.postMessage({ positions, indices, uvs, creases }, []);
        });
    } finally {
        signal?.removeEventListener("abort", abort);
        worker.terminate();
    }
}
