// A user's server-side script, run by plain Node.
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createNoiseMaterial, loadNoiseGraph } from "babylon-anisotropic-noise";

const engine = new NullEngine();
const scene = new Scene(engine);
const material = await loadNoiseGraph(createNoiseMaterial(scene, { seed: 7 }).serialize(), scene);
const blocks = material.attachedBlocks.map((block) => block.getClassName());
console.log(JSON.stringify({ blocks, shaders: material.compiledShaders }));
engine.dispose();
