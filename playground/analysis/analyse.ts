import type { JOBS } from "./jobs.js";

type Jobs = typeof JOBS;

let worker: Worker | undefined;

/** Runs a job off the main thread. Jobs take turns. */
export function analyse<Name extends keyof Jobs>(job: Name, input: Parameters<Jobs[Name]>[0]): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const running = (worker ??= new Worker(new URL("./analysisWorker.js", import.meta.url)));
    const { port1, port2 } = new MessageChannel();
    running.postMessage({ job, input }, [port2]);
    return new Promise((resolve, reject) => {
        running.onerror = (): void => {
            worker = undefined;
            reject(new Error("The analysis worker failed to run."));
        };
        port1.onmessage = ({ data }): void => {
            port1.close();
            if ("error" in data) reject(new Error(data.error));
            else resolve(data.result);
        };
    });
}
