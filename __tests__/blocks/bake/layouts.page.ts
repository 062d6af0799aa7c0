// Runs in the page: solid, anchored and varied materials, drawn live and baked.
import * as B from "@babylonjs/core";
import { bakeMesh, bakeRegion, bakeTile, createNoiseMaterial, createPresetMaterial, getMeshVariant } from "babylon-anisotropic-noise";
import { onOwnEngine } from "../../runtime/page.js";
import { createSquare, inScene, lookAt } from "../page/stage.js";

const SIZE = 48;
const COLOR = { size: SIZE, maps: ["color"] };

const bakedRed = ({ maps }) => maps.color.data.filter((_, i) => i % 4 === 0);

/** From 0 to 255 and top row first, as a bake has it. */
async function liveRed(scene) {
    const { data } = await Harness.renderPixels(scene, { width: SIZE });
    return Float32Array.from({ length: SIZE * SIZE }, (_, i) => 255 * data[4 * (SIZE * (SIZE - 1 - Math.floor(i / SIZE)) + (i % SIZE))]);
}

async function compareOnInstance(scene, options, place) {
    const source = B.CreatePlane("plane", { size: 1 }, scene);
    source.material = createNoiseMaterial(scene, { lit: false, frequency: 2, octaves: 2, ...options });
    const instance = source.createInstance("instance");
    instance.position = B.Vector3.FromArray(place);
    instance.scaling.set(2, 2, 1);
    lookAt(scene, place, 2);
    const live = await liveRed(scene);
    // A scene that draws during the bake makes its own floating origin the current one.
    return { live, baked: bakedRed(await bakeMesh(instance, { ...COLOR, onProgress: () => scene.floatingOriginMode && scene.render() })) };
}

/** An instance of a plane at `place`, live and baked. */
export const bakeInstance = (kind, options, place) => inScene(kind, (scene) => compareOnInstance(scene, options, place));

/** The same under a floating origin. */
export const bakeFloating = (options, place) =>
    onOwnEngine("webgl2", { useLargeWorldRendering: true }, (engine) => {
        const scene = new B.Scene(engine);
        new B.FreeCamera("camera", B.Vector3.Zero(), scene);
        return compareOnInstance(scene, options, place);
    });

/** A part of a large square, live and baked as a region with the square's variant. */
export function bakePart(kind, options) {
    return inScene(kind, async (scene) => {
        const mesh = createSquare(scene, 40);
        mesh.material = createNoiseMaterial(scene, { lit: false, frequency: 2, octaves: 2, ...options });
        lookAt(scene, [31, 4, 0], 2);
        const live = await liveRed(scene);
        const region = { ...COLOR, x: 30, y: 3, side: 2, variant: getMeshVariant(mesh) };
        return { live, baked: bakedRed(await bakeRegion(mesh.material, region)) };
    });
}

/** The tile of a preset, or of plain noise without a name. */
export function tile(kind, name, options, bake) {
    return inScene(kind, async (scene) => {
        const material = name ? createPresetMaterial(scene, name, options) : createNoiseMaterial(scene, options);
        return (await bakeTile(material, { size: 96, maps: ["color"], ...bake })).maps;
    });
}
