import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { Placement, SurfaceRequest } from "../src/mappings/mapping.js";
import { MAPPINGS, needsSurfaceData, placeSurface } from "../src/mappings/mappings.js";
import { keepsShape } from "../src/mappings/uv/scaleWindow.js";
import type { SurfaceData } from "../src/surface/surfaceData.js";
import { isDeformed, skinScale, StrainTexture } from "./deformation.js";
import { surfaceIfReady } from "./geometrySurfaces.js";
import { TextureLease } from "./sharedTextures.js";

const reported = new WeakSet<AbstractMesh>();

function reportOnce(mesh: AbstractMesh, log: (message: string) => void, message: string): void {
    if (!reported.has(mesh)) log(`Anisotropic noise: mesh ${JSON.stringify(mesh.name)} ${message}`);
    reported.add(mesh);
}

const commonPlacements = new Map<string, Placement>();

/** Meshes that are placed alike get one object, so that telling them apart costs nothing. The usual ones are few. */
function intern(placement: Placement): Placement {
    if (placement.farOrigin || placement.skinScale !== 1) return placement;
    const key = JSON.stringify(placement);
    if (!commonPlacements.has(key)) commonPlacements.set(key, placement);
    return commonPlacements.get(key)!;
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
    private worldVersion = -1;
    /** What `placement` was made for. */
    private readonly pose = { keepsShape: true, deformed: false, instanced: false, skinScale: 1 };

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
            data = surfaceIfReady(mesh, request.uvSet);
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
        this.records = this.lease.holdRecords(data.records);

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
        const hasMoved = this.worldVersion !== world.updateFlag;
        const isUndistorted = hasMoved ? keepsShape(world.m) : pose.keepsShape;
        this.worldVersion = world.updateFlag;
        const isSame =
            pose.keepsShape === isUndistorted && pose.deformed === deformed && pose.instanced === instanced && pose.skinScale === scale;
        // Only far UVs ask more of the world matrix than whether it keeps shapes.
        if (this.placement && isSame && !(hasMoved && this.placement.farOrigin)) return;
        Object.assign(pose, { keepsShape: isUndistorted, deformed, instanced, skinScale: scale });
        this.placement = intern(placeSurface(this.request, data, { ...pose, world: world.m }));
    }

    private dropStrain(): void {
        this.strain?.texture.dispose();
        this.strain = undefined;
    }
}
