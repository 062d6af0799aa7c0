// Fire: tall streaks that evolve and drift upward, on a ramp that cools with height.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#0a0506ff");
    new BABYLON.ArcRotateCamera("camera", -Math.PI / 2, 1.45, 4.2, BABYLON.Vector3.Zero(), scene).attachControl(canvas, true);

    const fire = BABYLON.MeshBuilder.CreatePlane("fire", { width: 8, height: 3.8 }, scene);
    fire.material = AnisotropicNoise.createNoiseMaterial(scene, {
        lit: false,
        frequency: 1.6,
        octaves: 5,
        stretch: 3,
        angle: Math.PI / 2,
        warp: 0.06,
        clock: true,
        drift: [0, 1.4],
        // Moves down the ramp by this much for each unit of height.
        stripes: [0, -0.26, 0],
        contrast: 0.7,
        colors: [
            { at: 0.3, color: "#30000000" },
            { at: 0.46, color: "#a01400b0" },
            { at: 0.58, color: "#f05000" },
            { at: 0.76, color: "#ffa818" },
            { at: 1, color: "#fff6c8" },
        ],
    });
    fire.material.backFaceCulling = false;
    return scene;
};
