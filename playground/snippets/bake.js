// Left: the live noise. Right: its baked maps on a plain PBRMaterial, which needs nothing of this package.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#1b1c20ff");
    new BABYLON.ArcRotateCamera("camera", -Math.PI / 2, 1.3, 12, BABYLON.Vector3.Zero(), scene).attachControl(canvas, true);
    scene.activeCamera.fov = 0.3;
    new BABYLON.HemisphericLight("sky", new BABYLON.Vector3(0, 1, 0), scene).intensity = 0.5;
    new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -1, 1), scene).intensity = 2.5;

    const live = BABYLON.MeshBuilder.CreateSphere("live", { diameter: 2 }, scene);
    const baked = live.clone("baked");
    [live.position.x, baked.position.x] = [-1.15, 1.15];
    const colors = [
        { at: 0.25, color: "#4a1c10" },
        { at: 0.5, color: "#b8602c" },
        { at: 0.85, color: "#ecc890" },
    ];
    live.material = AnisotropicNoise.createNoiseMaterial(scene, { frequency: 2.5, octaves: 3, shape: "billow", bump: 0.008, colors });

    const { maps } = await AnisotropicNoise.bakeMesh(live, { size: 512, maps: ["color", "normal"] });
    const toTexture = ({ data, width, height }) => BABYLON.RawTexture.CreateRGBATexture(data, width, height, scene, true, true);
    baked.material = Object.assign(new BABYLON.PBRMaterial("baked", scene), {
        albedoTexture: toTexture(maps.color),
        bumpTexture: toTexture(maps.normal),
        invertNormalMapX: true,
        invertNormalMapY: true,
        metallic: 0,
        roughness: 0.6,
    });
    return scene;
};
