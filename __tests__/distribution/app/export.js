import { createNoiseMaterial } from "babylon-anisotropic-noise";
import { exportGlb } from "babylon-anisotropic-noise/export";

/** A box's faces share their UVs, so it has to be unwrapped. */
globalThis.exportBox = (scene) => {
    BABYLON.CreateBox("box", {}, scene).material = createNoiseMaterial(scene, { lit: false, octaves: 1 });
    return exportGlb(scene, { size: 32 });
};
