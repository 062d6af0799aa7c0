import { loadWatlas } from "./loadWatlas.js";

/** A list of triangles to lay flat. */
export interface UnwrapJob {
    /** In proportions as they are drawn. */
    positions: Float32Array;
    normals?: Float32Array;
    indices: Uint32Array;
    /** Texels along a side of the image. */
    size: number;
}

/** What a worker says of a job: that it has started, and then its outcome. */
export interface UnwrapReply {
    started?: true;
    corners?: Float32Array;
    error?: string;
}

/** Packing takes time by the texel, and gains little from more of them. */
const MAX_PACKING_SIZE = 1024;
/** Texels that are kept free around an island, so that the first mipmaps do not mix it with its neighbours. */
const paddingFor = (size: number): number => Math.ceil(size / 400);
/** xatlas takes very small triangles to have no area, so every mesh is brought to this extent. */
const EXTENT = 1000;

function normalise(positions: Float32Array): Float32Array {
    const centred = positions.map((value, i) => value - positions[i % 3]);
    const reach = centred.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
    return centred.map((value) => (value * EXTENT) / reach);
}

/** Lays triangles flat without overlap, with xatlas. Gives u and v, from 0 to 1, for each index. */
export async function unwrap({ positions, normals, indices, size }: UnwrapJob): Promise<Float32Array<ArrayBuffer>> {
    const { Atlas } = await loadWatlas();
    const atlas = new Atlas();
    try {
        atlas.addMesh({
            vertexPositionData: normalise(positions),
            vertexCount: positions.length / 3,
            vertexPositionStride: 12,
            ...(normals && { vertexNormalData: normals, vertexNormalStride: 12 }),
            indexData: indices,
            indexCount: indices.length,
        });
        const resolution = Math.min(size, MAX_PACKING_SIZE);
        atlas.generate({}, { resolution, padding: paddingFor(resolution), bilinear: true });

        const mesh = atlas.getMesh(0);
        const order = new Uint32Array(mesh.indexCount);
        mesh.getIndexArray(order);
        const places = Array.from({ length: mesh.vertexCount }, (_, vertex) => mesh.getVertex(vertex).uv);
        const sides = [atlas.width || 1, atlas.height || 1];
        return Float32Array.from({ length: 2 * order.length }, (_, i) => places[order[i >> 1]][i & 1] / sides[i & 1]);
    } finally {
        atlas.delete();
    }
}
