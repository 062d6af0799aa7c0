// The editor as it comes, without compat/editor. Each case fails when a member that we use is gone, or when a fault that we work
// around is mended: that patch can then go. That the patches work is tested in __tests__/blocks/editor.
import { EditorDriver } from "../../scripts/lib/editorDriver.js";
import { openPage } from "../support/index.js";

/** Runs in the page. A content policy keeps the editor's requests from being made, and lists them. */
async function prepare() {
    const content = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";
    document.head.append(Object.assign(document.createElement("meta"), { httpEquiv: "Content-Security-Policy", content }));
    window.wanted = [];
    document.addEventListener("securitypolicyviolation", ({ blockedURI }) => wanted.push(blockedURI));
    BABYLON.SceneLoader.AppendAsync = (_, file) => new Promise(() => wanted.push(file));
    localStorage.setItem("Custom-Frame-List", JSON.stringify({ MineCustom: "My frame" }));

    const { scene } = Harness.createFlatScene(await Harness.createEngine("webgl2", { width: 16 }));
    window.material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false });
    await new Promise((resolve) => (material.buildIsInProgress ? material.onBuildObservable.addOnce(resolve) : resolve()));
    window.show = () => {
        const hostElement = document.body.appendChild(document.createElement("div"));
        hostElement.style.cssText = "position: fixed; inset: 0";
        NODEEDITOR.NodeEditor.Show({ nodeMaterial: material, hostElement });
        window.state = NODEEDITOR.NodeEditor._CurrentState;
        window.previewAtOnce = !!state._previewManager;
        return new Promise((resolve) => state.onIsLoadingChanged.addOnce(() => resolve()));
    };
}

async function openApp() {
    const page = await openPage({ editor: true, viewport: { width: 1700, height: 1000 } });
    page.setDefaultTimeout(30_000);
    await page.evaluate(prepare);
    return { page, editor: new EditorDriver(page, page.mainFrame()) };
}

/** Without a render loop, which on a software rasteriser starves all else. */
async function show(page) {
    await page.evaluate(() => show());
    await page.waitForFunction(() => state._previewManager?._scene);
    await page.evaluate(() => {
        state._previewManager._engine.stopRenderLoop();
        state.onZoomToFitRequiredObservable.notifyObservers();
    });
}

