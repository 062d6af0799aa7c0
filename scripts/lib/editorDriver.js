/* global NODEEDITOR */
import { text } from "node:stream/consumers";

/** Works the Node Material Editor with the mouse and keyboard, as an artist does. */
export class EditorDriver {
    /** Opens the editor on the page's global `material`, over the whole page or in a pop-up. Its handle becomes the global `editor`. */
    static async open(appPage, { popup = false } = {}) {
        const opened = popup && appPage.waitForEvent("popup");
        await appPage.evaluate(async (popup) => {
            const hostElement = popup ? undefined : document.body.appendChild(document.createElement("div"));
            hostElement?.setAttribute("style", "position: fixed; inset: 0");
            const { NodeEditor } = NODEEDITOR;
            window.editor = await AnisotropicNoise.openNoiseEditor(window.material, { NodeEditor, hostElement, onClose: window.onClose });
            // On a software rasteriser the preview's render loop starves all else; drawPreview draws single frames.
            const preview = NodeEditor._CurrentState._previewManager;
            await preview._scene.whenReadyAsync();
            preview._engine.stopRenderLoop();
        }, popup);
        return new EditorDriver(
            appPage,
            popup ? (await opened).mainFrame() : await (await appPage.waitForSelector("iframe")).contentFrame(),
        );
    }

    constructor(appPage, view) {
        this.appPage = appPage;
        this.view = view;
        this.page = view.page();
    }

    async zoomOut(steps) {
        const { x, y } = await this.view.locator(".diagram-container").boundingBox();
        await this.page.mouse.move(x + 2, y + 2);
        for (let step = 0; step < steps; step++) await this.page.mouse.wheel(0, 100);
    }

    /** Draws the preview once it shows the latest build, and returns its pixels. */
    async drawPreview() {
        await this.appPage.waitForFunction(() => {
            const { _scene: scene, _material: material } = NODEEDITOR.NodeEditor._CurrentState._previewManager;
            return material && scene.materials.findLast((other) => other instanceof BABYLON.NodeMaterial) === material;
        });
        return this.appPage.evaluate(async () => {
            const { _scene: scene, _engine: engine } = NODEEDITOR.NodeEditor._CurrentState._previewManager;
            const pixels = await Harness.renderPixels(scene, { width: 96, halfFloat: true });
            engine.resize();
            engine.beginFrame();
            scene.render();
            engine.endFrame();
            return pixels;
        });
    }

    /** The node whose header reads `name`. */
    node(name) {
        return this.view
            .locator('[class*="_visual"]')
            .filter({ has: this.view.locator('[class*="_header_"]').getByText(name, { exact: true }) });
    }

    paletteItem(name) {
        return this.view.locator("#nmeNodeList .draggableLine").filter({ hasText: new RegExp(`^${name}$`) });
    }

    /** Drags an item of the palette to a point of the canvas. */
    async drop(name, x, y) {
        await this.paletteItem(name).dragTo(this.view.locator(".diagram-container"), { targetPosition: { x, y } });
    }

    /** Drags a wire from an output to an input. A node with one port may have no label on it. */
    async wire(fromNode, output, toNode, input) {
        await this.drag(await this.portAt(fromNode, "outputs", output), await this.portAt(toNode, "inputs", input));
    }

    async portAt(node, side, name) {
        const lines = this.node(node).locator(`[class*="${side}Container"] [class*="portLine"]`);
        const line = name ? lines.filter({ has: this.view.getByText(name, { exact: true }) }) : lines;
        const { x, y, width, height } = await line.locator(".port-icon").boundingBox();
        return [x + width / 2, y + height / 2];
    }

    async drag(from, to) {
        await this.page.mouse.move(...from);
        await this.page.mouse.down();
        await this.page.mouse.move(...to, { steps: 3 });
        await this.page.mouse.up();
    }

    async select(name) {
        await this.node(name).locator('[class*="_header_"]').click();
    }

    /** Shows the material's own panel, with Load and Save. */
    async deselect() {
        const canvas = this.view.locator("#graph-canvas");
        const { width, height } = await canvas.boundingBox();
        await canvas.click({ position: { x: width - 4, y: height - 4 } });
    }

    /** The line of the property panel that has this label. */
    property(label) {
        return this.view.locator("#propertyTab .paneList > div").filter({ has: this.view.getByText(label, { exact: true }) });
    }

    /** Presses a button of the panel that saves a file, and returns the file's text. */
    async download(label = "Save") {
        await this.deselect();
        const [download] = await Promise.all([
            this.page.waitForEvent("download"),
            this.view.getByRole("button", { name: label, exact: true }).click(),
        ]);
        return text(await download.createReadStream());
    }

    async load(content, { label = "Load", name = "graph.json" } = {}) {
        await this.deselect();
        await this.view
            .getByLabel(label, { exact: true })
            .setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });
    }

    /** Waits for the editor's message box, closes it, and returns what it said. */
    async dismissMessage() {
        const message = await this.view.locator('[class*="dialog-message"]').textContent();
        await this.view.locator('[class*="dialog-button-ok"]').click();
        return message;
    }
}
