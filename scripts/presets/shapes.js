// Runs in the page: shapes on which a pattern shows whether it runs through the mesh.
import { CreateBox, CreateCylinder, ImportMeshAsync, Matrix, Mesh, VertexData } from "@babylonjs/core";
import suzanne from "@pmndrs/assets/models/suzi.glb.js";

/** A part's triangles as they stand in the world. */
function readPart(part) {
    part.skeleton?.prepare(true);
    const data = { positions: part.getPositionData(true), normals: part.getNormalsData(true), indices: Array.from(part.getIndices()) };
    return Object.assign(new VertexData(), data).transform(part.computeWorldMatrix(true));
}

/** A model as one mesh, so that it is cut from one block: centred, `size` units long, and turned about y. */
async function loadModel(scene, url, { size, turn }) {
    const { meshes, animationGroups } = await ImportMeshAsync(url, scene, { pluginExtension: ".glb" });
    for (const group of animationGroups) group.stop();
    const [first, ...rest] = meshes.filter((part) => part.getTotalVertices()).map(readPart);
    meshes[0].dispose();
    const mesh = new Mesh("model", scene);
    first.merge(rest, true).transform(Matrix.RotationY(turn)).applyToMesh(mesh);
    // glTF winds its triangles the other way.
    mesh.flipFaces();
    const { center, extendSize } = mesh.getBoundingInfo().boundingBox;
    mesh.scaling.setAll(size / 2 / Math.max(...extendSize.asArray()));
    mesh.position = center.scale(-mesh.scaling.x);
    return mesh.bakeCurrentTransformIntoVertices();
}

/** A box, a capped cylinder, Suzanne and a hard-surface model. */
export async function createShapes(scene) {
    return [
        CreateBox("box", { size: 1.7 }, scene),
        CreateCylinder("cylinder", { diameter: 2, height: 1.9, tessellation: 96 }, scene),
        await loadModel(scene, suzanne, { size: 2.55, turn: Math.PI - 0.3 }),
        await loadModel(scene, "/data/models/RobotExpressive.glb", { size: 2.8, turn: Math.PI - 0.2 }),
    ];
}
