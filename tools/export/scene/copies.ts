import type { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { thinInstanceData } from "../../../compat/thinInstances.js";
import { skinScale } from "../../../runtime/deformation.js";
import { getMeshVariant, VARIANT_KIND } from "../../../runtime/meshVariants.js";
import { VARIANT_COUNT } from "../../../src/variants/variant.js";
import { readShape, type Shape, shapeKey } from "./shape.js";

/** One drawing of a shape, as it is at the moment of the export: a mesh, an instance or a thin instance. */
export interface Copy {
    mesh: AbstractMesh;
    shape: Shape;
    world: Matrix;
    /** A thin instance's place within its mesh. */
    thin?: Matrix;
    /** The pose: each bone's matrix, and the scale that the bones have at rest. */
    skin?: { bones: Matrix[]; scale: number };
    /** The instance's colour. */
    tint?: number[];
    visibility: number;
    /** Asked for only under `vary`, since asking numbers the whole scene. */
    variant(): number;
}

const TINT_KIND = "instanceColor";

function readSkin(mesh: AbstractMesh, shape: Shape): Copy["skin"] {
    const { skeleton } = mesh;
    if (!skeleton || !shape.attributes.matricesWeights || !mesh.computeBonesUsingShaders) return undefined;
    skeleton.prepare(true);
    const matrices = skeleton.getTransformMatrices(mesh);
    return { bones: skeleton.bones.map((_, bone) => Matrix.FromArray(matrices, 16 * bone)), scale: skinScale(mesh) };
}

function thinCopies(copy: Copy): Copy[] {
    const mesh = copy.mesh as Mesh;
    const [matrices, tints, variants] = ["matrix", TINT_KIND, VARIANT_KIND].map((kind) => thinInstanceData(mesh, kind));
    return Array.from({ length: mesh.thinInstanceCount }, (_, i) => {
        const thin = Matrix.FromArray(matrices!.data, 16 * i);
        const tint = tints && [...tints.data.subarray(tints.size * i, tints.size * (i + 1))];
        const variant = (): number => variants?.data[i] ?? (copy.variant() + i) % VARIANT_COUNT;
        return { ...copy, thin, world: thin.multiply(copy.world), tint, variant };
    });
}

/** Each mesh's copies: one, or one for each of its thin instances. */
export function readCopies(meshes: AbstractMesh[]): Map<AbstractMesh, Copy[]> {
    const shapes = new Map<string, Shape>();
    return new Map(
        meshes.map((mesh) => {
            const source = (mesh as InstancedMesh).sourceMesh ?? (mesh as Mesh);
            const key = shapeKey(source);
            const shape = shapes.get(key) ?? readShape(source);
            shapes.set(key, shape);
            const world = mesh.computeWorldMatrix(true).clone();
            if (!world.asArray().every(Number.isFinite))
                throw new RangeError(`The place of mesh ${JSON.stringify(mesh.name)} is not finite.`);
            const colors = mesh.instancedBuffers as Record<string, Color4 | undefined> | undefined;
            const tint = source.hasInstances ? (colors?.[TINT_KIND] ?? colors?.color)?.asArray() : undefined;
            const copy = {
                mesh,
                shape,
                world,
                skin: readSkin(mesh, shape),
                tint,
                visibility: mesh.visibility,
                variant: () => getMeshVariant(mesh),
            };
            return [mesh, mesh.hasThinInstances ? thinCopies(copy) : [copy]];
        }),
    );
}

/** The matrix that takes one of a copy's vertices to the world, bones included. */
export function matrixAt({ shape, skin, world }: Copy, vertex: number): Matrix {
    if (!skin) return world;
    const blend = Matrix.Zero();
    for (const extra of ["", "Extra"]) {
        const [joints, weights] = [shape.attributes[`matricesIndices${extra}`], shape.attributes[`matricesWeights${extra}`]];
        if (!joints || !weights) continue;
        for (let i = 4 * vertex; i < 4 * vertex + 4; i++) skin.bones[joints.data[i]]?.scaleAndAddToRef(weights.data[i], blend);
    }
    return blend.multiply(world);
}
