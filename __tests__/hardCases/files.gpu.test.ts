import suzanne from "@pmndrs/assets/models/suzi.glb.js";
import { drop, messageOf, picture, unlit } from "../playground/drive.js";
import { openPlayground } from "../playground/openPlayground.js";
import { channel, deviation, openPage, rmsDifference } from "../support/index.js";

test("a preset saved with a byte-order mark, as UTF-16 or with CRLF draws as the preset does", async () => {
    const page = await openPage();
    const saved = await page.evaluate(async () => {
        Object.assign(window, Harness.createFlatScene(await Harness.createEngine("webgl2", { width: 32 })));
        // Its clock stands still.
        scene.animationsEnabled = false;
        plane.material = AnisotropicNoise.createPresetMaterial(scene, "clouds", { scale: 0.2 });
        return JSON.stringify(plane.material.serialize(), null, 2);
    });
    const draw = async () => channel(await page.evaluate(() => Harness.renderPixels(scene)));
    const original = await draw();
    expect(deviation(original)).toBeGreaterThan(0.05);
    const utf16 = () => Buffer.from(`\uFEFF${saved}`, "utf16le");
    for (const bytes of [Buffer.from(`\uFEFF${saved}`), Buffer.from(saved.replaceAll("\n", "\r\n")), utf16(), utf16().swap16()]) {
        await page.evaluate(async (bytes) => {
            plane.material = await AnisotropicNoise.loadNoiseGraph(bytes, scene);
        }, new Uint8Array(bytes));
        expect(rmsDifference(await draw(), original)).toBe(0);
    }
    await page.close();
});

test("the playground opens MODEL.GLB as it does model.glb", async () => {
    const page = await openPlayground({ viewport: { width: 420, height: 600 }, fragment: unlit("trapezoid") });
    const bytes = Buffer.from(suzanne.split(",")[1], "base64");
    const pictures = [];
    for (const name of ["MODEL.GLB", "model.glb"]) {
        await drop(page, [name, bytes]);
        expect([await messageOf(page), await page.locator("#model option:checked").textContent()]).toEqual(["", name]);
        pictures.push(await picture(page));
    }
    expect(deviation(pictures[0])).toBeGreaterThan(10);
    expect(rmsDifference(...pictures)).toBe(0);
    await page.close();
});
