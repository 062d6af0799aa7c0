import { SceneLoader } from "@babylonjs/core/Loading/sceneLoader.js";
import { RawCubeTexture } from "@babylonjs/core/Materials/Textures/rawCubeTexture.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.pure.js";
import { CreateCylinder } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.pure.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.pure.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.pure.js";
import { CreateTorusKnot } from "@babylonjs/core/Meshes/Builders/torusKnotBuilder.pure.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { EditorState } from "./editorState.js";

/** Stand-ins for the models that the preview would download, by file name. */
const STAND_INS: Record<string, ((scene: Scene) => Mesh) | undefined> = {
    "roundedCube.glb": (scene) => CreateBox("cube", { size: 1.5 }, scene),
    "previewSphere.glb": (scene) => CreateSphere("sphere", { diameter: 2 }, scene),
    "roundedCylinder.glb": (scene) => CreateCylinder("cylinder", { diameter: 1.5, tessellation: 64 }, scene),
    "highPolyPlane.glb": (scene) => CreateGround("plane", { width: 2, height: 2, subdivisions: 64 }, scene),
    "shaderBall.glb": (scene) => CreateTorusKnot("knot", { radius: 0.6, tube: 0.2, radialSegments: 128 }, scene),
};

/** Values of the editor's PreviewType. The room is downloaded; any value but it and "custom" loads no environment. */
const ROOM_ENVIRONMENT = 16;
const NO_ENVIRONMENT = -1;

/** A grey sky, bright above and dark below: without an environment metals would be black. */
function addSky(scene: Scene): RawCubeTexture {
    const size = 16;
    const faces = [0, 1, 2, 3, 4, 5].map((face) =>
        Uint8Array.from({ length: size * size * 4 }, (_, i) => {
            const [x, y] = [(i >> 2) % size, Math.floor(i / 4 / size)].map((texel) => (2 * texel + 1) / size - 1);
            const up = (face === 2 ? 1 : face === 3 ? -1 : -y) / Math.hypot(x, y, 1);
            return i % 4 === 3 ? 255 : 110 + 70 * Math.tanh(3 * up);
        }),
    );
    const sky = new RawCubeTexture(scene, faces, size, undefined, undefined, true);
    // The editor clears the environment whenever its background is off.
    scene.onBeforeRenderObservable.add(() => (scene.environmentTexture ??= sky));
    return sky;
}

/**
 * Keeps the editor's preview off the network: it gets built-in shapes, and a plain sky until the user uploads an environment.
 * @returns A function that undoes it.
 */
export function keepPreviewOffline(state: EditorState): () => void {
    let environment = state.envType;
    Object.defineProperty(state, "envType", {
        get: () => (environment === ROOM_ENVIRONMENT ? NO_ENVIRONMENT : environment),
        set: (value: number) => (environment = value),
    });

    const append = SceneLoader.AppendAsync;
    SceneLoader.AppendAsync = async (rootUrl, file, scene, ...rest) => {
        const inPreview = scene?.getEngine().getRenderingCanvas()?.ownerDocument === state.hostDocument;
        const standIn = inPreview && typeof file === "string" ? STAND_INS[file] : undefined;
        if (!standIn || !scene) return append.call(SceneLoader, rootUrl, file, scene, ...rest);
        // The editor looks for the root that a glTF file would have.
        standIn(scene).parent = new Mesh("__root__", scene);
        // The first shape is asked for while the preview is still being constructed.
        await Promise.resolve();
        state._previewManager._hdrTexture ??= addSky(scene);
        return scene;
    };
    return () => (SceneLoader.AppendAsync = append);
}
