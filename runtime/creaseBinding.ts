import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { CreaseData, FindCreases, PlacedCreases } from "../src/surface/creases/creaseData.js";
import { readMesh } from "../src/surface/meshArrays.js";
import { allocateRecords } from "../src/surface/surfaceData.js";
import { dot, Triangle } from "../src/surface/triangle.js";
import { skinScale } from "./deformation.js";
import { meshArrays, type SurfaceSlot, surfaceSlot } from "./geometrySurfaces.js";
import { TextureLease } from "./sharedTextures.js";

const NO_CREASES: CreaseData = { centre: [0, 0, 0], trees: [0, 0, 0], texels: allocateRecords(0) };

/** Positive if a mesh's normals mostly agree with Babylon's winding, negative if they oppose it, and 0 if it has none. */
function compareNormals(mesh: AbstractMesh): number {
    const normals = mesh.getVerticesData("normal");
    if (!normals) return 0;
    const arrays = readMesh({ ...meshArrays(mesh, 1), uvs: null });
    const triangle = new Triangle(arrays);
    let sum = 0;
    for (let first = 0; first < arrays.indices.length; first += 3) {
        if (triangle.load(first)) sum += dot(triangle.normal, 0, normals, 3 * arrays.indices[first]) || 0;
    }
    return sum;
}

/** One mesh's edges and cavities. */
export class CreaseBinding implements PlacedCreases {
    data = NO_CREASES;
    texture?: BaseTexture;
    isReversed = false;
    hasNormals = false;
    skinScale = 1;
    readonly stretch = [1, 1, 1];

    private readonly lease: TextureLease;
    /** That of the matrix which `stretch` was measured from. */
    private worldVersion?: number;

    constructor(
        private readonly mesh: AbstractMesh,
        private readonly find: FindCreases,
    ) {
        this.lease = new TextureLease(mesh.getEngine());
    }

    get hasField(): boolean {
        return Boolean(this.data.trees[0]);
    }

    refresh(): boolean {
        const { mesh } = this;
        const slot = surfaceSlot(mesh, 1);
        if (slot.pending) return false;
        if (slot.winding === undefined) this.analyse(slot);
        const data = slot.creases ?? this.data;
        if (data !== this.data || !this.texture) this.take(data);
        if (slot.creases) this.orient(slot.winding);
        this.skinScale = skinScale(mesh);
        this.measureStretch();
        return true;
    }

    dispose(): void {
        this.lease.release();
    }

    private take(data: CreaseData): void {
        this.data = data;
        this.texture = this.lease.holdRecords(data.texels);
    }

    private analyse(slot: SurfaceSlot): void {
        const { mesh } = this;
        slot.winding = 0;
        try {
            slot.creases ??= this.find(meshArrays(mesh, 1));
            slot.winding = compareNormals(mesh);
        } catch (error) {
            // Throwing would stop the render loop. Data made before the vertices left the CPU still serves.
            if (slot.creases || this.texture) return;
            Logger.Warn(`Anisotropic noise: mesh ${JSON.stringify(mesh.name)} gets no edges or cavities. ${(error as Error).message}`);
        }
    }

    /** Normals say which side is out. Without them it is the side that culling keeps. */
    private orient(winding = 0): void {
        const { mesh } = this;
        const isClockwise =
            (mesh.material?.sideOrientation ?? (mesh as Mesh).sideOrientation) === Constants.MATERIAL_ClockWiseSideOrientation;
        this.hasNormals = winding !== 0;
        this.isReversed = winding ? winding < 0 : isClockwise !== mesh.getScene().useRightHandedSystem;
    }

    private measureStretch(): void {
        const { mesh, stretch } = this;
        // Each instance has its own, which the mesh's says nothing of.
        const world = mesh.hasInstances ? Matrix.IdentityReadOnly : mesh.getWorldMatrix();
        if (world.updateFlag === this.worldVersion) return;
        this.worldVersion = world.updateFlag;
        for (let i = 0; i < 3; i++) stretch[i] = Math.sqrt(dot(world.m, 4 * i, world.m, 4 * i));
        const mean = (stretch[0] + stretch[1] + stretch[2]) / 3;
        for (let i = 0; i < 3; i++) stretch[i] = stretch[i] / mean || 0;
    }
}
