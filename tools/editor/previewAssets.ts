import { RawCubeTexture } from "@babylonjs/core/Materials/Textures/rawCubeTexture.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.pure.js";
import { CreateCylinder } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.pure.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.pure.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.pure.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { PreviewAssets } from "../../compat/editor/offlinePreview.js";

const SKY_SIZE = 16;
const FACES = ["+x", "-x", "+y", "-y", "+z", "-z"];

/** How far up a texel of a cube's face looks, from -1 to 1. */
function elevation(face: string, texel: number): number {
    const [x, y] = [texel % SKY_SIZE, Math.floor(texel / SKY_SIZE)].map((index) => (2 * index + 1) / SKY_SIZE - 1);
    const up = { "+y": 1, "-y": -1 }[face] ?? -y;
    return up / Math.hypot(x, y, 1);
}

/** A grey sky, bright above and dark below: without an environment metals would be black. */
function createSky(scene: Scene): RawCubeTexture {
    const faces = FACES.map((face) => {
        const bytes = new Uint8Array(4 * SKY_SIZE ** 2);
        for (let texel = 0; texel < SKY_SIZE ** 2; texel++) {
            const grey = 110 + 70 * Math.tanh(3 * elevation(face, texel));
            bytes.set([grey, grey, grey, 255], 4 * texel);
        }
        return bytes;
    });
    const generateMipMaps = true;
    return new RawCubeTexture(scene, faces, SKY_SIZE, undefined, undefined, generateMipMaps);
}

/** What the editor's preview shows in place of its downloads. */
export const PREVIEW_ASSETS: PreviewAssets = {
    shapes: {
        cube: (scene) => CreateBox("cube", { size: 1.5 }, scene),
        sphere: (scene) => CreateSphere("sphere", { diameter: 2 }, scene),
        cylinder: (scene) => CreateCylinder("cylinder", { diameter: 1.5, tessellation: 64 }, scene),
        plane: (scene) => CreateGround("plane", { width: 2, height: 2, subdivisions: 64 }, scene),
        shaderBall: (scene) => CreateTorusKnot("knot", { radius: 0.6, tube: 0.2, radialSegments: 128 }, scene),
    },
    createSky,
};
