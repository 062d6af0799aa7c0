// Two noises displace a texture lookup, as in Figure 11b of the paper.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#14161cff");
    new BABYLON.ArcRotateCamera("camera", -1.4, 0.7, 4.8, new BABYLON.Vector3(0, -0.3, 0), scene).attachControl(canvas, true);

    const tiles = new BABYLON.DynamicTexture("tiles", 512, scene, true);
    const pen = tiles.getContext();
    for (let i = 0; i < 64; i++) {
        pen.fillStyle = ["#1d3557", "#f4ead5", "#d1495b", "#f4ead5"][(i + (i >> 3)) % 4];
        pen.fillRect(64 * (i % 8), 64 * (i >> 3), 64, 64);
    }
    tiles.update();
    tiles.wrapU = tiles.wrapV = BABYLON.Texture.WRAP_ADDRESSMODE;

    // The ready-made graph gives one noise. A second OctaveSum, with another seed, shares its weights.
    const material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false, frequency: 1, persistence: 0.35, clock: true, speed: 0.1 });
    if (material.buildIsInProgress) await new Promise((built) => material.onBuildObservable.addOnce(built));
    const first = material.getBlockByName("OctaveSum");
    const second = new AnisotropicNoise.OctaveSumBlock("second");
    const sample = Object.assign(new AnisotropicNoise.SubbandSampleBlock("second sample"), { seed: 2, clock: true });
    sample.subbands.connectTo(second.subbands);
    for (const name of ["frequency", "speed"]) material.getBlockByName(name).output.connectTo(sample[name]);
    for (const name of ["distortionWeights", "filterWeights", "persistence"]) first[name].connectedPoint.connectTo(second[name]);

    // lookup = uv + strength * (first, second)
    const [pair, offset, lookup] = [
        new BABYLON.VectorMergerBlock("pair"),
        new BABYLON.ScaleBlock("offset"),
        new BABYLON.AddBlock("lookup"),
    ];
    const strength = Object.assign(new BABYLON.InputBlock("strength"), { value: 0.022 });
    const picture = Object.assign(new BABYLON.TextureBlock("picture", true), { texture: tiles });
    first.value.connectTo(pair.x);
    second.value.connectTo(pair.y);
    pair.xyOut.connectTo(offset.input);
    strength.output.connectTo(offset.factor);
    new BABYLON.InputBlock("uv").setAsAttribute().output.connectTo(lookup.left);
    offset.output.connectTo(lookup.right);
    lookup.output.connectTo(picture.uv);

    const { rgb } = material.getBlockByName("fragment output");
    rgb.connectedPoint.disconnectFrom(rgb);
    picture.rgb.connectTo(rgb);
    material.build();
    BABYLON.MeshBuilder.CreateGround("cloth", { width: 4, height: 3 }, scene).material = material;
    return scene;
};
