// A flow map steers the streaks: here, round two whirls. Red and green hold a direction along U and V.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#14161cff");
    new BABYLON.ArcRotateCamera("camera", -Math.PI / 2, 0.35, 4.4, new BABYLON.Vector3(0, -0.2, 0), scene).attachControl(canvas, true);
    new BABYLON.HemisphericLight("sky", new BABYLON.Vector3(0, 1, 0), scene).intensity = 0.7;
    new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -1, -0.3), scene).intensity = 1.5;

    const [columns, rows] = [96, 64];
    const texels = new Uint8Array(4 * columns * rows);
    for (let i = 0; i < columns * rows; i++) {
        const flow = new BABYLON.Vector2(0.015, 0);
        let strength = 1;
        for (const [x, y, spin] of [
            [28.5, 38.5, 1],
            [68.5, 24.5, -1],
        ]) {
            const [dx, dy] = [(i % columns) - x, Math.floor(i / columns) - y];
            flow.addInPlace(new BABYLON.Vector2(-dy, dx).scale(spin / (dx * dx + dy * dy)));
            // Long streaks cannot follow a tight turn, so they fade toward each centre.
            strength *= Math.min(Math.hypot(dx, dy) / 14, 1);
        }
        flow.normalize().scaleInPlace(strength);
        texels.set([128 + 127 * flow.x, 128 + 127 * flow.y, 128, 255], 4 * i);
    }

    const panel = BABYLON.MeshBuilder.CreateGround("panel", { width: 4.8, height: 3.2 }, scene);
    panel.material = AnisotropicNoise.createNoiseMaterial(scene, {
        flowMap: BABYLON.RawTexture.CreateRGBATexture(texels, columns, rows, scene, false, false, BABYLON.Texture.BILINEAR_SAMPLINGMODE),
        stretch: 8,
        frequency: 15,
        octaves: 2,
        bump: 0.0012,
        colors: [
            { at: 0.2, color: "#0c1c50" },
            { at: 0.5, color: "#2a5fb0" },
            { at: 0.68, color: "#9cc8e0" },
            { at: 0.82, color: "#f6dc6a" },
        ],
    });
    return scene;
};
