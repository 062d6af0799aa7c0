// One call covers any mesh with even, seamless, anti-aliased noise.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#14161cff");
    new BABYLON.ArcRotateCamera("camera", -1.4, 1.3, 9, BABYLON.Vector3.Zero(), scene).attachControl(canvas, true);
    new BABYLON.HemisphericLight("sky", new BABYLON.Vector3(0, 1, 0), scene).intensity = 0.6;
    new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -1, 1), scene).intensity = 2.5;

    const knot = BABYLON.MeshBuilder.CreateTorusKnot("knot", { radius: 1.7, tube: 0.55, radialSegments: 160, tubularSegments: 24 }, scene);
    knot.material = AnisotropicNoise.createNoiseMaterial(scene, {
        frequency: 1.5,
        octaves: 5,
        bump: 0.006,
        roughness: 0.35,
        colors: [
            { at: 0.2, color: "#0b2a4a" },
            { at: 0.5, color: "#1f8a94" },
            { at: 0.62, color: "#9fd8c4" },
            { at: 0.7, color: "#e8b84a" },
        ],
    });
    return scene;
};
