// A user's TypeScript, checked against the installed declarations.
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createNoiseMaterial } from "babylon-anisotropic-noise";
import { createNoiseSampler } from "babylon-anisotropic-noise/core";

export const value: number = createNoiseSampler({ seed: 2 }).value(0, 0);
export const good = (scene: Scene): NodeMaterial => createNoiseMaterial(scene, { mapping: "uv", frequency: 3 });
// @ts-expect-error: there is no such mapping
export const bad = (scene: Scene): NodeMaterial => createNoiseMaterial(scene, { mapping: "cube" });
