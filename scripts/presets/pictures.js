// Runs in the page: the pictures of the presets, each as a JPEG data URL.
import { Color3, CreateSphere, CreateTorusKnot, PointLight, Scene, ShadowGenerator, SpotLight, Vector3 } from "@babylonjs/core";
import { createPresetMaterial, NOISE_PRESETS } from "babylon-anisotropic-noise";
import { createShapes } from "./shapes.js";
import { createSheet, toJpeg } from "./sheet.js";
import { createStudio, photograph, VIEWS } from "./studio.js";

export { drawBases } from "./bases.js";
export { drawLayers } from "./layers.js";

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

/** Each look, a preset's name and options, in a row: on a box, a capped cylinder, Suzanne and a hard-surface model. */
export async function drawShapes(looks, side) {
    const { scene } = createStudio();
    const shapes = await createShapes(scene);
    const sheet = createSheet(shapes.length * side, looks.length * side);
    for (const [row, [name, options]] of looks.entries()) {
        const material = createPresetMaterial(scene, name, options);
        for (const [column, mesh] of shapes.entries()) {
            mesh.material = material;
            sheet.drawImage(await photograph(scene, [mesh], VIEWS.corner, side), column * side, row * side);
        }
        material.dispose();
    }
    scene.getEngine().dispose();
    return toJpeg(sheet, 0.82);
}

/** The presets that are cut from a block. */
export async function drawSolids() {
    const looks = ["marble", "granite", "wood", "rust"].map((name) => [name, { mapping: "solid" }]);
    return { "docs/images/presets-solid.jpg": await drawShapes(looks, 280) };
}

/** Preset, x, z and radius. */
const BALLS = [
    ["rust", -2.75, 0.3, 1.15],
    ["terrain", 2.75, 0.3, 1.15],
    ["flames", -5.15, 3, 1.4],
    ["water", 5.05, 2.2, 1.15],
    ["brushed-metal", -1.45, -2, 0.55],
    ["granite", 1.5, -2, 0.55],
    ["leather", 3.85, -1.5, 0.56],
    ["fabric", -3.95, -1.5, 0.56],
];

/** The README's picture: a still life on a wooden floor that runs into the dark. */
export async function drawHero(width = 1600, height = 640) {
    const { scene, sun, floor } = createStudio();
    Object.assign(scene, { fogMode: Scene.FOGMODE_EXP2, fogDensity: 0.01, environmentIntensity: 0.42 });
    scene.fogColor = Color3.FromHexString("#0b0c10");
    scene.clearColor = scene.fogColor.toColor4();
    sun.dispose();
    const lamp = new SpotLight("lamp", new Vector3(-9, 13, -6), new Vector3(10, -13, 6.3), 1.3, 1, scene);
    Object.assign(lamp, { intensity: 950, diffuse: new Color3(1, 0.96, 0.9), shadowMinZ: 8, shadowMaxZ: 30 });
    const shadows = new ShadowGenerator(1024, lamp);
    Object.assign(shadows, { useContactHardeningShadow: true, contactHardeningLightSizeUVRatio: 0.05, normalBias: 0.03, bias: 0.001 });

    const glow = Object.assign(new PointLight("glow", Vector3.Zero(), scene), {
        diffuse: new Color3(1, 0.35, 0.05),
        intensity: 20,
        range: 5.5,
        falloffType: PointLight.FALLOFF_GLTF,
    });

    const dress = (mesh, name, scale) => {
        Object.assign(mesh, { material: createPresetMaterial(scene, name, { scale }), receiveShadows: true });
        if (name === "flames") glow.position = mesh.position;
        else if (mesh !== floor) shadows.addShadowCaster(mesh);
        return mesh;
    };
    // The environment casts no shadows, and would light the floor to the horizon.
    dress(floor, "wood", 1.7).material.getBlockByName("PBR").environmentIntensity = 0.1;
    const knot = CreateTorusKnot("knot", { radius: 0.82, tube: 0.36, radialSegments: 256, tubularSegments: 64 }, scene);
    knot.rotation.z = -Math.PI / 2;
    knot.bakeCurrentTransformIntoVertices().position.set(0, -knot.getBoundingInfo().minimum.y, 0.6);
    const balls = BALLS.map(([name, x, z, radius]) => {
        const ball = CreateSphere(name, { diameter: 2 * radius, segments: 64 }, scene);
        ball.position.set(x, radius, z);
        return dress(ball, name, Math.max(radius, 0.8));
    });
    const meshes = [floor, dress(knot, "marble", 1), ...balls];
    const view = { from: [0, 3.6, -12], to: [0, 1.25, 0], fov: 0.37 };
    const file = (await photograph(scene, meshes, view, width, height)).toDataURL("image/jpeg", 0.88);
    scene.getEngine().dispose();
    return { "docs/images/hero.jpg": file };
}
