import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { latestBuild } from "../materialBuild.js";
import type { MeshReader } from "../sharedReadiness.js";
import { FIT_MARK, fitNextShader } from "./fitter.js";

/** Keeps the current build of a node material within the device's limits. */
export function fitDeviceLimits(material: NodeMaterial): void {
    // Babylon asks only blocks for defines, and does so just before it makes a shader.
    const marker: NodeMaterialBlock & MeshReader = Object.assign(new NodeMaterialBlock(FIT_MARK), { noteMesh: () => true });
    marker.prepareDefines = (defines): void => {
        defines.setValue(FIT_MARK, true, true);
        fitNextShader(material);
    };
    latestBuild(material).blocksWithDefines.push(marker);
}
