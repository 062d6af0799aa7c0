// The passes that draw a mesh's shape. `set(stage)` sets one up, and `change(stage)` runs after the first frame, both in the page.
// A lit ball is kept out of the picture, as displacement shades it too.
import { addSkeleton, createShadows, placed, SHADOWS, showTexture } from "./settings.js";

const B = globalThis.BABYLON;
const HIDDEN_LAYER = 0x10000000;

/** The camera never draws the ball, and looks down at its shadow. */
function castShadow(stage, [createLight, properties] = SHADOWS["plain shadow"]) {
    const { camera, ball, floor } = stage;
    stage.shadows = createShadows(createLight(stage), properties).addShadowCaster(ball);
    stage.shadows.getLight().shadowFrustumSize = 7;
    ball.layerMask = HIDDEN_LAYER;
    floor.receiveShadows = true;
    camera.position.set(1, 6, -0.5);
    camera.setTarget(new B.Vector3(1, -1, 0.5));
}

function showDepth(stage, renderer, shown) {
    stage.floor.dispose();
    showTexture(stage, () => renderer.getDepthMap(), shown);
}

function showGeometry(stage, type, shown) {
    const buffer = stage.scene.enableGeometryBufferRenderer();
    buffer.enablePosition = true;
    showTexture(stage, () => buffer.getGBuffer().textures[buffer.getTextureIndex(B.GeometryBufferRenderer[type])], shown);
}

const whenBuilt = (material) => material.buildIsInProgress && new Promise((resolve) => material.onBuildObservable.addOnce(resolve));

export const PASSES = {
    ...Object.fromEntries(Object.entries(SHADOWS).map(([name, shadow]) => [name, { set: (stage) => castShadow(stage, shadow) }])),
    "shadow of instances, clipped": {
        set(stage) {
            castShadow(stage);
            const instance = stage.ball.createInstance("instance");
            instance.position.set(1.5, 0, -1.5);
            instance.layerMask = HIDDEN_LAYER;
            stage.shadows.addShadowCaster(instance);
            stage.material.clipPlane2 = new B.Plane(0, 0, 1, -0.3);
        },
    },
    "shadow of thin instances": {
        set(stage) {
            castShadow(stage);
            stage.ball.thinInstanceAdd([-1, 1].map((x) => placed(x, B.Vector3.One())));
        },
    },
    "shadow of a skinned mesh, after a change of filter, frozen": {
        set(stage) {
            castShadow(stage);
            addSkeleton(stage).getParent().position = new B.Vector3(0.5, 0.3, 0);
            stage.material.freeze();
        },
        change: ({ shadows }) => (shadows.usePercentageCloserFiltering = true),
    },
    "shadow after the displacement is changed": {
        set(stage) {
            castShadow(stage);
            if (stage.isNoise) stage.material.getBlockByName("displacement").value *= -1;
        },
        change: ({ material, isNoise }) => isNoise && (material.getBlockByName("displacement").value *= -1),
    },
    "shadow of a clone, rebuilt, in a MultiMaterial": {
        async set(stage) {
            castShadow(stage);
            await whenBuilt(stage.material);
            stage.clone = stage.material.clone("clone");
            stage.material.dispose();
            stage.ball.subdivide(2);
            stage.ball.material = Object.assign(new B.MultiMaterial("multi", stage.scene), { subMaterials: [stage.clone] });
        },
        change: ({ clone }) => clone.build?.(),
    },
    "depth renderer": { set: (stage) => showDepth(stage, stage.scene.enableDepthRenderer(), "8.0 * texel.xxx - 0.7") },
    "depth renderer of camera-space z, made by hand after a frame": {
        set() {},
        change(stage) {
            const renderer = new B.DepthRenderer(stage.scene, undefined, stage.camera, false, B.Texture.NEAREST_SAMPLINGMODE, true);
            renderer.getDepthMap().renderList = [stage.ball];
            stage.scene.customRenderTargets.push(renderer.getDepthMap());
            showDepth(stage, renderer, "0.5 * texel.xxx - 1.5");
        },
    },
    "geometry buffer's positions": { set: (stage) => showGeometry(stage, "POSITION_TEXTURE_TYPE", "0.5 + 0.4 * texel.xyz") },
    "geometry buffer's normals": { set: (stage) => showGeometry(stage, "NORMAL_TEXTURE_TYPE", "0.5 + 0.5 * texel.xyz") },
    "highlight layer": { unlit: true, set: ({ scene, ball }) => new B.HighlightLayer("highlight", scene).addMesh(ball, B.Color3.Yellow()) },
    "outline and overlay": {
        unlit: true,
        set: ({ ball }) => Object.assign(ball, { renderOutline: true, outlineWidth: 0.1, renderOverlay: true }),
    },
};
