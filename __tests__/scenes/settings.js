// The table of scene settings. A row knows nothing of the material that it is tried on. Its functions run in the page.
//
// `prepare(scene)` runs on the empty scene, `before(stage)` once the ball has its material, and `set(stage)` after the first frame.
// `set` must change the picture of a PBRMaterial. `unlit` marks the rows that apply to an unlit material too.

/** Absent where the test reads the rows' names. */
const B = globalThis.BABYLON;

const vector = (x, y, z) => new B.Vector3(x, y, z);
const CLIP_PLANES = ["clipPlane", "clipPlane2", "clipPlane3", "clipPlane4", "clipPlane5", "clipPlane6"];

function clipToBox(holder) {
    const normals = [vector(1, 0, 0), vector(-1, 0, 0), vector(0, 1, 0), vector(0, -0.6, -0.8), vector(0, 0.6, -0.8), vector(0.6, 0, -0.8)];
    CLIP_PLANES.forEach((name, i) => (holder[name] = new B.Plane(...normals[i].asArray(), i < 3 ? -0.7 : -0.9)));
}

function fog({ scene }, fogMode = B.Scene.FOGMODE_EXP) {
    Object.assign(scene, { fogMode, fogDensity: 0.2, fogStart: 2, fogEnd: 6, fogColor: new B.Color3(0.5, 0.2, 0.2) });
}

function createCube(scene, colors) {
    const faces = colors.map((color) => Uint8Array.from({ length: 4 * 64 }, (_, i) => [...color, 255][i % 4]));
    return new B.RawCubeTexture(scene, faces, 8, undefined, undefined, true);
}

// prettier-ignore
const FACES = [[255, 80, 40], [40, 80, 255], [255, 255, 220], [40, 30, 20], [80, 220, 80], [220, 180, 90]];

function createEnvironment(scene) {
    const texture = createCube(scene, FACES);
    texture.sphericalPolynomial = new B.SphericalPolynomial();
    texture.sphericalPolynomial.addAmbient(new B.Color3(0.5, 0.4, 0.2));
    texture.sphericalPolynomial.y.set(0.15, 0.15, 0.1);
    texture.sphericalPolynomial.z.set(0.2, -0.1, 0);
    return texture;
}

export const addEnvironment = ({ scene }) => (scene.environmentTexture = createEnvironment(scene));
const lightsOff = ({ sun, sky }) => [sun, sky].forEach((light) => light.dispose());
const addPipeline = ({ scene, camera }) => new B.DefaultRenderingPipeline("pipeline", true, scene, [camera]);
const dressFloor = ({ floor, material }) => (floor.material = material);

const theSun = ({ sun }) => Object.assign(sun, { shadowMinZ: 1, shadowMaxZ: 12 });
function lamp({ sun }, light) {
    sun.dispose();
    return Object.assign(light, { intensity: 40, shadowMinZ: 1, shadowMaxZ: 12 });
}
const spot = (stage) => lamp(stage, new B.SpotLight("lamp", vector(-2, 3, 0), vector(2, -3, 0), 2, 1, stage.scene));
const bulb = (stage) => lamp(stage, new B.PointLight("lamp", vector(-2, 3, 0), stage.scene));

/** Each kind of shadow: what makes its light, and its generator's properties. */
export const SHADOWS = {
    "plain shadow": [theSun, {}],
    "Poisson shadow": [theSun, { usePoissonSampling: true }],
    "blurred exponential shadow": [theSun, { useBlurExponentialShadowMap: true, depthScale: 20 }],
    "contact-hardening shadow": [theSun, { useContactHardeningShadow: true, normalBias: 0.05 }],
    "cascaded shadow": [theSun, { numCascades: 2 }],
    "filtered shadow of a spot light": [spot, { usePercentageCloserFiltering: true }],
    "shadow of a point light": [bulb, {}],
};

export function createShadows(light, properties) {
    const Generator = properties.numCascades ? B.CascadedShadowGenerator : B.ShadowGenerator;
    return Object.assign(new Generator(128, light), { bias: 0.01, ...properties });
}

/** The floor takes the material, and the ball's shadow. */
function shadowRow([createLight, properties]) {
    return {
        before(stage) {
            dressFloor(stage);
            stage.light = createLight(stage);
        },
        set({ light, ball, floor }) {
            createShadows(light, properties).addShadowCaster(ball);
            floor.receiveShadows = true;
        },
    };
}

