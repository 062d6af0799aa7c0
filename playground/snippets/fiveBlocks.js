// The five blocks, wired by hand. The floor stays crisp, and free of shimmer, all the way to the horizon.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#f6e3c5ff");
    new BABYLON.ArcRotateCamera("camera", -1.2, 1.35, 8, BABYLON.Vector3.Zero(), scene).attachControl(canvas, true);

    const frequency = new BABYLON.InputBlock("frequency");
    frequency.value = 0.8;
    const sample = new AnisotropicNoise.SubbandSampleBlock("sample");
    sample.tiling = "wang";
    const distortion = new AnisotropicNoise.DistortionWeightsBlock("distortion");
    const filter = new AnisotropicNoise.AnisoFilterWeightsBlock("filter");
    const sum = new AnisotropicNoise.OctaveSumBlock("sum");
    const ramp = new AnisotropicNoise.ColorLUTBlock("ramp");
    ramp.colors = [
        { at: 0.3, color: "#12344d" },
        { at: 0.52, color: "#2a9d8f" },
        { at: 0.54, color: "#fff3d6" },
        { at: 0.6, color: "#e9a23b" },
        { at: 0.8, color: "#b23a26" },
    ];
    const fragment = new BABYLON.FragmentOutputBlock("fragment");
    frequency.output.connectTo(sample.frequency);
    sample.subbands.connectTo(sum.subbands);
    distortion.distortionWeights.connectTo(sum.distortionWeights);
    filter.filterWeights.connectTo(sum.filterWeights);
    sum.output.connectTo(ramp.input);
    ramp.rgb.connectTo(fragment.rgb);

    // Babylon's own blocks place the vertices.
    const clip = new BABYLON.TransformBlock("clip");
    const vertex = new BABYLON.VertexOutputBlock("vertex");
    new BABYLON.InputBlock("position").setAsAttribute().output.connectTo(clip.vector);
    new BABYLON.InputBlock("wvp").setAsSystemValue(BABYLON.NodeMaterialSystemValues.WorldViewProjection).output.connectTo(clip.transform);
    clip.output.connectTo(vertex.vector);

    const shaderLanguage = engine.isWebGPU ? BABYLON.ShaderLanguage.WGSL : BABYLON.ShaderLanguage.GLSL;
    const material = new BABYLON.NodeMaterial("floor", scene, { shaderLanguage });
    material.addOutputNode(vertex);
    material.addOutputNode(fragment);
    material.build();
    BABYLON.MeshBuilder.CreateGround("floor", { width: 1000, height: 1000 }, scene).material = material;
    return scene;
};
