// The page's side of the tests of an export's course, on a scene that is quick to bake.
import { exportGlb } from "babylon-anisotropic-noise/export";
import { census, createSubject, difference, draw } from "./page.js";

/**
 * Runs `job(scene, exportAt)`, where `exportAt(options, subject)` gives `{ glb }` or `{ error }`. Adds to its result whether the scene
 * and the engine are as they were.
 */
export async function onScene(kind, job) {
    const { scene } = await createSubject(kind, "quick");
    const exportAt = (options, subject = scene) =>
        exportGlb(subject, { size: 32, ...options }).then(
            (glb) => ({ glb }),
            (error) => ({ error: `${error.name}: ${error.message}` }),
        );
    try {
        const live = await draw(scene);
        const before = census(scene);
        const result = await job(scene, exportAt);
        return { ...result, isUnchanged: !scene.isDisposed && census(scene) === before && difference(live, await draw(scene)) === 0 };
    } finally {
        scene.dispose();
    }
}

/** A `createWorker` for a script, and the log of what its workers were told. */
export function watchWorkers(url) {
    const log = [];
    class Watched extends Worker {
        postMessage(...message) {
            log.push("job");
            super.postMessage(...message);
        }
        terminate() {
            log.push("terminate");
            super.terminate();
        }
    }
    return { log, createWorker: () => new Watched(url) };
}
