// Runs in the page: presets, copies of a material, vertex colours, and the settings that cannot be followed.
import * as B from "@babylonjs/core";
import { bakeMesh, createNoiseMaterial, createPresetMaterial, loadNoiseGraph, toStockGraph } from "babylon-anisotropic-noise";
import { addMorph, placed } from "./settings.js";
import { capture, createGreyPbr, GREY, onStage, whenBuilt } from "./stage.js";

const colors = [0, 1].map((at) => ({ at, color: GREY.color }));
const EVEN = { colors, roughness: GREY.roughness, metallic: GREY.metallic, octaves: 1 };

B.Effect.PersistentMode = true;

/** The left half of a preset, whole and then faded, and the scene without it. */
export function drawPreset(kind, name) {
    return onStage(kind, async ({ scene, ball }) => {
        const material = (ball.material = createPresetMaterial(scene, name));
        // One layer, so that fading is a plain mix with what is behind.
        Object.assign(material, { backFaceCulling: true, clipPlane: new B.Plane(1, 0, 0, 0) });
        const whole = await capture(scene);
        ball.visibility = 0.3;
        const faded = await capture(scene);
        ball.setEnabled(false);
        return { whole, faded, behind: await capture(scene) };
    });
}

function paint(mesh, kind = "color") {
    const positions = mesh.getVerticesData("position");
    const data = Array.from({ length: (4 * positions.length) / 3 }, (_, i) => 0.5 + 0.5 * positions[3 * (i >> 2) + ((i % 4) % 3)]);
    return mesh.setVerticesData(kind, data, false, 4);
}

/** The stage uses all that a SceneSettingsBlock and a VertexColorsBlock save, and a displaced shadow. */
function dressForCopies({ scene, sun, ball, floor }) {
    paint(ball).visibility = 0.8;
    Object.assign(scene, { fogMode: B.Scene.FOGMODE_EXP, fogDensity: 0.1, clipPlane: new B.Plane(0, 0, -1, -0.5) });
    floor.receiveShadows = true;
    Object.assign(new B.ShadowGenerator(64, sun), { transparencyShadow: true }).addShadowCaster(ball);
}

async function createForCopies(scene) {
    const options = { vertexColors: true, displacement: 0.1, spacing: 0.2, frequency: 1, octaves: 1 };
    return whenBuilt(Object.assign(createNoiseMaterial(scene, options), { backFaceCulling: false, twoSidedLighting: true }));
}

const throughText = (saved) => JSON.parse(JSON.stringify(saved));

const COPIES = {
    clone: (material) => material.clone("copy"),
    "Material.Parse": (material, scene) => B.Material.Parse(throughText(material.serialize()), scene, ""),
    generateCode(material, scene) {
        const code = material.generateCode().replace(/(new BABYLON.NodeMaterial\(.*)\)/, "$1, scene, options)");
        const copy = new Function("scene", "options", `${code}; return nodeMaterial;`)(scene, material.options);
        // Babylon's code holds none of a material's own properties.
        return Object.assign(copy, { backFaceCulling: false });
    },
};

/** A material, the same without two-sided lighting, and each copy of it. */
export function drawCopies(kind) {
    return onStage(kind, async (stage) => {
        const { engine, scene, ball } = stage;
        dressForCopies(stage);
        const material = (ball.material = await createForCopies(scene));
        const original = await capture(scene);
        const copies = {};

        const loaded = await B.LoadSceneAsync(`data:${JSON.stringify(B.SceneSerializer.Serialize(scene))}`, engine, {
            pluginExtension: ".babylon",
        });
        // Babylon saves no clip planes.
        Object.assign(loaded, { clipPlane: scene.clipPlane, clearColor: scene.clearColor });
        copies.SceneSerializer = await capture(loaded);
        loaded.dispose();

        for (const [name, copy] of Object.entries(COPIES)) {
            ball.material = copy(material, scene);
            copies[name] = await capture(scene);
        }
        ball.material = Object.assign(material, { twoSidedLighting: false });
        return { original, copies, oneSided: await capture(scene) };
    });
}

export async function drawSaved(kind, graph) {
    return onStage(kind, async (stage) => {
        dressForCopies(stage);
        const material = (stage.ball.material = graph ? await loadNoiseGraph(graph, stage.scene) : await createForCopies(stage.scene));
        return { picture: Array.from(await capture(stage.scene)), graph: material.serialize() };
    });
}

