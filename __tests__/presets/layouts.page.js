// Runs in the page: presets on an edge, on the pieces of a wall and on instances.
import { CreateBox, CreatePlane, DirectionalLight, Vector3 } from "@babylonjs/core";
import { createPresetMaterial, setMeshVariant } from "babylon-anisotropic-noise";
import { inScene, lookAt, showOutput } from "../blocks/page/stage.js";

export { draw as drawUnderShadows } from "../deviceLimits/page.js";

/** A preset that stands still. Unless it is `lit`, it shows its colour alone, which also compiles far sooner. */
async function createPreset(scene, name, { lit, ...options }) {
    scene.animationsEnabled = false;
    const material = createPresetMaterial(scene, name, options);
    const pbr = material.getBlockByName("PBR");
    if (lit) new DirectionalLight("sun", new Vector3(0.3, -0.3, 1), scene);
    else if (pbr) await showOutput(material, pbr.baseColor.connectedPoint);
    return material;
}

async function drawRed(scene, width, height = width) {
    const { data } = await Harness.renderPixels(scene, { width, height, halfFloat: true });
    return data.filter((_, i) => i % 4 === 0);
}

/** The columns of pixels just left and just right of a box's upright edge. */
export function drawEdge(kind, name, options) {
    return inScene(kind, async (scene) => {
        const material = (CreateBox("box", { size: 2 }, scene).material = await createPreset(scene, name, options));
        for (const block of material.getInputBlocks()) if (block.name.endsWith(" filterWidth")) block.value = 0;
        lookAt(scene, [1, 0, -1], 1.9, [1, 0, -1]);
        Object.assign(scene.activeCamera, { orthoLeft: -0.0002, orthoRight: 0.0002 });
        const red = await drawRed(scene, 4, 256);
        return [1, 2].map((column) => red.filter((_, i) => i % 4 === column));
    });
}

/** A close-up of a wall that stands `distance` from the origin along each axis. */
export function drawFar(kind, name, options, distance) {
    return inScene(kind, async (scene) => {
        const wall = CreatePlane("wall", { size: 2 }, scene);
        wall.position.setAll(distance);
        wall.material = await createPreset(scene, name, options);
        lookAt(scene, wall.position.asArray(), 0.01, [0, 0.5, -1], 50);
        return drawRed(scene, 32);
    });
}

/** A wall of one piece, and the same wall of two that are moved, turned and scaled. */
export function drawWall(kind, name, options) {
    return inScene(kind, async (scene) => {
        const whole = CreatePlane("whole", { size: 2 }, scene);
        whole.material = await createPreset(scene, name, options);
        lookAt(scene, [0, 0, 0], 2);
        const one = await drawRed(scene, 32);
        const [left, right] = [whole, whole.clone("right")];
        Object.assign(left, { position: new Vector3(-1, 0.5, 0), scaling: new Vector3(1, 2, 1) });
        Object.assign(right, { position: new Vector3(1, 0, 0), rotation: new Vector3(0, 0, Math.PI / 2) });
        return { one, two: await drawRed(scene, 32) };
    });
}

/**
 * Three instances, of which the last has the variant of the first.
 * @param only Shows this ramp alone, with these `knobs` at 0.
 */
export function drawInstances(kind, name, options, { only, knobs = [] } = {}) {
    return inScene(kind, async (scene) => {
        const source = CreatePlane("source", { size: 2 }, scene);
        const material = (source.material = await createPreset(scene, name, options));
        if (only) await showOutput(material, material.getBlockByName(only).rgb);
        for (const knob of knobs) material.getBlockByName(knob).value = 0;
        source.isVisible = false;
        const pictures = [];
        for (const [index, variant] of [1, 2, 1].entries()) {
            const instance = source.createInstance("instance");
            instance.position.x = 2 * index;
            setMeshVariant(instance, variant);
        }
        for (const { position } of source.instances) {
            lookAt(scene, position.asArray(), 2);
            pictures.push(await drawRed(scene, 32));
        }
        return pictures;
    });
}

/** What a preset's graph holds, or why it is refused, and how many materials the scene has then. */
export function inspect(name, options) {
    return inScene("webgl2", (scene) => {
        try {
            const { attachedBlocks: blocks } = createPresetMaterial(scene, name, options);
            const samples = blocks.filter((block) => block.getClassName() === "SubbandSampleBlock");
            return {
                blocks: blocks.map((block) => block.name),
                knobs: blocks.flatMap((block) => (block.isInput && block.visibleInInspector ? [block.name] : [])).sort(),
                layouts: samples.map(({ mapping, anchor, vary }) => ({ mapping, anchor, vary })),
            };
        } catch ({ message }) {
            return { message, materials: scene.materials.length };
        }
    });
}
