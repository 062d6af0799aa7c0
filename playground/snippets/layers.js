// Rust and snow over a material that you already have. The box on the left is the same material, bare.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#14161cff");
    new BABYLON.ArcRotateCamera("camera", -Math.PI / 2, 1.15, 8.5, BABYLON.Vector3.Zero(), scene).attachControl(canvas, true);
    scene.activeCamera.fov = 0.5;
    new BABYLON.HemisphericLight("sky", new BABYLON.Vector3(0, 1, -0.5), scene).intensity = 0.6;
    new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -0.6, 1), scene).intensity = 2;

    // Any PBR, Standard or OpenPBR material will do, such as those of a loaded glTF. This one has hazard stripes.
    const stripes = BABYLON.RawTexture.CreateRGBATexture(Uint8Array.of(240, 185, 30, 255, 30, 32, 36, 255), 2, 1, scene, false, false, 1);
    Object.assign(stripes, { wrapU: BABYLON.Texture.WRAP_ADDRESSMODE, wAng: Math.PI / 4, uScale: 2.5 });
    const [, weathered] = ["bare", "weathered"].map((name, i) => {
        const box = BABYLON.MeshBuilder.CreateBox(name, { size: 1.9 }, scene);
        box.position.x = 3.1 * (i - 0.5);
        box.rotation.y = 0.6;
        box.material = Object.assign(new BABYLON.PBRMaterial(name, scene), { albedoTexture: stripes, metallic: 0, roughness: 0.4 });
        return box.material;
    });

    // Each layer lies over those before it. AnisotropicNoise.NOISE_LAYER_PRESETS lists the presets.
    AnisotropicNoise.addNoiseLayer(weathered, { preset: "rust", amount: 0.45 });
    const snow = AnisotropicNoise.addNoiseLayer(weathered, { preset: "snow" });
    snow.set({ amount: 0.12 }); // Numbers change without a recompile.
    return scene;
};
