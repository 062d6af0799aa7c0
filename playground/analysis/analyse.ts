import type { JOBS } from "./jobs.js";

type Jobs = typeof JOBS;

/** The worker, and a promise that rejects if it fails. All the jobs that it was given then end. */
let running: { worker: Worker; failure: Promise<never> } | undefined;

function startWorker(): NonNullable<typeof running> {
    const worker = new Worker(new URL("./analysisWorker.js", import.meta.url));
    const failure = new Promise<never>((_, reject) => {
        worker.onerror = (event): void => {
            event.preventDefault();
            worker.terminate();
            running = undefined;
            reject(new Error(`The analysis worker's script failed to ${event.message ? `run (${event.message})` : "load"}.`));
        };
    });
    return { worker, failure };
}

/** Runs a job off the main thread. Jobs take turns. */
export function analyse<Name extends keyof Jobs>(job: Name, input: Parameters<Jobs[Name]>[0]): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    running ??= startWorker();
    const { worker, failure } = running;
    const { port1, port2 } = new MessageChannel();
    worker.postMessage({ job, input }, [port2]);
    return new Promise((resolve, reject) => {
        failure.catch(reject);
        port1.onmessage = ({ data }): void => {
            port1.close();
            if ("error" in data) reject(new Error(data.error));
            else resolve(data.result);
        };
    });
}
