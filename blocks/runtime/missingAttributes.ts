import type { NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";

/**
 * Mends two faults of Babylon's InputBlock in WGSL, which would keep one material from serving every mesh. It has no hook for either.
 * For a missing normal, tangent or UV it declares a stand-in, but goes on reading the attribute. For missing bone attributes it binds
 * a dummy buffer, which takes one of the eight slots and is too short for a draw without indices.
 */
export function dropMissingAttributes(vertexState: NodeMaterialBuildState, defines: NodeMaterialDefines, mesh: AbstractMesh): void {
    vertexState.compilationString = vertexState.compilationString
        .replace(/vertexInputs\.(normal|tangent|uv\d?)\b/g, (read, name: string) =>
            defines[name === "uv" ? "UV1" : name.toUpperCase()] ? read : name,
        )
        .replace(/attribute (matrices(?:Indices|Weights)(Extra)?): vec4f;/g, (declaration, name: string, extra?: string) =>
            defines.NUM_BONE_INFLUENCERS > (extra ? 4 : 0) || mesh.isVerticesDataPresent(name) ? declaration : "",
        );
}
