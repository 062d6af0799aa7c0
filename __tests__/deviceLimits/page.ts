// Runs in the page: a ball under shadows, beside a Standard box that shows whether the rest of the frame is drawn.
import * as B from "@babylonjs/core";
import { createNoiseMaterial, createPresetMaterial } from "babylon-anisotropic-noise";
import { rig } from "../blocks/page/rigs.js";

const SIZE = 64;

// The shaders of the shadow maps and of the box are then compiled once for all scenes.
B.Effect.PersistentMode = true;

function addShadows(scene, caster, { cascaded = 0, plain = 0, cascades = 4, soft = false }) {
    for (let index = 0; index < cascaded + plain; index++) {
        const light = new B.DirectionalLight("light", new B.Vector3(0.5 * Math.cos(2.4 * index), 0.5 * Math.sin(2.4 * index), 1), scene);
        light.position = light.direction.scale(-6);
        Object.assign(light, { intensity: 2.5 / (cascaded + plain), shadowMinZ: 1, shadowMaxZ: 12 });
        const shadows = index < cascaded ? new B.CascadedShadowGenerator(128, light) : new B.ShadowGenerator(128, light);
        if (index < cascaded) shadows.numCascades = cascades;
        shadows.filter = soft ? B.ShadowGenerator.FILTER_PCSS : B.ShadowGenerator.FILTER_PCF;
        shadows.filteringQuality = B.ShadowGenerator.QUALITY_MEDIUM;
        shadows.addShadowCaster(caster);
    }
}

const filled = (mesh, values) => Array.from({ length: mesh.getTotalVertices() }, () => values).flat();

/** What else a scene or a mesh may have that takes varyings. */
const EXTRAS = {
    fog: (scene) =>
        Object.assign(scene, { fogMode: B.Scene.FOGMODE_LINEAR, fogStart: 3, fogEnd: 9, fogColor: new B.Color3(0.2, 0.3, 0.6) }),
    environment(scene) {
        const faces = [40, 60, 120, 20, 70, 90].map((level) => new Uint8Array(4 * 4 * 4).fill(level));
        scene.environmentTexture = new B.RawCubeTexture(scene, faces, 4);
        const harmonics = new B.SphericalPolynomial();
        harmonics.addAmbient(new B.Color3(0.1, 0.1, 0.1));
        scene.environmentTexture.sphericalPolynomial = harmonics;
    },
    tangents: (_, ball) => ball.setVerticesData("tangent", filled(ball, [1, 0, 0, 1])),
    colours: (_, ball) => ball.setVerticesData("color", filled(ball, [1, 0.6, 0.3, 1])),
    instances: (_, ball) => ball.thinInstanceAdd(B.Matrix.Scaling(1, 0.9, 1)),
    bones: (_, ball) => rig(ball, (x) => 0.5 + x / 3).setScale(new B.Vector3(1, 1.1, 1)),
    clipPlanes(scene) {
        scene.clipPlane = new B.Plane(0, 1, 0, -1.1);
        scene.clipPlane2 = new B.Plane(1, 0, 0, -1.1);
    },
    backFaces(_, ball) {
        Object.assign(ball.material, { backFaceCulling: false, twoSidedLighting: true });
        ball.flipFaces(true);
    },
    ownShadow(scene, ball) {
        for (const light of scene.lights) Object.assign(light.getShadowGenerator(), { bias: 0.01 }).addShadowCaster(ball);
    },
    secondMesh: (_, ball) => (ball.clone().applyFog = false),
    logDepth: (_, ball) => (ball.material.useLogarithmicDepth = true),
    prepass(scene) {
        const texturesRequired = ["DEPTH", "NORMAL", "VELOCITY"].map((name) => B.Constants[`PREPASS_${name}_TEXTURE_TYPE`]);
        scene.enablePrePassRenderer().addEffectConfiguration({ name: "test", enabled: true, texturesRequired });
        new B.PassPostProcess("pass", 1, scene.activeCamera, undefined, scene.getEngine());
    },
};

function createMaterial(scene, { look, layout, route }) {
    if (look === "pbr") return Object.assign(new B.PBRMaterial("pbr", scene), { metallic: 0, roughness: 0.6 });
    const material = typeof look === "string" ? createPresetMaterial(scene, look, layout) : createNoiseMaterial(scene, look);
    if (route === "cloned") return material.clone("cloned");
    if (route === "loaded") return AnisotropicNoise.loadNoiseGraph(material.serialize(), scene);
    return material;
}

/** The slots of the varyings that a compiled vertex shader declares, none sharing one. */
function countVaryings(effect) {
    const code = effect.vertexSourceCode;
    if (effect.getEngine().isWebGPU) {
        const [, struct] = code.match(/fn main.*->\s*(\w+)/);
        return code.split(`struct ${struct} {`)[1].split("}")[0].split("@location").length - 1;
    }
    const cascades = Number(effect.defines.match(/SHADOWCSMNUM_CASCADES0 (\d)/)?.[1]);
    return (code.match(/^(flat )?out .*;/gm) ?? []).reduce((sum, line) => sum + (line.includes("[") ? cascades : 1), 0);
}

const devices = {};

/** "phone" is WebGL2 that reports the least number of varyings that WebGL2 allows. */
async function createDevice(device) {
    const engine = await Harness.createEngine(device === "webgpu" ? device : "webgl2", { width: SIZE });
    if (device === "phone") engine.getCaps().maxVaryingVectors = 15;
    return engine;
}

/** Draws a ball in `look`: a preset (in `layout`), options, or "pbr". Also returns its shader's varyings, and whether they were packed. */
export async function draw(device, { look, layout, route, name, shadows = {}, extras = [] }) {
    const scene = new B.Scene((devices[device] ??= await createDevice(device)));
    try {
        scene.clearColor.set(0, 0, 0, 0);
        new B.FreeCamera("camera", new B.Vector3(0, 0, -5), scene).maxZ = 12;
        const ball = B.CreateSphere("ball", { diameter: 2.8, segments: 12 }, scene);
        ball.receiveShadows = true;
        // The camera does not see the caster.
        const caster = B.CreateBox("caster", { width: 0.7, height: 0.7, depth: 0.1 }, scene);
        Object.assign(caster, { position: new B.Vector3(0, 0, -2.2), layerMask: 0x10000000 });
        addShadows(scene, caster, shadows);
        const witness = B.CreateBox("witness", { size: 1 }, scene);
        witness.position.set(-2, -2, 0);
        witness.material = Object.assign(new B.StandardMaterial("witness", scene), { disableLighting: true, fogEnabled: false });
        witness.material.emissiveColor = B.Color3.Green();

        const material = (ball.material = await createMaterial(scene, { look, layout, route }));
        Object.assign(material, { name: name ?? material.name, maxSimultaneousLights: Math.max(4, scene.lights.length) });
        for (const extra of extras) EXTRAS[extra](scene, ball);
        // Animated presets stand still.
        scene.animationsEnabled = false;

        const pixels = await Harness.renderPixels(scene, { width: SIZE, halfFloat: true });
        const { effect } = ball.subMeshes[0]._getDrawWrapper(scene.activeCamera.renderPassId);
        return { ...pixels, varyings: countVaryings(effect), packed: effect.vertexSourceCode.includes("Packed") };
    } finally {
        scene.dispose();
    }
}
