import { JOBS } from "./jobs.js";

addEventListener("message", async ({ data: { job, input }, ports: [reply] }: MessageEvent<{ job: keyof typeof JOBS; input: never }>) => {
    try {
        reply.postMessage({ result: await JOBS[job](input) });
    } catch (error) {
        reply.postMessage({ error: (error as Error).message });
    }
});
