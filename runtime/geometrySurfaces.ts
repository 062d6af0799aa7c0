import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Geometry } from "@babylonjs/core/Meshes/geometry.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { GeometryWatch, masterOf } from "../compat/geometryWatch.js";
import { uvKind } from "../src/shader/program.js";
import { continueSurface, surfaceAsLevel } from "../src/surface/continueSurface.js";
import type { CreaseData } from "../src/surface/creases/creaseData.js";
import { checkMeshSize, type MeshArrays } from "../src/surface/meshArrays.js";
import { precomputeSurface } from "../src/surface/precompute.js";
import type { SurfaceData } from "../src/surface/surfaceData.js";

/** A geometry's surface data for one UV set. It is replaced when the vertex data changes. */
export interface SurfaceSlot {
    data?: SurfaceData;
    /** Set while the data is being made in the background. */
    pending?: Promise<SurfaceData>;
    /** Why it could not be made. The same vertices would fail again, in every frame. */
    failure?: unknown;
    /** The data before the vertices last changed. */
    earlier?: SurfaceData;
    /** The data as it is drawn where the geometry is a level of detail, and what that was made from. */
    level?: { own: SurfaceData; master: SurfaceData; data: SurfaceData };
    /** In the slot of the first UV set, once a mask has asked: the creases, and the sign by which normals agree with the winding. */
    creases?: CreaseData;
    winding?: number;
}

// Nothing is stored on the geometry, so its other materials, its clones and its serialisation never see our data.
const states = new WeakMap<Geometry, { watch: GeometryWatch; slots: SurfaceSlot[] }>();

const UV_SETS = 6;

export { uvKind };

function geometryOf(mesh: AbstractMesh): Geometry {
    const { geometry } = mesh as Mesh;
    if (!geometry) throw new Error(`Mesh ${JSON.stringify(mesh.name)} has no geometry.`);
    return geometry;
}

function fillModeOf(mesh: AbstractMesh): number {
    const mode = (mesh as Mesh).overrideRenderingFillMode ?? mesh.material?.fillMode;
    return mode === Constants.MATERIAL_TriangleStripDrawMode || mode === Constants.MATERIAL_TriangleFanDrawMode ? mode : 0;
}

/** The slot for a mesh's geometry as it is now. */
export function surfaceSlot(mesh: AbstractMesh, uvSet: number): SurfaceSlot {
    const geometry = geometryOf(mesh);
    let state = states.get(geometry);
    if (!state) states.set(geometry, (state = { watch: new GeometryWatch(geometry), slots: [] }));
    if (state.watch.takeChange()) state.slots = state.slots.map(({ data, earlier }) => ({ earlier: data ?? earlier }));
    return (state.slots[uvSet - 1 + UV_SETS * fillModeOf(mesh)] ??= {});
}

/** The triangles of a strip or a fan, all wound one way. */
function listTriangles(mode: number, order: ArrayLike<number> | null, vertexCount: number): Uint32Array {
    const list = new Uint32Array(3 * Math.max((order?.length ?? vertexCount) - 2, 0));
    for (let n = 0; 3 * n < list.length; n++) {
        const isFan = mode === Constants.MATERIAL_TriangleFanDrawMode;
        // Every second triangle of a strip runs the other way round.
        const corners = !isFan && n % 2 ? [n, n + 2, n + 1] : [isFan ? 0 : n, n + 1, n + 2];
        list.set(order ? corners.map((at) => order[at]) : corners, 3 * n);
    }
    return list;
}

/** A mesh's rest pose as plain arrays, with strips and fans as lists of triangles. */
export function meshArrays(mesh: AbstractMesh, uvSet: number): MeshArrays {
    const geometry = geometryOf(mesh);
    const count = geometry.getTotalVertices();
    checkMeshSize(count, geometry.getTotalIndices() / 3);
    const read = (kind: string, size: number): ArrayLike<number> | null => {
        const data = geometry.getVerticesData(kind);
        return data && data.length > size * count ? data.slice(0, size * count) : data;
    };
    const positions = read("position", 3);
    if (!positions) throw new Error(`The positions of mesh ${JSON.stringify(mesh.name)} are not kept on the CPU.`);

    let indices = (mesh as Mesh).isUnIndexed || !geometry.getTotalIndices() ? null : geometry.getIndices();
    const mode = fillModeOf(mesh);
    if (mode) {
        indices = listTriangles(mode, indices, count);
    } else if (indices && indices.length % 3) {
        indices = indices.slice(0, -(indices.length % 3));
    }
    return { positions, indices, uvs: read(uvKind(uvSet), 2) };
}

/** Puts newly made data in its slot, so that the pattern stays where it was before the vertices changed. */
export function fillSlot(slot: SurfaceSlot, data: SurfaceData): SurfaceData {
    slot.data = slot.earlier ? continueSurface(data, slot.earlier) : data;
    slot.earlier = undefined;
    return slot.data;
}

function ownSurface(mesh: AbstractMesh, slot: SurfaceSlot, uvSet: number): SurfaceData {
    if (slot.data) return slot.data;
    if (slot.failure) throw slot.failure;
    try {
        return fillSlot(slot, precomputeSurface(meshArrays(mesh, uvSet)));
    } catch (error) {
        slot.failure = error;
        throw error;
    }
}

/** The mesh whose pattern a level of detail shows. */
function patternMaster(mesh: AbstractMesh): AbstractMesh | undefined {
    const master = masterOf(mesh) as Mesh | undefined;
    return master?.geometry && master.geometry !== (mesh as Mesh).geometry ? master : undefined;
}

/** The same as `surfaceOf`, or nothing while data that the mesh needs is being made in the background. */
export function surfaceIfReady(mesh: AbstractMesh, uvSet: number): SurfaceData | undefined {
    const slot = surfaceSlot(mesh, uvSet);
    const master = patternMaster(mesh);
    return slot.pending || (master && surfaceSlot(master, uvSet).pending) ? undefined : surfaceOf(mesh, uvSet, slot);
}

/** A mesh's surface data, made on first use and once for each geometry. */
export function surfaceOf(mesh: AbstractMesh, uvSet: number, slot = surfaceSlot(mesh, uvSet)): SurfaceData {
    const own = ownSurface(mesh, slot, uvSet);
    const masterMesh = patternMaster(mesh);
    if (!masterMesh) return own;
    const master = surfaceOf(masterMesh, uvSet);
    if (slot.level?.own !== own || slot.level.master !== master) slot.level = { own, master, data: surfaceAsLevel(own, master) };
    return slot.level.data;
}
