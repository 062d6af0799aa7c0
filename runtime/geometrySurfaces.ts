import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Geometry } from "@babylonjs/core/Meshes/geometry.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { checkMeshSize, type MeshArrays } from "../src/surface/meshArrays.js";
import { precomputeSurface } from "../src/surface/precompute.js";
import type { SurfaceData } from "../src/surface/surfaceData.js";

/** A geometry's surface data for one UV set. It is replaced when the vertex data changes. */
export interface SurfaceSlot {
    data?: SurfaceData;
    /** Set while the data is being made in the background. */
    pending?: Promise<SurfaceData>;
}

interface GeometryState {
    slots: Map<string, SurfaceSlot>;
    watcher?: Geometry["onGeometryUpdated"];
    indices?: unknown;
}

// Nothing is stored on the geometry, so its other materials, its clones and its serialisation never see our data.
const states = new WeakMap<Geometry, GeometryState>();

export const uvKind = (uvSet: number): string => (uvSet > 1 ? `uv${uvSet}` : "uv");

function geometryOf(mesh: AbstractMesh): Geometry {
    const { geometry } = mesh as Mesh;
    if (!geometry) throw new Error(`Mesh ${JSON.stringify(mesh.name)} has no geometry.`);
    return geometry;
}

function fillModeOf(mesh: AbstractMesh): number {
    const mode = (mesh as Mesh).overrideRenderingFillMode ?? mesh.material?.fillMode;
    return mode === Constants.MATERIAL_TriangleStripDrawMode || mode === Constants.MATERIAL_TriangleFanDrawMode ? mode : 0;
}

/** A geometry has one callback for changes, and no observable. Ours calls the one it replaces, and returns if it is replaced. */
function watch(geometry: Geometry, state: GeometryState): void {
    const previous = geometry.onGeometryUpdated as Geometry["onGeometryUpdated"] | undefined;
    geometry.onGeometryUpdated = state.watcher = (changed, kind): void => {
        if (changed === geometry && (!kind || /^(position|uv\d?)$/.test(kind))) state.slots.clear();
        previous?.(changed, kind);
    };
}

/** The slot for a mesh's geometry as it is now. */
export function surfaceSlot(mesh: AbstractMesh, uvSet: number): SurfaceSlot {
    const geometry = geometryOf(mesh);
    let state = states.get(geometry);
    if (!state) states.set(geometry, (state = { slots: new Map() }));
    const isWatched = state.watcher && geometry.onGeometryUpdated === state.watcher;
    if (!isWatched) watch(geometry, state);
    // Updatable indices change without a word.
    if (!isWatched || state.indices !== geometry._indices) state.slots.clear();
    state.indices = geometry._indices;

    const key = `${uvSet},${fillModeOf(mesh)}`;
    let slot = state.slots.get(key);
    if (!slot) state.slots.set(key, (slot = {}));
    return slot;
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
    const order = indices;
    const mode = fillModeOf(mesh);
    if (mode) {
        indices = Uint32Array.from({ length: 3 * Math.max((order?.length ?? count) - 2, 0) }, (_, i) => {
            const [triangle, corner] = [Math.floor(i / 3), i % 3];
            const inStrip = triangle + (triangle % 2 && corner ? 3 - corner : corner);
            const at = mode === Constants.MATERIAL_TriangleStripDrawMode ? inStrip : corner && triangle + corner;
            return order ? order[at] : at;
        });
    } else if (indices && indices.length % 3) {
        indices = indices.slice(0, -(indices.length % 3));
    }
    return { positions, indices, uvs: read(uvKind(uvSet), 2) };
}

/** A mesh's surface data, made on first use and once for each geometry. */
export function surfaceOf(mesh: AbstractMesh, uvSet: number): SurfaceData {
    return (surfaceSlot(mesh, uvSet).data ??= precomputeSurface(meshArrays(mesh, uvSet)));
}
