import "@babylonjs/core/Shaders/ShadersInclude/clipPlaneFragment.js";
import "@babylonjs/core/Shaders/ShadersInclude/clipPlaneFragmentDeclaration.js";
import "@babylonjs/core/Shaders/ShadersInclude/clipPlaneVertex.js";
import "@babylonjs/core/Shaders/ShadersInclude/clipPlaneVertexDeclaration.js";
import "@babylonjs/core/Shaders/ShadersInclude/oitDeclaration.js";
import "@babylonjs/core/Shaders/ShadersInclude/oitFragment.js";
import "@babylonjs/core/Shaders/ShadersInclude/pbrBlockPrePass.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/clipPlaneFragment.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/clipPlaneFragmentDeclaration.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/clipPlaneVertex.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/clipPlaneVertexDeclaration.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/oitDeclaration.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/oitFragment.js";
import "@babylonjs/core/ShadersWGSL/ShadersInclude/pbrBlockPrePass.js";
import { AddClipPlaneUniforms } from "@babylonjs/core/Materials/clipPlaneMaterialHelper.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { dropColorOutput } from "../../compat/colorOutput.js";
import type { StageText } from "../../compat/stageText.js";
import glsl from "./sceneSettings.glsl";
import wgsl from "./sceneSettings.wgsl";

const FILE = { glsl, wgsl };

/** The variables at a SceneSettingsBlock's inputs. */
export type SceneNames = Record<"position" | "world" | "worldPosition" | "worldNormal" | "opacity", string>;

/**
 * Adds sceneSettings.glsl, or its twin, to the code of a graph.
 * @param clipped The graph has a ClipPlanesBlock of its own.
 */
export function writeSceneCode(vertex: StageText, fragment: StageText, names: SceneNames, clipped: boolean): void {
    const section = (name: string, given?: SceneNames): string => {
        const code = vertex.section(FILE, name, given);
        return clipped ? code.replace(/#include<clipPlane.*/, "") : code;
    };
    vertex.declare(section("vertexDeclarations"));
    vertex.append(section("vertex", names));
    AddClipPlaneUniforms(vertex.state.uniforms);

    const worldPosition = vertex.send(names.worldPosition, Types.Vector4, "NOISE_PREPASS");
    const worldNormal = vertex.send(names.worldNormal, Types.Vector4, "NOISE_PREPASS");
    fragment.declare(section("fragmentDeclarations"));
    fragment.state.samplers.push("oitDepthSampler", "oitFrontColorSampler");
    dropColorOutput(fragment);
    fragment.prepend(section("fragmentStart"));
    fragment.append(section("fragment", { ...names, worldPosition, worldNormal }));
}
