import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Placement, SurfaceRequest } from "../src/mappings/mapping.js";
import { MAPPINGS, needsSurfaceData, placeSurface } from "../src/mappings/mappings.js";
import type { SurfaceData } from "../src/surface/surfaceData.js";
import { isDeformed, skinScale, StrainTexture } from "./deformation.js";
import { isSurfacePending, surfaceOf } from "./geometrySurfaces.js";
import { createRecordTexture, TextureLease } from "./sharedTextures.js";

const reported = new WeakSet<AbstractMesh>();

function reportOnce(mesh: AbstractMesh, log: (message: string) => void, message: string): void {
    if (!reported.has(mesh)) log(`Anisotropic noise: mesh ${JSON.stringify(mesh.name)} ${message}`);
    reported.add(mesh);
}

/** How one material's noise lies on one mesh, and the textures that it takes. */
export class MeshBinding {
    placement?: Placement;
    records?: BaseTexture;
    strains?: BaseTexture;

    private readonly lease: TextureLease;
    private readonly needsData: boolean;
    private data?: SurfaceData;
    private strain?: StrainTexture;
    /** What `placement` was made for. The version is the world matrix's. */
    private pose = { version: -1, deformed: false, instanced: false, skinScale: 1 };

    constructor(
        private readonly mesh: AbstractMesh,
        private readonly request: SurfaceRequest,
    ) {
        this.lease = new TextureLease(mesh.getEngine());
        this.needsData = needsSurfaceData(request);
    }

    /** Follows changes to the mesh. False while it cannot be drawn. */
    refresh(): boolean {
        const { mesh, request } = this;
        if (!this.needsData) {
            this.place(undefined);
            return true;
        }
        let data = this.data;
        try {
            if (isSurfacePending(mesh, request.uvSet)) return false;
            data = surfaceOf(mesh, request.uvSet);
        } catch (error) {
            // Throwing would stop the render loop. Data made before the vertices left the CPU still serves.
            if (!data) reportOnce(mesh, Logger.Error, `cannot be drawn. ${(error as Error).message}`);
        }
        if (!data) return false;
        if (data !== this.data) this.take(data);
        this.place(data);
        this.strains = this.placement?.strained ? (this.strain ??= new StrainTexture(mesh)).update() : undefined;
        return true;
    }

    dispose(): void {
        this.lease.release();
        this.dropStrain();
    }

    private take(data: SurfaceData): void {
        const { mesh, request } = this;
        this.dropStrain();
        this.data = data;
        this.placement = undefined;
        this.records = this.lease.hold(data, () => createRecordTexture(mesh.getEngine(), data.records));

        const fallback = request.mapping === "auto" ? undefined : MAPPINGS[request.mapping].fallback;
        const lack = fallback?.lack(data, request);
        if (lack)
            reportOnce(mesh, Logger.Warn, `has no ${lack}, so it gets "${fallback?.mapping}" mapping in place of "${request.mapping}".`);
    }

    private place(data: SurfaceData | undefined): void {
        const { mesh, pose } = this;
        const world = mesh.getWorldMatrix();
        const deformed = isDeformed(mesh);
        const instanced = mesh.hasInstances || mesh.hasThinInstances;
        const scale = skinScale(mesh);
        const isSame =
            pose.version === world.updateFlag && pose.deformed === deformed && pose.instanced === instanced && pose.skinScale === scale;
        if (this.placement && isSame) return;
        this.pose = { version: world.updateFlag, deformed, instanced, skinScale: scale };
        this.placement = placeSurface(this.request, data, { ...this.pose, world: world.m });
    }

    private dropStrain(): void {
        this.strain?.texture.dispose();
        this.strain = undefined;
    }
}
