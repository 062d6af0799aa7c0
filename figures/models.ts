import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { extractMinAndMax } from "@babylonjs/core/Maths/math.functions.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { Scene } from "@babylonjs/core/scene.js";
import suzanne from "@pmndrs/assets/models/suzi.glb.js";
import { gridSurface, STAGES, type Stage } from "../playground/compare/lab/stages.js";

/** Looks at the origin from the front, a little from above. */
function portrait(distance: number): Stage["aim"] {
    return (camera) => {
        camera.position.set(0, Math.sin(0.2), -Math.cos(0.2)).scaleInPlace(distance);
        camera.rotation.set(0.2, 0, 0);
        camera.fov = 0.4;
    };
}

/** A vase under one square of UVs, which its belly stretches and its neck squeezes. The seam is at the back. */
export const VASE: Stage = {
    surface: () =>
        gridSurface(96, 96, (s, t) => {
            const radius = 0.15 + 0.4 * Math.exp(-(((t - 0.33) / 0.25) ** 2)) + 0.13 * t ** 8;
            return [-radius * Math.sin(2 * Math.PI * s), 1.6 * t - 0.8, radius * Math.cos(2 * Math.PI * s), s, t];
        }),
    aim: portrait(4.4),
};

/** A sphere of diameter 1. */
export const PLANET: Stage = { surface: STAGES.sphere.surface, aim: portrait(2.75) };

/** Blender's monkey, which has no UVs. */
export async function loadHead(engine: AbstractEngine): Promise<Stage> {
    const scene = new Scene(engine);
    const { meshes } = await ImportMeshAsync(suzanne, scene, { pluginExtension: ".glb" });
    const mesh = meshes.find((part) => part.getTotalVertices() > 0) as Mesh;
    const placed = mesh.computeWorldMatrix(true).multiply(Matrix.RotationY(Math.PI + 0.4));
    const data = VertexData.ExtractFromMesh(mesh, true, true).transform(placed);
    // glTF winds its triangles the other way.
    data.indices = Array.from(data.indices!).reverse();
    const { minimum, maximum } = extractMinAndMax(data.positions!, 0, mesh.getTotalVertices());
    const [centre, scale] = [Vector3.Center(minimum, maximum), 1 / (maximum.y - minimum.y)];
    data.transform(Matrix.Translation(-centre.x, -centre.y, -centre.z).multiply(Matrix.Scaling(scale, scale, scale)));
    scene.dispose();
    return { surface: () => data, aim: portrait(3.2) };
}