function addMirror({ scene, ball, floor }) {
    const mirror = new B.MirrorTexture("mirror", 64, scene);
    mirror.mirrorPlane = new B.Plane(0, -1, 0, -1);
    mirror.renderList = [ball];
    floor.material.reflectionTexture = mirror;
}

function useSheet(stage) {
    stage.ball.dispose();
    stage.ball = B.CreatePlane("sheet", { size: 2 }, stage.scene);
    stage.ball.rotation.set(-0.3, Math.PI + 0.3, 0);
    stage.ball.material = stage.material;
    stage.material.backFaceCulling = false;
}

/** Gives the ball two bones, of which the upper is returned. */
export function addSkeleton({ scene, ball }) {
    const skeleton = (ball.skeleton = new B.Skeleton("skeleton", "skeleton", scene));
    const upper = new B.Bone("upper", skeleton, new B.Bone("lower", skeleton));
    const heights = Array.from(ball.getVerticesData("position")).filter((_, i) => i % 3 === 1);
    const indices = heights.flatMap(() => [0, 1, 0, 0]);
    const weights = heights.flatMap((y) => [(1 - y) / 2, (1 + y) / 2, 0, 0]);
    ball.setVerticesData("matricesIndices", indices).setVerticesData("matricesWeights", weights);
    return upper;
}

function addTwin({ ball }) {
    ball.scaling.setAll(0.7);
    ball.position.x = -0.9;
    const twin = ball.clone("twin");
    twin.position.x = 0.9;
    return twin;
}

export function addMorph(mesh, influence) {
    const target = B.MorphTarget.FromMesh(mesh, "tall", influence);
    target.setPositions(mesh.getVerticesData("position").map((value, i) => value * (i % 3 === 1 ? 2 : 0.5)));
    mesh.morphTargetManager = new B.MorphTargetManager(mesh.getScene());
    mesh.morphTargetManager.addTarget(target);
    return target;
}

export const placed = (x, scale) => B.Matrix.Compose(scale, B.Quaternion.RotationAxis(vector(0, 0, 1), 0.4), vector(x, 0, 0));

/** Shows a texture in place of the picture: `shown` is an expression of its `texel`, in both shader languages. */
export function showTexture({ engine, camera }, getTexture, shown) {
    const name = `show${shown.replace(/\W/g, "")}`;
    B.ShaderStore.ShadersStore[`${name}FragmentShader`] = `varying vec2 vUV;\nuniform sampler2D shown;
        void main() { vec4 texel = texture2D(shown, vUV); gl_FragColor = vec4(${shown}, 1.0); }`;
    B.ShaderStore.ShadersStoreWGSL[`${name}FragmentShader`] = `varying vUV: vec2f;\nvar shown: texture_2d<f32>;
        @fragment\nfn main(input: FragmentInputs) -> FragmentOutputs {
            let texel = textureLoad(shown, vec2i(input.vUV * vec2f(textureDimensions(shown))), 0);
            fragmentOutputs.color = vec4f(${shown}, 1.0);\n}`;
    const shaderLanguage = engine.isWebGPU ? B.ShaderLanguage.WGSL : B.ShaderLanguage.GLSL;
    const pass = new B.PostProcess(name, name, { samplers: ["shown"], camera, shaderLanguage });
    pass.onApply = (effect) => effect.setTexture("shown", getTexture());
    return pass;
}

function prePassRow(texture, shown, before) {
    return {
        unlit: !["REFLECTIVITY", "ALBEDO_SQRT"].includes(texture),
        before,
        set(stage) {
            const type = B.Constants[`PREPASS_${texture}_TEXTURE_TYPE`];
            const prePass = stage.scene.enablePrePassRenderer();
            const pass = showTexture(stage, () => prePass.getRenderTarget().textures[prePass.getIndex(type)], shown);
            pass._prePassEffectConfiguration = { name: texture, enabled: false, texturesRequired: [type] };
            prePass.markAsDirty();
        },
    };
}

/** Moves something by the same step in each frame, and so to the same place for any material. */
const keepMoving = (scene, node, axis, step) => scene.onBeforeRenderObservable.add(() => (node.position[axis] += step));

