// A user's app. It never names a block: importing the package has to keep them registered through tree shaking.
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { Scene } from "@babylonjs/core/scene.js";
import "babylon-anisotropic-noise";

const SIZE = 64;

window.drawParsedAndClone = async (graph) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });
    const engine = new Engine(canvas, false, { preserveDrawingBuffer: true });
    const scene = new Scene(engine);
    const camera = new FreeCamera("camera", new Vector3(0, 0, -5), scene);
    Object.assign(camera, { mode: FreeCamera.ORTHOGRAPHIC_CAMERA, orthoLeft: -0.5, orthoRight: 0.5, orthoBottom: -0.5, orthoTop: 0.5 });
    new HemisphericLight("light", new Vector3(0, 0, -1), scene);
    const plane = CreatePlane("plane", {}, scene);

    const draw = async (material) => {
        plane.material = material;
        await scene.whenReadyAsync();
        scene.render();
        return { data: Float32Array.from(await engine.readPixels(0, 0, SIZE, SIZE), (byte) => byte / 255) };
    };
    const material = NodeMaterial.Parse(graph, scene);
    return { parsed: await draw(material), clone: await draw(material.clone("clone")), version: Engine.Version };
};
