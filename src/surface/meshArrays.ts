/** The most vertices that a mesh can have: its surface data then fills a 4096 × 8192 texture at worst. */
export const MAX_VERTICES = 8_000_000;
/** The most triangles that a mesh can have. */
export const MAX_TRIANGLES = 16_000_000;

/** A triangle mesh as plain arrays. */
export interface MeshArrays {
    /** x, y, z for each vertex. */
    positions: ArrayLike<number>;
    /** Three vertices for each triangle. Without them, each three vertices in turn are a triangle. */
    indices?: ArrayLike<number> | null;
    /** u, v for each vertex. */
    uvs?: ArrayLike<number> | null;
}

/** Checked arrays of one type each, which keeps the loops over them fast. */
export interface TriangleMesh {
    positions: Float32Array;
    indices: Uint32Array;
    uvs?: Float32Array;
    vertexCount: number;
}

/** Refuses a mesh past the limits, before any work is done on it. */
export function checkMeshSize(vertexCount: number, triangleCount: number): void {
    if (vertexCount > MAX_VERTICES || triangleCount > MAX_TRIANGLES) {
        throw new RangeError(
            `The mesh has ${vertexCount} vertices and ${Math.floor(triangleCount)} triangles; ` +
                `the limits are ${MAX_VERTICES} and ${MAX_TRIANGLES}. Split it into several meshes.`,
        );
    }
}

const toFloats = (array: ArrayLike<number>): Float32Array => (array instanceof Float32Array ? array : new Float32Array(array));

/** Checks a mesh's arrays against each other and against the limits. */
export function readMesh({ positions, indices, uvs }: MeshArrays): TriangleMesh {
    const vertexCount = positions?.length / 3;
    if (!Number.isInteger(vertexCount))
        throw new RangeError(`"positions" has ${positions?.length} numbers; it needs three for each vertex.`);
    checkMeshSize(vertexCount, (indices?.length ?? vertexCount) / 3);
    if (uvs && uvs.length !== 2 * vertexCount) {
        throw new RangeError(`"uvs" has ${uvs.length} numbers; it needs two for each of the ${vertexCount} vertices.`);
    }
    if (indices && indices.length % 3) throw new RangeError(`"indices" has ${indices.length} numbers; it needs three for each triangle.`);

    const corners = indices instanceof Uint32Array ? indices : new Uint32Array(indices ?? { length: vertexCount - (vertexCount % 3) });
    for (let i = 0; i < corners.length; i++) {
        if (!indices) corners[i] = i;
        else if (corners[i] >= vertexCount || (corners !== indices && corners[i] !== indices[i])) {
            throw new RangeError(`Index ${i} is ${indices[i]}, but the mesh has ${vertexCount} vertices.`);
        }
    }
    return { positions: toFloats(positions), indices: corners, uvs: uvs ? toFloats(uvs) : undefined, vertexCount };
}

/** The middle and the longest side of the box around the finite values of an array of points. */
export function measureBounds(points: Float32Array, dimensions: number): { centre: number[]; extent: number } {
    const centre: number[] = [];
    let extent = 0;
    for (let axis = 0; axis < dimensions; axis++) {
        let low = Infinity;
        let high = -Infinity;
        for (let i = axis; i < points.length; i += dimensions) {
            const value = points[i];
            if (value < low && value > -Infinity) low = value;
            if (value > high && value < Infinity) high = value;
        }
        centre.push(low <= high ? (low + high) / 2 : 0);
        extent = Math.max(extent, high - low);
    }
    return { centre, extent };
}
