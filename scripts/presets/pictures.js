// Runs in the page: the pictures of the presets, each as a JPEG data URL.
import { CreateSphere, Scene, ShadowGenerator, Color3, Vector3 } from "@babylonjs/core";
import { createPresetMaterial, NOISE_PRESETS } from "babylon-anisotropic-noise";
import { BACKGROUND, createStudio, photograph, VIEWS } from "./studio.js";

function createSheet(width, height) {
    const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    Object.assign(context, { fillStyle: BACKGROUND, imageSmoothingQuality: "high" });
    context.fillRect(0, 0, width, height);
    return context;
}

const toJpeg = (context, quality) => context.canvas.toDataURL("image/jpeg", quality);

/** A thumbnail of each preset, and the gallery: each on a ball, in close-up and on a floor. */
export async function drawGallery() {
    const [side, half, caption, columns, thumbnail] = [256, 128, 32, 3, 128];
    const [cellWidth, cellHeight] = [side + half + 24, side + caption + 8];
    const { scene, ball, floor } = createStudio();
    const gallery = createSheet(columns * cellWidth, Math.ceil(NOISE_PRESETS.length / columns) * cellHeight + 12);
    Object.assign(gallery, { fillStyle: "#dde1e8", font: "16px sans-serif", textAlign: "center" });
    const files = {};
    for (const [index, { name }] of NOISE_PRESETS.entries()) {
        const [x, y] = [(index % columns) * cellWidth + 8, Math.floor(index / columns) * cellHeight + 12];
        const material = (ball.material = floor.material = createPresetMaterial(scene, name));
        const portrait = await photograph(scene, [ball], VIEWS.ball, side);
        const small = createSheet(thumbnail, thumbnail);
        small.drawImage(portrait, 0, 0, thumbnail, thumbnail);
        files[`playground/thumbnails/${name}.jpg`] = toJpeg(small, 0.85);
        gallery.drawImage(portrait, x, y);
        gallery.drawImage(await photograph(scene, [ball], VIEWS.near, half, half - 2), x + side, y);
        gallery.drawImage(await photograph(scene, [floor], VIEWS.floor, half, half - 2), x + side, y + half + 2);
        gallery.fillText(name, x + side / 2, y + side + 18);
        material.dispose();
    }
    scene.getEngine().dispose();
    return { ...files, "docs/images/presets.jpg": toJpeg(gallery, 0.86) };
}

/** Preset, x, z and radius. */
const STILL_LIFE = [
    ["marble", -1.15, 0, 1.15],
    ["rust", 1.3, 0.35, 1.15],
    ["terrain", -3.7, 1.2, 1.1],
    ["water", 3.95, 1.3, 1.05],
    ["brushed-metal", 0.12, -1.75, 0.55],
    ["granite", -2.65, -1.45, 0.58],
    ["leather", 2.65, -1.4, 0.58],
    ["fabric", -4.4, -0.9, 0.5],
    ["sand", 4.35, -0.85, 0.48],
    ["flames", 0, 4.6, 2.1],
];

/** The README's picture: balls on a wooden floor that runs into the dark. */
export async function drawHero(width = 1600, height = 640) {
    const { scene, sun, floor } = createStudio();
    Object.assign(scene, { fogMode: Scene.FOGMODE_EXP2, fogDensity: 0.022, fogColor: Color3.FromHexString(BACKGROUND) });
    Object.assign(sun, { intensity: 3, position: sun.direction.scale(-12), autoCalcShadowZBounds: true });
    scene.environmentIntensity = 0.5;
    const shadows = Object.assign(new ShadowGenerator(1024, sun), {
        useContactHardeningShadow: true,
        contactHardeningLightSizeUVRatio: 0.08,
        normalBias: 0.02,
    });
    floor.material = createPresetMaterial(scene, "wood", { scale: 1.6 });
    floor.receiveShadows = true;
    const balls = STILL_LIFE.map(([name, x, z, radius]) => {
        const ball = CreateSphere(name, { diameter: 2 * radius, segments: 64 }, scene);
        Object.assign(ball, { position: new Vector3(x, radius, z), receiveShadows: true });
        ball.material = createPresetMaterial(scene, name, { scale: radius });
        if (name !== "flames") shadows.addShadowCaster(ball);
        return ball;
    });
    const view = { from: [0, 3, -12], to: [0, 1.3, 0], fov: 0.37 };
    const canvas = await photograph(scene, [floor, ...balls], view, width, height);
    const file = canvas.toDataURL("image/jpeg", 0.88);
    scene.getEngine().dispose();
    return { "docs/images/hero.jpg": file };
}
