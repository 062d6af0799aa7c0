// An export's course: progress, cancelling, the worker and bad input.
import { bundle } from "../../scripts/lib/bundle.js";
import { ENGINES, getSession } from "../support/index.js";
import { errorsIn, jsonOf, useExportPage } from "./openExportPage.js";

const exports = useExportPage();
const onScene = (job, kind = "webgl2") => exports.page.evaluate(`Entry.onScene(${JSON.stringify(kind)}, ${job})`);

beforeAll(async () => {
    const { files } = (await getSession()).server;
    files.set("/unwrap.js", await bundle("__tests__/export/worker.js", "Unwrap")).set("/echo.js", "onmessage = () => postMessage(1);");
    files.set("/silent.js", "").set("/broken.png", "not a picture");
});

describe.each(ENGINES)("on %s", (kind) => {
    test("progress runs from 0 to 1, and the file is the same while the scene is being drawn", async () => {
        const { shares, still, drawn, isUnchanged } = await onScene(async (scene, exportAt) => {
            const shares = [];
            const still = await exportAt({ onProgress: (share) => shares.push(share) });
            scene.getEngine().runRenderLoop(() => scene.render());
            const drawn = await exportAt().finally(() => scene.getEngine().stopRenderLoop());
            return { shares, still, drawn };
        }, kind);
        expect([shares[0], shares.at(-1), shares.indexOf(1)]).toEqual([0, 1, shares.length - 1]);
        expect(shares).toEqual([...shares].sort((a, b) => a - b));
        expect(new Set(shares).size).toBeGreaterThan(5);
        expect(jsonOf(still.glb).images.length).toBeGreaterThan(1);
        expect([drawn, isUnchanged]).toEqual([still, true]);
    });

    test("an export that is cancelled, at any stage, leaves nothing behind", async () => {
        const { results, isUnchanged } = await onScene(async (_, exportAt) => {
            const results = [await exportAt({ signal: AbortSignal.abort() })];
            for (const from of [0, 0.3, 0.7, 0.98]) {
                const controller = new AbortController();
                results.push(await exportAt({ signal: controller.signal, onProgress: (share) => share >= from && controller.abort() }));
            }
            return { results };
        }, kind);
        expect(results).toEqual(Array(5).fill({ error: expect.stringMatching(/^AbortError/) }));
        expect(isUnchanged).toBe(true);
    });
});

test("an export that fails midway leaves nothing behind", async () => {
    const result = await onScene((_, exportAt) =>
        exportAt({
            onProgress(share) {
                if (share > 0.7) throw new Error("The app's own fault");
            },
        }),
    );
    expect(result).toEqual({ error: "Error: The app's own fault", isUnchanged: true });
});

test("a scene that is disposed midway ends the export, and its studios", async () => {
    const { error, studios } = await onScene(async (scene, exportAt) => {
        const engine = scene.getEngine();
        const result = await exportAt({ onProgress: (share) => share > 0.5 && scene.dispose() });
        return { ...result, studios: engine._virtualScenes.length };
    });
    expect([error, studios]).toEqual(["Error: The scene was disposed during the export.", 0]);
});

test("given meshes are exported with their parents, and without the rest", async () => {
    const { glb } = await onScene((scene, exportAt) => exportAt({}, [scene.getMeshByName("child")]));
    const { nodes, meshes } = jsonOf(glb);
    expect([nodes.map(({ name }) => name), meshes.map(({ name }) => name)]).toEqual([["box", "child"], ["child"]]);
    expect(await errorsIn(glb)).toEqual([]);
});

describe("a worker", () => {
    test("unwraps as the page does, and is ended", async () => {
        const { here, there, log } = await onScene(async (_, exportAt) => {
            const { createWorker, log } = Entry.watchWorkers("/unwrap.js");
            return { here: await exportAt(), there: await exportAt({ createWorker }), log };
        });
        expect(there).toEqual({ glb: here.glb });
        expect(log).toEqual(["job", "job", "terminate"]);
    });

    test("is ended by cancelling, while it works", async () => {
        const result = await onScene(async (_, exportAt) => {
            const { createWorker, log } = Entry.watchWorkers("/silent.js");
            const controller = new AbortController();
            const start = () => (queueMicrotask(() => controller.abort()), createWorker());
            return { ...(await exportAt({ createWorker: start, signal: controller.signal })), log };
        });
        expect(result).toEqual({ error: expect.stringMatching(/^AbortError/), log: ["job", "terminate"], isUnchanged: true });
    });

    test("with another script is told what it lacks", async () => {
        const result = await onScene((_, exportAt) => exportAt({ createWorker: Entry.watchWorkers("/echo.js").createWorker }));
        expect(result).toEqual({ error: expect.stringContaining("must call serveUnwrapping(self)"), isUnchanged: true });
    });
});

test("bad input gets an error that names the cause", async () => {
    const { errors, isUnchanged } = await onScene(async (scene, exportAt) => {
        const options = [{ size: 3 }, { sise: 64 }, { copies: "all" }, { signal: true }, { onProgress: 1 }];
        const results = await Promise.all([...options.map((given) => exportAt(given)), exportAt({}, []), exportAt({}, "box")]);
        const other = new BABYLON.Scene(scene.getEngine());
        results.push(await exportAt({}, other));
        const mesh = BABYLON.CreateBox("stray", {}, other);
        results.push(await exportAt({}, [scene.meshes[0], mesh]));

        mesh.material = Entry.createNoiseMaterial(other, { vary: true, mapping: "solid" });
        mesh.thinInstanceSetBuffer(
            "matrix",
            Float32Array.from({ length: 16 * 1100 }, (_, i) => Number((i % 16) % 5 === 0)),
        );
        results.push(await exportAt({}, mesh));
        mesh.thinInstanceSetBuffer("matrix", null);

        mesh.position.x = NaN;
        results.push(await exportAt({}, mesh));
        mesh.position.x = 0;

        BABYLON.EngineStore.UseFallbackTexture = false;
        mesh.material = Object.assign(new BABYLON.PBRMaterial("torn", other), { albedoTexture: new BABYLON.Texture("/broken.png", other) });
        results.push(await exportAt({}, mesh));
        other.dispose();
        results.push(await exportAt({}, mesh), await exportAt({}, other));
        return { errors: results.map(({ error }) => error) };
    });
    const causes = [
        /"size" is 3.*16 to 8,?192/,
        /Unknown option "sise".*size/,
        /"copies" is "all".*"shared"/,
        /"signal".*AbortSignal/,
        /"onProgress".*a function/,
        /takes a scene, a mesh or an array/,
        /takes a scene, a mesh or an array/,
        /nothing to export/,
        /"stray" is in another scene/,
        /More than 1024 meshes and instances.*copies: "shared"/,
        /mesh "stray" is not finite/,
        /broken.png" of material "torn" failed to load/,
        /"stray" is disposed/,
        /scene is disposed/,
    ];
    expect(errors).toEqual(causes.map((cause) => expect.stringMatching(cause)));
    expect(isUnchanged).toBe(true);
});
