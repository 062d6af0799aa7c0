import { SceneLoader } from "@babylonjs/core/Loading/sceneLoader.js";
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

/**
 * Keeps the editor's preview off the network: it gets built-in shapes, and no environment but one that the user uploads.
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
        return scene;
    };
    return () => (SceneLoader.AppendAsync = append);
}
