// Runs in the page: presets under plain lights, on a ball without UVs, a wall or a floor to the horizon.
import { CreateGround, CreatePlane, CreateSphere, DirectionalLight, HemisphericLight, Vector3 } from "@babylonjs/core";
import { createPresetMaterial } from "babylon-anisotropic-noise";
import { inScene } from "../blocks/page/stage.js";

const SHAPES = {
    ball: (scene) => CreateSphere("ball", { diameter: 2, segments: 12 }, scene),
    wall: (scene) => CreatePlane("wall", { size: 2 }, scene),
    floor: (scene) => CreateGround("floor", { width: 400, height: 400 }, scene),
};

/** Runs `job(draw, material, mesh)`, where `draw(width, height)` gives the luminance of each pixel. */
export function withPreset(kind, name, { shape = "ball", ...options }, job) {
    return inScene(kind, (scene) => {
        scene.animationsEnabled = false;
        new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.5;
        new DirectionalLight("sun", new Vector3(0.6, -0.6, 0.5), scene).intensity = 2;
        const mesh = SHAPES[shape](scene);
        if (shape === "ball") mesh.removeVerticesData("uv");
        // The ball fills the picture, so that only its material makes contrast. The floor is seen from 30 to 150 units away.
        Object.assign(
            scene.activeCamera,
            shape === "floor" ? { position: new Vector3(0, 12, 0), rotation: new Vector3(0.23, 0, 0), fov: 0.3 } : { fov: 0.26 },
        );
        const material = (mesh.material = createPresetMaterial(scene, name, options));
        const draw = async (width = 48, height = width) => {
            const { data } = await Harness.renderPixels(scene, { width, height, halfFloat: true });
            return Float32Array.from(
                { length: width * height },
                (_, i) => 0.3 * data[4 * i] + 0.6 * data[4 * i + 1] + 0.1 * data[4 * i + 2],
            );
        };
        return job(draw, material, mesh);
    });
}

export const knobsOf = (material) => material.getInputBlocks().filter((block) => block.visibleInInspector);

/** 0 turns off the noises' filters, and with them the blur of ramps and the roughening. */
export function setFilterWidth(material, width) {
    for (const block of material.getInputBlocks()) if (block.name.endsWith(" filterWidth")) block.value = width;
}
