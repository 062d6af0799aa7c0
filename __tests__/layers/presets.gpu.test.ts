import { changedPixels, difference } from "../scenes/compare.js";
import { useLayerPage } from "./openLayerPage.js";

const { onBall } = useLayerPage();

/** The least share of a box that each preset changes at its fullest. The box shows its top and two sides. */
const FULL = { rust: 0.97, dirt: 0.9, dust: 0.3, snow: 0.3, moss: 0.97, "worn-edges": 0.1, wet: 0.9, detail: 0.3, dissolve: 1 };

test("every preset is listed", async () => {
    const { names } = await onBall("webgl2", () => ({ names: AnisotropicNoise.NOISE_LAYER_PRESETS.map(({ name }) => name) }));
    expect(names).toEqual(Object.keys(FULL));
});

// The pinned pictures hold their looks, on both back ends.
test.each(Object.keys(FULL))("%s grows with its amount, from none to full", async (preset) => {
    const { empty, own, pictures } = await onBall(
        "webgl2",
        async ({ scene, ball, camera, floor, draw }, preset) => {
            for (const mesh of [ball, floor]) mesh.dispose();
            camera.position.y = 3;
            camera.setTarget(BABYLON.Vector3.Zero());
            const empty = await draw();
            const box = Object.assign(BABYLON.CreateBox("box", { size: 1.4 }, scene), { material: Entry.createPlain(scene) });
            box.material.albedoColor.set(0.2, 0.3, 0.7);
            box.rotation.y = 0.6;
            const own = await draw();
            // Detail is for close-ups.
            const layer = AnisotropicNoise.addNoiseLayer(box.material, { preset, octaves: 3, scale: preset === "detail" ? 20 : 1 });
            const pictures = [];
            for (const amount of [0, 0.25, 0.5, 0.75, 1]) {
                layer.set({ amount });
                pictures.push(await draw());
            }
            return { empty, own, pictures };
        },
        preset,
    );
    // A dissolve's glowing rim differs more from the box than the gap does.
    const changes = pictures.map((picture) => (preset === "dissolve" ? changedPixels(picture, own).length : difference(picture, own)));
    expect(changes[0]).toBeLessThan(0.2);
    for (const [i, change] of changes.slice(1).entries()) expect(change).toBeGreaterThan(changes[i]);
    expect(changedPixels(pictures[4], own).length / changedPixels(own, empty).length).toBeGreaterThanOrEqual(FULL[preset]);
});
