// Three presets. AnisotropicNoise.NOISE_PRESETS lists them all; each is a graph that you can edit.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#1b1c20ff");
    new BABYLON.ArcRotateCamera("camera", -Math.PI / 2, 1.3, 9, BABYLON.Vector3.Zero(), scene).attachControl(canvas, true);
    scene.activeCamera.fov = 0.5;
    new BABYLON.HemisphericLight("sky", new BABYLON.Vector3(0, 1, -0.5), scene).intensity = 0.5;
    new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -1, 1), scene).intensity = 2;

    ["wood", "marble", "leather"].forEach((name, i) => {
        const ball = BABYLON.MeshBuilder.CreateSphere(name, { diameter: 2 }, scene);
        ball.position.x = 2.2 * (i - 1);
        ball.material = AnisotropicNoise.createPresetMaterial(scene, name);
    });
    return scene;
};