export const VERTEX_COLORS = {
    "vertex colours": ({ ball }) => paint(ball),
    "vertex alpha": ({ ball }) => (paint(ball).hasVertexAlpha = true),
    "morphed vertex colours"({ ball }) {
        const target = addMorph(paint(ball), 0.6);
        target.setColors(ball.getVerticesData("color").map((value) => 1 - value));
        ball.morphTargetManager.synchronize();
    },
    "instance colours over vertex colours"({ ball }) {
        paint(ball).registerInstancedBuffer("instanceColor", 4);
        ball.instancedBuffers.instanceColor = new B.Color4(1, 1, 0.2, 1);
        const instance = ball.createInstance("instance");
        instance.position.x = 1.2;
        instance.instancedBuffers.instanceColor = new B.Color4(0.3, 0.3, 1, 1);
    },
    "thin instance colours"({ ball }) {
        ball.thinInstanceAdd([-1, 1].map((x) => placed(x, B.Vector3.One())));
        ball.thinInstanceSetBuffer("color", Float32Array.of(1, 0.2, 0.2, 1, 0.2, 0.2, 1, 1), 4);
    },
};

/** @param subject "pbr", or the value of the option. */
export function drawVertexColors(kind, row, subject) {
    return onStage(kind, async (stage) => {
        const { scene, ball } = stage;
        ball.material = subject === "pbr" ? createGreyPbr(scene) : createNoiseMaterial(scene, { ...EVEN, vertexColors: subject });
        const plain = await capture(scene);
        VERTEX_COLORS[row](stage);
        return { plain, colored: await capture(scene) };
    });
}

/** An unlit material with vertex colours: live, through the stock export, and baked. */
export function exportVertexColors() {
    return onStage("webgl2", async ({ scene, ball }) => {
        const material = (ball.material = createNoiseMaterial(scene, { colors, octaves: 1, lit: false, vertexColors: true }));
        const plain = await capture(scene);
        const bake = async () => Uint8Array.from((await bakeMesh(ball, { size: 16, maps: ["color"] })).maps.color.data);
        const plainBake = await bake();
        ball.setVerticesData(
            "color",
            Array.from({ length: 4 * ball.getTotalVertices() }, (_, i) => [1, 0.5, 0, 1][i % 4]),
        );
        const [live, baked, graph] = [await capture(scene), await bake(), await toStockGraph(material)];
        ball.material = B.NodeMaterial.Parse(throughText(graph), scene);
        return { plain, live, plainBake, baked, graph, stock: await capture(scene) };
    });
}

/** Half a ball, by the block that a user may have added for it. */
export function drawWithOwnClipBlock(kind) {
    return onStage(kind, async ({ scene, ball }) => {
        const material = (ball.material = await whenBuilt(createNoiseMaterial(scene, { ...EVEN, lit: false })));
        const whole = await capture(scene);
        material.clipPlane = new B.Plane(1, 0, 0, 0);
        const clipped = await capture(scene);
        const block = new B.ClipPlanesBlock("clip planes");
        material.getBlockByName("world position").output.connectTo(block.worldPosition);
        material.addOutputNode(block).build();
        return { whole, clipped, byBlock: await capture(scene) };
    });
}

const UNFOLLOWED = {
    snapshotRenderingMode({ engine, scene }) {
        Object.assign(engine, { snapshotRenderingMode: B.Constants.SNAPSHOTRENDERING_FAST, snapshotRendering: true });
        scene.onDisposeObservable.add(() => (engine.snapshotRendering = false));
    },
    decalMap({ scene, ball }) {
        ball.decalMap = new B.MeshUVSpaceRenderer(ball, scene);
        ball.decalMap.texture = B.RawTexture.CreateRGBATexture(Uint8Array.of(255, 0, 0, 255), 1, 1, scene);
    },
    // No browser here has the extension, so a target of one view says that it has two.
    multiview({ scene, camera }) {
        const target = Object.assign(new B.RenderTargetTexture("eyes", 64, scene), { getViewCount: () => 2 });
        Object.defineProperty(target, "renderPassId", { value: camera.renderPassId });
        scene.onBeforeDrawPhaseObservable.add(() => (camera.outputRenderTarget = target));
        scene.onAfterDrawPhaseObservable.add(() => (camera.outputRenderTarget = null));
    },
};

/** Two materials, before and after a setting that they cannot follow. */
export function drawUnfollowed(kind, setting) {
    return onStage(kind, async (stage) => {
        const { scene, ball, floor } = stage;
        const empty = await capture(scene);
        for (const mesh of [ball, floor]) mesh.material = createNoiseMaterial(scene, { octaves: 1, lit: false });
        const before = await capture(scene);
        UNFOLLOWED[setting](stage);
        return { empty, before, after: await capture(scene) };
    });
}
