import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createNoiseMaterial } from "babylon-anisotropic-noise";
import { createEngine, type EngineKind } from "../../playground/compare/lab/engine.js";
import { Rig } from "../../playground/compare/lab/rig.js";
import { STAGES } from "../../playground/compare/lab/stages.js";
import { createEmptyMaterial, createLitSimplexMaterial } from "./yardsticks.js";

/** Small, so that the time is that of getting ready. */
const SIZE = 64;

/** `salt` goes into the shader's text, since a browser keeps what it has compiled. */
const MATERIALS = {
    stock: (scene, salt) => createLitSimplexMaterial(scene, { frequency: 4 + salt, octaves: 4, persistence: 0.5, filterWidth: 0 }),
    solid: (scene, salt) => createNoiseMaterial(scene, { mapping: "solid", seed: 1 + salt }),
    bump: (scene, salt) => createNoiseMaterial(scene, { mapping: "solid", seed: 1 + salt, bump: 0.01 }),
    projected: (scene, salt) => createNoiseMaterial(scene, { mapping: "projected", seed: 1 + salt, frequency: 4 + salt }),
} satisfies Record<string, (scene: Scene, salt: number) => Material>;

/** Milliseconds from making a lit material to reading back its first frame. Call it once, in a page that has drawn no other. */
export async function timeFirstFrame(kind: EngineKind, name: keyof typeof MATERIALS, salt: number): Promise<number> {
    const rig = new Rig(await createEngine(kind), STAGES.sphere);
    new HemisphericLight("sky", new Vector3(0.3, 1, -1), rig.scene);
    const target = rig.target(SIZE);
    await rig.capture(rig.wear(createEmptyMaterial(rig.scene)), target);
    const start = performance.now();
    await rig.capture(rig.wear(MATERIALS[name](rig.scene, salt)), target);
    return performance.now() - start;
}
