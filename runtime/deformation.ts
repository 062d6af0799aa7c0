import type { Bone } from "@babylonjs/core/Bones/bone.js";
import type { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { readMesh } from "../src/surface/meshArrays.js";
import { Strain } from "../src/surface/strain.js";
import { meshArrays } from "./geometrySurfaces.js";
import { createRecordTexture, forgetBindings } from "./sharedTextures.js";

const skinScales = new WeakMap<Skeleton, number>();

/** Whether bones or morph targets move a mesh's vertices. */
export function isDeformed(mesh: AbstractMesh): boolean {
    return mesh.useBones || Boolean(mesh.morphTargetManager?.numTargets);
}

/** The scale that a skeleton gives its mesh at rest. Exporters often keep a model's units there, and not in its world matrix. */
export function skinScale(mesh: AbstractMesh): number {
    const { skeleton } = mesh;
    if (!skeleton || !mesh.useBones) return 1;
    let scale = skinScales.get(skeleton);
    if (scale === undefined) {
        const volume = (bone: Bone | null): number => (bone ? bone.getRestMatrix().determinant() * volume(bone.getParent()) : 1);
        const scales = skeleton.bones
            .filter((bone) => bone.getIndex() >= 0)
            .map((bone) => Math.cbrt(Math.abs(volume(bone) * bone.getAbsoluteInverseBindMatrix().determinant())))
            .sort((a, b) => a - b);
        skinScales.set(skeleton, (scale = scales[scales.length >> 1] || 1));
    }
    return scale;
}

/** A mesh's strain, measured on the CPU in each frame that draws it. */
export class StrainTexture {
    readonly texture: BaseTexture;
    private readonly strain: Strain;
    private frame = -1;

    constructor(private readonly mesh: AbstractMesh) {
        this.strain = new Strain(readMesh({ ...meshArrays(mesh, 1), uvs: null }));
        this.texture = createRecordTexture(mesh.getEngine(), this.strain.records);
    }

    update(): BaseTexture {
        const { mesh, strain, texture } = this;
        const frame = mesh.getScene().getFrameId();
        const positions = frame !== this.frame && mesh.getPositionData(mesh.useBones, true);
        if (positions) {
            strain.update(new Float32Array(positions), skinScale(mesh));
            const { TEXTUREFORMAT_RGBA, TEXTURETYPE_FLOAT } = Constants;
            mesh.getEngine().updateRawTexture(
                texture.getInternalTexture(),
                strain.records,
                TEXTUREFORMAT_RGBA,
                false,
                null,
                TEXTURETYPE_FLOAT,
                false,
            );
            forgetBindings(mesh.getEngine());
        }
        this.frame = frame;
        return texture;
    }
}
