import type { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";

/** Enough of a mesh's vertices to frame it by. */
const SAMPLES = 2000;

/** Points of a mesh as it is posed, in world space. */
function outline(mesh: AbstractMesh): Vector3[] {
    if (mesh instanceof Mesh && mesh.hasThinInstances) {
        mesh.thinInstanceRefreshBoundingInfo(true);
        return mesh.getBoundingInfo().boundingBox.vectors.map((corner) => Vector3.TransformCoordinates(corner, mesh.getWorldMatrix()));
    }
    const positions = mesh.getPositionData(true, true) ?? [];
    const count = Math.min(positions.length / 3, SAMPLES);
    return Array.from({ length: count }, (_, i) => {
        const vertex = Math.floor((i * positions.length) / 3 / count);
        return Vector3.TransformCoordinates(Vector3.FromArray(positions, 3 * vertex), mesh.getWorldMatrix());
    });
}

/** How a model was brought to the page's size and place. */
export interface Fit {
    readonly scale: number;
    /** How far it was then moved up. */
    readonly lift: number;
}

/** The name of the node that does so. */
export const FRAME = "playground frame";

/** Centres a model and scales it to two units across, the size that the looks are made for. `radius` is its new one. */
export function normalize(container: AssetContainer): Fit & { radius: number } {
    for (const node of container.getNodes()) node.computeWorldMatrix(true);
    for (const skeleton of container.skeletons) skeleton.prepare(true);
    const points = container.meshes.flatMap(outline).filter((point) => Number.isFinite(point.length()));
    const low = points.reduce((least, point) => least.minimizeInPlace(point), new Vector3().setAll(Infinity));
    const high = points.reduce((most, point) => most.maximizeInPlace(point), new Vector3().setAll(-Infinity));
    const scale = 2 / Math.max(...high.subtract(low).asArray());
    if (!(scale > 0 && scale < Infinity)) throw new Error("Its meshes have no size.");

    const centre = Vector3.Center(low, high);
    const roots = container.getNodes().filter((node) => !node.parent && node instanceof TransformNode);
    const frame = new TransformNode(FRAME, container.scene);
    container.scene.removeTransformNode(frame);
    container.transformNodes.push(frame);
    frame.scaling.setAll(scale);
    frame.position = centre.scale(-scale);
    for (const root of roots) root.parent = frame;
    // An animation can carry a mesh out of the box that would cull it.
    for (const mesh of container.meshes) mesh.alwaysSelectAsActiveMesh = true;
    const radius = scale * points.reduce((most, point) => Math.max(most, Vector3.Distance(point, centre)), 0);
    return { scale, lift: frame.position.y, radius };
}