function ssaoRow(forceGeometryBuffer) {
    return {
        before: dressFloor,
        set({ scene, camera }) {
            const ssao = new B.SSAO2RenderingPipeline("ssao", scene, 1, [camera], forceGeometryBuffer);
            Object.assign(ssao, { radius: 1.5, totalStrength: 2.5, samples: 8, bypassBlur: true });
        },
    };
}

export const SETTINGS = {
    // Fading
    "mesh.visibility of one of two meshes": { unlit: true, before: addTwin, set: ({ ball }) => (ball.visibility = 0.3) },
    "mesh.visibility, frozen material": { before: ({ material }) => material.freeze(), set: ({ ball }) => (ball.visibility = 0.3) },
    "material.alpha, with reflections over it": { unlit: true, before: addEnvironment, set: ({ material }) => (material.alpha = 0.3) },
    "alphaMode premultiplied": {
        unlit: true,
        set: ({ material }) => Object.assign(material, { alpha: 0.4, alphaMode: B.Constants.ALPHA_PREMULTIPLIED }),
    },
    "alphaMode add, needDepthPrePass": {
        set: ({ material }) => Object.assign(material, { alpha: 0.6, alphaMode: B.Constants.ALPHA_ADD, needDepthPrePass: true }),
    },
    "transparencyMode alpha test": {
        unlit: true,
        set: ({ material }) => Object.assign(material, { alpha: 0.3, transparencyMode: B.Material.MATERIAL_ALPHATEST }),
    },
    "order-independent transparency": {
        unlit: true,
        before({ ball, material }) {
            ball.clone("twin").position.set(0.7, 0, 0.3);
            material.alpha = 0.5;
        },
        set: ({ scene }) => (scene.useOrderIndependentTransparency = true),
    },

    // Clipping and sides
    "six clip planes of the scene": { unlit: true, set: ({ scene }) => clipToBox(scene) },
    "six clip planes of the material": { unlit: true, set: ({ material }) => clipToBox(material) },
    "a clip plane taken away": {
        before: ({ scene }) => (scene.clipPlane3 = new B.Plane(1, 0, 0, 0)),
        set: ({ scene }) => (scene.clipPlane3 = null),
    },
    "a mirror that the mesh is sunk in": { unlit: true, before: ({ ball }) => (ball.position.y = -0.6), set: addMirror },
    twoSidedLighting: { before: useSheet, set: ({ material }) => (material.twoSidedLighting = true) },
    "twoSidedLighting, mirrored scale, in a mirror": {
        before(stage) {
            useSheet(stage);
            stage.ball.scaling.x = -1;
            addMirror(stage);
        },
        set: ({ material }) => (material.twoSidedLighting = true),
    },
    "backFaceCulling off": {
        before(stage) {
            useSheet(stage);
            stage.material.backFaceCulling = true;
        },
        set: ({ material }) => (material.backFaceCulling = false),
    },
    wireframe: { set: ({ material }) => (material.wireframe = true) },
    "pointsCloud, pointSize": { unlit: true, set: ({ material }) => Object.assign(material, { pointsCloud: true, pointSize: 3 }) },

    // Placing vertices
    "uneven and mirrored scale": { set: ({ ball }) => ball.scaling.set(-1.5, 0.4, 1) },
    "uneven thin instances": {
        set: ({ ball }) => ball.thinInstanceAdd([placed(-0.5, vector(1.5, 0.4, 1)), placed(1.2, vector(0.3, 1.2, 0.6))]),
    },
    "uneven and mirrored instances": {
        set({ ball }) {
            ball.scaling.set(0.5, 0.3, 0.5);
            Object.assign(ball.createInstance("a"), { position: vector(-1.1, 0, 0), scaling: vector(0.5, 1.2, 1) });
            Object.assign(ball.createInstance("b"), { position: vector(1.1, 0, 0), scaling: vector(-0.5, 0.9, 0.6) });
        },
    },
    "an uneven instance of an even mesh": {
        set: ({ ball }) => Object.assign(ball.createInstance("a"), { position: vector(0, 0, -1), scaling: vector(1.5, 0.4, 1) }),
    },
    "bones that bend and stretch": {
        set: (stage) => Object.assign(addSkeleton(stage), { rotation: vector(0, 0, 0.9), scaling: vector(1, 1.6, 1) }),
    },
    "two skeletons, frozen material": {
        before(stage) {
            addSkeleton(stage);
            stage.bone = addSkeleton({ scene: stage.scene, ball: addTwin(stage) });
            stage.material.freeze();
        },
        set: ({ bone }) => (bone.position = vector(0, 1.5, 0)),
    },
    "morphs that differ between two meshes": {
        unlit: true,
        before(stage) {
            const twin = addTwin(stage);
            addMorph(stage.ball, 0.1);
            stage.target = addMorph(twin, 0.1);
        },
        set: ({ target }) => (target.influence = 1),
    },
    "baked vertex animation": {
        unlit: true,
        before: addSkeleton,
        set({ scene, ball }) {
            const frame = [B.Matrix.Identity(), B.Matrix.RotationZ(1).multiply(B.Matrix.Translation(0, 1, 0)), B.Matrix.Identity()];
            const data = Float32Array.from([...frame, ...frame].flatMap((matrix) => [...matrix.m]));
            const manager = (ball.bakedVertexAnimationManager = new B.BakedVertexAnimationManager(scene));
            manager.texture = new B.VertexAnimationBaker(scene, ball).textureFromBakedVertexData(data);
            manager.setAnimationParameters(0, 1);
        },
    },
    "a mesh without normals": {
        set({ scene, ball, material }) {
            ball.dispose();
            Object.assign(B.CreateBox("box", { size: 1.5 }, scene), { material, rotation: vector(0, 0.6, 0) }).removeVerticesData("normal");
        },
    },

    // Cameras
    "logarithmic depth": {
        unlit: true,
        // The floor's depth stays plain, so the two cut each other in a new place.
        before: ({ ball }) => (ball.position.y = -1),
        set: ({ material }) => (material.useLogarithmicDepth = true),
    },
    "right-handed scene, with an environment": { prepare: (scene) => (scene.useRightHandedSystem = true), set: addEnvironment },
    "orthographic camera": {
        set({ camera }) {
            Object.assign(camera, {
                mode: B.Camera.ORTHOGRAPHIC_CAMERA,
                orthoLeft: -1.2,
                orthoRight: 1.2,
                orthoTop: 1.2,
                orthoBottom: -1.2,
            });
        },
    },

    "a camera that moves under a standard snapshot, with frozen active meshes": {
        prepare: (scene) => scene.onDisposeObservable.add(() => (scene.getEngine().snapshotRendering = false)),
        set({ engine, scene, camera }) {
            scene.freezeActiveMeshes();
            Object.assign(engine, { snapshotRenderingMode: B.Constants.SNAPSHOTRENDERING_STANDARD, snapshotRendering: true });
            keepMoving(scene, camera, "x", 0.3);
        },
    },

    // Environment
    "a first environment, and no lights": { before: lightsOff, set: addEnvironment },
    "an environment taken away": {
        before: addEnvironment,
        set({ scene }) {
            scene.environmentTexture.dispose();
            scene.environmentTexture = null;
        },
    },
    "an environment turned, dimmed and boxed": {
        before: addEnvironment,
        set({ scene }) {
            Object.assign(scene.environmentTexture, { rotationY: 2, level: 1.5, boundingBoxSize: vector(4, 4, 4) });
            Object.assign(scene, { environmentIntensity: 0.5, iblIntensity: 0.4 });
        },
    },
    "an environment with an irradiance map": {
        before: lightsOff,
        set: (stage) => (addEnvironment(stage).irradianceTexture = createCube(stage.scene, FACES.toReversed())),
    },

    // Fog and image processing
    "exponential fog": { set: fog },
    "linear fog, with tone mapping and exposure": {
        set(stage) {
            fog(stage, B.Scene.FOGMODE_LINEAR);
            Object.assign(stage.scene.imageProcessingConfiguration, { toneMappingEnabled: true, exposure: 2, contrast: 1.3 });
        },
    },
    "fog under an HDR pipeline": { before: addPipeline, set: (stage) => fog(stage, B.Scene.FOGMODE_EXP2) },
    "an HDR pipeline over fog": { before: fog, set: (stage) => (addPipeline(stage).imageProcessing.exposure = 2) },
    "an HDR pipeline with a vignette": {
        unlit: true,
        set: (stage) => Object.assign(addPipeline(stage).imageProcessing, { vignetteEnabled: true, vignetteWeight: 6 }),
    },
    "mesh.applyFog off": { before: fog, set: ({ ball }) => (ball.applyFog = false) },
    "material.fogEnabled off": { before: fog, set: ({ material }) => (material.fogEnabled = false) },
    "colour curves and a vignette": {
        set({ scene }) {
            const colorCurves = Object.assign(new B.ColorCurves(), { globalHue: 200, globalDensity: 80 });
            Object.assign(scene.imageProcessingConfiguration, { colorCurves, colorCurvesEnabled: true, vignetteEnabled: true });
        },
    },

    // Lights
    "eight lights, late": {
        set({ scene, material }) {
            material.maxSimultaneousLights = 8;
            for (let i = 0; i < 5; i++) new B.PointLight("bulb", vector(i - 2, 2 - i / 2, -2), scene).diffuse.set(i / 4, 1 - i / 4, i % 2);
            new B.SpotLight("spot", vector(2, 0, -3), vector(-2, 0, 3), 0.4, 2, scene).intensity = 20;
        },
    },
    "clustered lights": {
        set({ scene }) {
            const bulbs = [-2, 0, 2].map((x) =>
                Object.assign(new B.PointLight("bulb", vector(x, 0, -2), scene), { range: 6, intensity: 5 }),
            );
            new B.ClusteredLightContainer("cluster", bulbs, scene);
        },
    },
    "a spot light that projects a texture": {
        set({ scene }) {
            const light = Object.assign(new B.SpotLight("spot", vector(0, 0, -4), vector(0, 0, 1), 0.8, 1, scene), { intensity: 60 });
            light.projectionTexture = B.RawTexture.CreateRGBATexture(Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255), 2, 1, scene, false);
        },
    },
    "a light that excludes the mesh": { set: ({ sun, ball }) => sun.excludedMeshes.push(ball) },
    "scene.lightsEnabled off": { set: ({ scene }) => (scene.lightsEnabled = false) },
    ...Object.fromEntries(Object.entries(SHADOWS).map(([name, shadow]) => [name, shadowRow(shadow)])),

    // Layers and further passes
    "glow layer": {
        before({ scene }) {
            const lantern = B.CreateBox("lantern", { size: 1.5 }, scene);
            lantern.position.set(0.9, 0.5, 1.5);
            lantern.material = Object.assign(new B.StandardMaterial("lantern", scene), { emissiveColor: B.Color3.Red() });
        },
        set: ({ scene }) => new B.GlowLayer("glow", scene, { blurKernelSize: 16 }),
    },
    "highlight layer": { set: ({ scene, ball }) => new B.HighlightLayer("highlight", scene).addMesh(ball, B.Color3.Yellow()) },
    "outline and overlay": { set: ({ ball }) => Object.assign(ball, { renderOutline: true, outlineWidth: 0.1, renderOverlay: true }) },
    "SSAO2 by the prepass": { unlit: true, ...ssaoRow(false) },
    "SSAO2 by the geometry buffer": ssaoRow(true),
    "prepass position": prePassRow("POSITION", "0.5 + 0.4 * texel.xyz"),
    "prepass local position": prePassRow("LOCAL_POSITION", "0.5 + 0.4 * texel.xyz", addTwin),
    "prepass world normal": prePassRow("WORLD_NORMAL", "texel.xyz"),
    "prepass reflectivity": prePassRow("REFLECTIVITY", "4.0 * texel.xy, texel.w"),
    "prepass albedo": prePassRow("ALBEDO_SQRT", "texel.xyz"),
    "prepass velocity of a mesh and the camera": prePassRow("VELOCITY_LINEAR", "0.5 + 10.0 * texel.xyz", ({ scene, ball, camera }) => {
        keepMoving(scene, ball, "x", 0.1);
        keepMoving(scene, camera, "y", 0.05);
    }),
    "prepass velocity of instances": prePassRow("VELOCITY", "texel.xyz", ({ scene, ball }) => {
        scene.needsPreviousWorldMatrices = true;
        keepMoving(scene, ball.createInstance("runner"), "x", 0.2);
    }),
};
