import type { NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";

/**
 * Mends three faults in the WGSL of Babylon's own blocks, which would keep one material from serving every mesh and light.
 * Babylon has no hook for them.
 * - For a missing normal, tangent or UV it declares a stand-in, but goes on reading the attribute.
 * - For missing bone attributes it binds a dummy buffer, which takes one of eight slots and is too short for a draw without indices.
 * - Cascaded shadows read `uniforms.view`, where a node material has only a variable of that name. Babylon 9.37 does not.
 */
export function mendVertexShader(vertexState: NodeMaterialBuildState, defines: NodeMaterialDefines, mesh: AbstractMesh): void {
    vertexState.compilationString = vertexState.compilationString
        .replace(/#include<shadowsVertex>(?=\[)/g, "$&(uniforms.view,view)")
        .replace(/vertexInputs\.(normal|tangent|uv\d?)\b/g, (read, name: string) =>
            defines[name === "uv" ? "UV1" : name.toUpperCase()] ? read : name,
        )
        .replace(/attribute (matrices(?:Indices|Weights)(Extra)?): vec4f;/g, (declaration, name: string, extra?: string) =>
            defines.NUM_BONE_INFLUENCERS > (extra ? 4 : 0) || mesh.isVerticesDataPresent(name) ? declaration : "",
        );
}
