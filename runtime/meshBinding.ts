import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { type ScaleWindow, SLIDING_WINDOW } from "../src/distortionWeights/distortionWeights.js";
import { keepsShape, scaleWindow } from "../src/surface/scaleWindow.js";
import { ISLAND, RECORD, type SurfaceData } from "../src/surface/surfaceData.js";
import { dot } from "../src/surface/triangle.js";
import type { SurfaceRequest } from "../blocks/common/shaderHost.js";
import { isDeformed, skinScale, StrainTexture } from "./deformation.js";
import { surfaceOf, surfaceSlot } from "./geometrySurfaces.js";
import { createRecordTexture, TextureLease } from "./sharedTextures.js";

const reported = new WeakSet<AbstractMesh>();

function reportOnce(mesh: AbstractMesh, log: (message: string) => void, message: string): void {
    if (!reported.has(mesh)) log(`Anisotropic noise: mesh ${JSON.stringify(mesh.name)} ${message}`);
    reported.add(mesh);
}

/** The mapping that a request comes to on a mesh. */
export function isProjected(request: SurfaceRequest, data: SurfaceData): boolean {
    return !data.hasUvs || (request.mapping === "auto" ? data.choice.mapping : request.mapping) === "projected";
}

/** The tangents dP/du and dP/dv of a mesh's first island. */
export function firstIsland({ records }: SurfaceData): Float32Array {
    return records.subarray(RECORD * records[ISLAND], RECORD * records[ISLAND] + 6);
}

/** How one material's noise lies on one mesh, and the textures that it takes. */
export class MeshBinding {
    data?: SurfaceData;
    records?: BaseTexture;
    strains?: BaseTexture;
    projected = false;
    strained = false;
    window: ScaleWindow = { lowest: 0, count: 1 };

    private readonly lease: TextureLease;
    private strain?: StrainTexture;

    constructor(
        readonly mesh: AbstractMesh,
        private readonly request: SurfaceRequest,
    ) {
        this.lease = new TextureLease(mesh.getEngine());
    }

    /** Follows changes to the mesh. False while it cannot be drawn. */
    refresh(): boolean {
        const { mesh, request } = this;
        let data = this.data;
        try {
            if (surfaceSlot(mesh, request.uvSet).pending) return false;
            data = surfaceOf(mesh, request.uvSet);
        } catch (error) {
            // Throwing would stop the render loop. Data made before the vertices left the CPU still serves.
            if (!data) reportOnce(mesh, Logger.Error, `cannot be drawn. ${(error as Error).message}`);
        }
        if (!data) return false;
        if (data !== this.data) this.dropStrain();
        this.data = data;

        if (request.mapping === "uv" && !data.hasUvs) {
            reportOnce(mesh, Logger.Warn, `has no usable UVs in set ${request.uvSet}, so it gets "projected" mapping in place of "uv".`);
        }
        this.projected = isProjected(request, data);
        this.strained = request.deformation === "adaptive" && isDeformed(mesh);
        if (!request.compensated) this.window = { lowest: 0, count: 1 };
        else if (this.strained) this.window = { lowest: 0, count: SLIDING_WINDOW };
        else {
            const isUniform =
                request.units === "object" || (!mesh.hasInstances && !mesh.hasThinInstances && keepsShape(mesh.getWorldMatrix().m));
            this.window = scaleWindow(data, this.projected ? "projected" : "uv", isUniform);
        }
        this.records = this.lease.hold(data, () => createRecordTexture(mesh.getEngine(), data.records));
        this.strains = this.strained ? (this.strain ??= new StrainTexture(mesh)).update() : undefined;
        return true;
    }

    /** Where the UV origin lies on the first island's map, in double precision: see `unstretch` in surface.glsl. */
    origin(): readonly number[] {
        const { data, mesh, request } = this;
        if (!data || this.projected) return [0, 0];
        const [u, v] = data.uvOrigin;
        if (!request.compensated || !(u || v)) return data.uvOrigin;
        const { m } = mesh.getWorldMatrix();
        const axes = Array.from(firstIsland(data), (value, i, island = firstIsland(data)) => {
            const [at, row] = [i - (i % 3), i % 3];
            return request.units === "object"
                ? value
                : skinScale(mesh) * (m[row] * island[at] + m[4 + row] * island[at + 1] + m[8 + row] * island[at + 2]);
        });
        const uu = Math.sqrt(dot(axes, 0, axes, 0));
        const uv = dot(axes, 0, axes, 3) / uu;
        return [uu * u + uv * v, Math.sqrt(dot(axes, 3, axes, 3) - uv * uv) * v];
    }

    private dropStrain(): void {
        this.strain?.texture.dispose();
        this.strain = undefined;
    }

    dispose(): void {
        this.lease.release();
        this.dropStrain();
    }
}
