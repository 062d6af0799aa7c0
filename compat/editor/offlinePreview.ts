import { SceneLoader } from "@babylonjs/core/Loading/sceneLoader.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { EditorState } from "./editorState.js";

type ShapeName = "cube" | "sphere" | "cylinder" | "plane" | "shaderBall";

/** Stand-ins for what the preview would download. */
export interface PreviewAssets {
    shapes: Record<ShapeName, (scene: Scene) => Mesh>;
    createSky(scene: Scene): BaseTexture;
}

const SHAPE_OF_FILE: Record<string, ShapeName | undefined> = {
    "roundedCube.glb": "cube",
    "previewSphere.glb": "sphere",
    "roundedCylinder.glb": "cylinder",
    "highPolyPlane.glb": "plane",
    "shaderBall.glb": "shaderBall",
};

/** Values of the editor's PreviewType. The room is downloaded; any value but it and "custom" loads no environment. */
const ROOM_ENVIRONMENT = 16;
const NO_ENVIRONMENT = -1;

/** The editor clears the environment whenever its background is off. */
function keepAsEnvironment(sky: BaseTexture, scene: Scene): BaseTexture {
    scene.onBeforeRenderObservable.add(() => (scene.environmentTexture ??= sky));
    return sky;
}

/**
 * The preview downloads its shapes and its environment from Babylon's site. This gives it stand-ins, the sky until
 * the user uploads an environment.
 * @returns A function that undoes it.
 */
export function keepPreviewOffline(state: EditorState, { shapes, createSky }: PreviewAssets): () => void {
    let environment = state.envType;
    Object.defineProperty(state, "envType", {
        get: () => (environment === ROOM_ENVIRONMENT ? NO_ENVIRONMENT : environment),
        set: (value: number) => (environment = value),
    });

    const append = SceneLoader.AppendAsync;
    SceneLoader.AppendAsync = async (rootUrl, file, scene, ...rest) => {
        const inPreview = scene?.getEngine().getRenderingCanvas()?.ownerDocument === state.hostDocument;
        const shape = inPreview && typeof file === "string" ? SHAPE_OF_FILE[file] : undefined;
        if (!shape || !scene) return append.call(SceneLoader, rootUrl, file, scene, ...rest);
        // The editor looks for the root that a glTF file would have.
        shapes[shape](scene).parent = new Mesh("__root__", scene);
        // The first shape is asked for while the preview is still being constructed.
        await Promise.resolve();
        state._previewManager._hdrTexture ??= keepAsEnvironment(createSky(scene), scene);
        return scene;
    };
    return () => (SceneLoader.AppendAsync = append);
}
