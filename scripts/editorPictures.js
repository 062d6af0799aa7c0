// Takes the screenshots of docs/editor.md by doing what its walk-through says, in the real editor.
/* global NODEEDITOR */
import path from "node:path";
import { EditorDriver } from "./lib/editorDriver.js";
import { closeSession, openPage, ROOT } from "./lib/harness.js";

const page = await openPage({ editor: true, viewport: { width: 1500, height: 900 } });
try {
    await page.evaluate(async () => {
        const { scene } = Harness.createFlatScene(await Harness.createEngine("webgl2"));
        window.material = BABYLON.NodeMaterial.CreateDefault("first graph", scene);
    });
    const editor = await EditorDriver.open(page);
    const shoot = async (name) => {
        await editor.drawPreview();
        // The preview's "loading" sign fades out.
        await page.waitForTimeout(1000);
        await page.screenshot({ path: path.join(ROOT, `docs/images/editor-${name}.jpg`), quality: 80 });
    };
    const enter = async (field, text) => {
        await field.fill(text);
        await field.blur();
    };
    const setSlider = async (name, value) => {
        await editor.select(`${name} (Float)`);
        await enter(editor.view.locator("#propertyTab .sliderLine input:not([type=range])"), value);
    };

    await editor.view.locator(".nme-preview-part select").selectOption({ label: "Shader ball" });
    await editor.drawPreview();
    await page.evaluate(() => (NODEEDITOR.NodeEditor._CurrentState._previewManager._camera.radius *= 0.85));
    await editor.zoomOut(5);
    for (const [name, right, down] of [
        ["FragmentOutput", 620, 22],
        ["color (Color4)", 770, 200],
    ]) {
        const { x, y } = await editor.node(name).boundingBox();
        await editor.drag([x + 60, y + 8], [x + 60 + right, y + 8 + down]);
    }
    await editor.drop("Anisotropic noise", 120, 220);
    await editor.wire("ColorLUT", "rgb", "FragmentOutput", "rgb");
    await editor.select("color (Color4)");
    await page.keyboard.press("Delete");
    await editor.select("SubbandSample");
    await shoot("frame");

    const [portX, portY] = await editor.portAt("DistortionWeights", "inputs", "stretch");
    await editor.drag([portX, portY], [portX - 40, portY]);
    await setSlider("stretch", "8");
    await setSlider("frequency", "6");
    await editor.select("ColorLUT");
    await editor.view.getByRole("button", { name: "Add stop" }).click();
    const stop = (title, index) => editor.view.locator(".noise-panel").getByTitle(title, { exact: true }).nth(index);
    for (const [index, [at, color]] of [
        ["0.2", "#3a1d0c"],
        ["0.5", "#a8642c"],
        ["0.8", "#ecc48a"],
    ].entries()) {
        await enter(stop("Position", index), at);
        await enter(stop("Colour", index), color);
    }
    await shoot("stops");
} finally {
    await closeSession();
}
