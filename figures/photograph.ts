import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createNoiseMaterial, type NoiseOptions } from "babylon-anisotropic-noise";
import { Rig } from "../playground/compare/lab/rig.js";
import type { Stage } from "../playground/compare/lab/stages.js";
import { blank } from "./sheet.js";

/** Options of the noise, or a function that makes any material. */
export type Look = NoiseOptions | ((scene: Scene) => Material | Promise<Material>);

/** Renders one stage under studio lights. Only its edges are multisampled: the noise is shaded once a pixel. */
export async function photograph(
    engine: AbstractEngine,
    stage: Stage,
    look: Look,
    width: number,
    height: number,
): Promise<HTMLCanvasElement> {
    const rig = new Rig(engine, stage);
    const { scene } = rig;
    scene.clearColor.set(24 / 255, 27 / 255, 35 / 255, 1);
    Object.assign(new HemisphericLight("sky", Vector3.Up(), scene), { intensity: 0.35, specular: Color3.Black() });
    new DirectionalLight("key", new Vector3(0.7, -0.6, 0.6), scene).intensity = 3;
    Object.assign(new DirectionalLight("rim", new Vector3(-1, 0, -0.5), scene), { intensity: 1.5, diffuse: new Color3(0.6, 0.75, 1) });
    const target = rig.target(width, height);
    target.samples = 4;
    const bytes = await rig.capture(rig.wear(typeof look === "function" ? await look(scene) : createNoiseMaterial(scene, look)), target);
    rig.dispose();

    const context = blank(width, height);
    const image = context.createImageData(width, height);
    for (let y = 0; y < height; y++) image.data.set(bytes.subarray(4 * width * y, 4 * width * (y + 1)), 4 * width * (height - 1 - y));
    context.putImageData(image, 0, 0);
    return context.canvas;
}
