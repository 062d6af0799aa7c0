// The GPU displaces the ground; the CPU samples the same noise to keep a ball on it.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#b8d2e8ff");
    new BABYLON.ArcRotateCamera("camera", -1.2, 1.0, 16, new BABYLON.Vector3(0, -1.5, 0), scene).attachControl(canvas, true);
    new BABYLON.HemisphericLight("sky", new BABYLON.Vector3(0, 1, 0), scene).intensity = 0.35;
    new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -0.7, 0.1), scene).intensity = 2.6;

    // Both sides leave out what is finer than the vertices' spacing.
    const [side, subdivisions, displacement] = [12, 128, 0.45];
    const spacing = side / subdivisions;
    const options = { frequency: 0.2, octaves: 7, persistence: 0.44, seed: 3, displacement, spacing, roughness: 0.9 };
    const ground = BABYLON.MeshBuilder.CreateGround("ground", { width: side, height: side, subdivisions }, scene);
    ground.material = AnisotropicNoise.createNoiseMaterial(scene, {
        ...options,
        colors: [
            { at: 0.2, color: "#2f5a2c" },
            { at: 0.48, color: "#6f8c3c" },
            { at: 0.6, color: "#94805a" },
            { at: 0.72, color: "#77706c" },
            { at: 0.77, color: "#f4f6fa" },
        ],
    });

    // The sampler's coordinates start at the ground's corner, where its UVs do.
    const sampler = AnisotropicNoise.createNoiseSampler(options);
    const settings = { spacing };
    const heightAt = (x, z) => displacement * sampler.value(x + side / 2, z + side / 2, settings);

    const radius = 0.25;
    const ball = BABYLON.MeshBuilder.CreateSphere("ball", { diameter: 2 * radius }, scene);
    ball.material = Object.assign(new BABYLON.PBRMaterial("red", scene), {
        albedoColor: new BABYLON.Color3(0.8, 0.03, 0.02),
        metallic: 0,
        roughness: 0.3,
    });
    let angle = -1.2;
    scene.onBeforeRenderObservable.add(() => {
        angle += 0.004 * scene.getAnimationRatio();
        const [x, z] = [3.5 * Math.cos(angle), 3.5 * Math.sin(angle)];
        ball.position.set(x, heightAt(x, z) + radius, z);
    });
    return scene;
};