describe("an open editor", () => {
    let page, editor;
    const untilWanted = (part) => page.waitForFunction((part) => wanted.find((address) => address.includes(part)), part);

    beforeAll(async () => {
        ({ page, editor } = await openApp());
        await page.evaluate(() => (material.getBlockByName("AnisoFilterWeights").name = "<b>bold</b>"));
        await show(page);
    });
    afterAll(() => page.close());

    test("editorState: has the members that we use", async () => {
        const members = await page.evaluate(() => {
            const { stateManager } = state;
            const node = state.onGetNodeFromBlock(material.getBlockByName("OctaveSum"));
            const observables = [
                ...["onIsLoadingChanged", "onImportFrameObservable", "onZoomToFitRequiredObservable", "onPopupClosedObservable"].map(
                    (name) => [name, state[name]],
                ),
                ...["onErrorMessageDialogRequiredObservable", "onRebuildRequiredObservable", "onSelectionChangedObservable"].map((name) => [
                    name,
                    stateManager[name],
                ]),
            ];
            return {
                unheard: observables.filter(([, observable]) => !observable?.hasObservers()).map(([name]) => name),
                isOurs: state.nodeMaterial === material && state.hostDocument === document,
                lock: typeof state.lockObject.lock,
                node: [node.content.data.name, typeof node.dispose],
                previewAtOnce,
            };
        });
        expect(members).toEqual({ unheard: [], isOurs: true, lock: "boolean", node: ["OctaveSum", "function"], previewAtOnce: false });
    });

    test("showEditor: the Engine menu reloads the page", async () => {
        const setter = await page.evaluate(() => String(Object.getOwnPropertyDescriptor(Object.getPrototypeOf(state), "engine").set));
        expect(setter).toContain("location.reload()");
    });

    test("editorWindow: its styles are in the page, name fonts that it lacks, and it asks for a logo", async () => {
        const styles = (await page.locator("style[type]").allTextContents()).join("");
        expect(styles).toContain("#node-editor-graph-root");
        expect(styles).toContain("acumin-pro-condensed");
        expect(await page.locator("#preview-new-window").count()).toBe(1);
        await untilWanted(await page.locator("img#logo").getAttribute("src"));
    });

    test("offlinePreview: it downloads its environment and each shape", async () => {
        await untilWanted(".env");
        expect(await page.evaluate(() => [state.envType, state._previewManager._hdrTexture.isCube])).toEqual([16, true]);
        const files = {
            Cylinder: "roundedCylinder.glb",
            Plane: "highPolyPlane.glb",
            "Shader ball": "shaderBall.glb",
            Sphere: "previewSphere.glb",
            Cube: "roundedCube.glb",
        };
        for (const [label, file] of Object.entries(files)) {
            await page.locator(".nme-preview-part select").selectOption({ label }, { force: true });
            await untilWanted(file);
        }
    });

    test("plainNames: a name is written as HTML, and pasted into generated code", async () => {
        expect(await page.locator("#graph-canvas b").allTextContents()).toEqual(["bold"]);
        const code = await page.evaluate(() => new BABYLON.NodeMaterial('6" plank', material.getScene()).generateCode());
        expect(code).toContain('"6" plank"');
    });

    test("customFrames: the palette lists stored frames, but not registered classes", async () => {
        expect(await page.evaluate(() => BABYLON.GetClass("BABYLON.OctaveSumBlock") === AnisotropicNoise.OctaveSumBlock)).toBe(true);
        expect([await editor.paletteItem("Mine").count(), await editor.paletteItem("OctaveSum").count()]).toEqual([1, 0]);
    });

    test("draggedValues: the value for an empty port is a nameless 0", async () => {
        const made = await page.evaluate(() => {
            const port = material.getBlockByName("SubbandSample").period;
            const block = state.stateManager.createDefaultInputData(state, { data: port }, {}).data.data;
            material.removeBlock(block);
            return [block.name, block.value];
        });
        expect(made).toEqual(["Float", 0]);
    });

    test("panelSection: stops have no field, and a refused value is an uncaught error", async () => {
        await editor.select("ColorLUT");
        await page.locator("#propertyTab > :last-child").getByText("Ramp mode").waitFor();
        expect(await page.locator("#propertyTab").innerText()).not.toMatch(/stops|colors/i);
        await editor.select("SubbandSample");
        const thrown = page.waitForEvent("pageerror", { predicate: ({ message }) => message.includes('"seed" is -3') });
        await editor.property("Seed").locator("input").fill("-3");
        await thrown;
    });
});

describe("a new editor", () => {
    let page, editor;
    beforeEach(async () => ({ page, editor } = await openApp()));
    afterEach(() => page.close());

    test("pickedFiles: a file that is no graph clears the open one, without a message", async () => {
        await show(page);
        await editor.load('{ "name": "package" }');
        await page.waitForFunction(() => material.attachedBlocks.length === 0);
        expect(await page.locator('[class*="dialog-message"]').count()).toBe(0);
    });

    test("showEditor: it crashes on a wire to a block that reaches no output", async () => {
        const crash = page.waitForEvent("pageerror", { predicate: ({ name }) => name === "TypeError" });
        await page.evaluate(() => {
            material.getBlockByName("OctaveSum").value.connectTo(new BABYLON.NegateBlock("loose").value);
            void show();
        });
        await crash;
    });

    test("showEditor, editorWindow: once closed, it has freed its preview, but still listens to the material and the page", async () => {
        await page.evaluate(() => {
            window.listeners = new Set();
            document.addEventListener = (type, listener) => type === "keydown" && listeners.add(listener);
            document.removeEventListener = (_, listener) => listeners.delete(listener);
            window.observers = material.onBuildErrorObservable.observers.length;
        });
        await show(page);
        const left = await page.evaluate(() => {
            const preview = state._previewManager._engine;
            state.onPopupClosedObservable.notifyObservers();
            const observes = material.onBuildErrorObservable.observers.length > observers;
            return { freed: preview.isDisposed, observes, listens: listeners.size > 0 };
        });
        expect(left).toEqual({ freed: true, observes: true, listens: true });
    });
});
