/** The vertices of one primitive in the file. */
export interface Layout {
    /** For each vertex, the mesh's vertex of which it is a copy. */
    sources: Uint32Array;
    indices: Uint32Array;
    /** u and v for each vertex, if the primitive is baked. */
    atlas?: Float32Array;
}

/** The entries of an array, `size` numbers each, in the order of `picks`. */
export function gather(data: ArrayLike<number>, size: number, picks: Uint32Array): Float32Array {
    const result = new Float32Array(size * picks.length);
    for (let i = 0; i < picks.length; i++) for (let c = 0; c < size; c++) result[size * i + c] = data[size * picks[i] + c];
    return result;
}

/**
 * Keeps the vertices that are used, in their order, and adds a copy of one for each further place that it has in the atlas.
 * @param corners u and v for each index.
 */
export function layOut(meshIndices: Uint32Array, corners?: Float32Array): Layout {
    const sources = [...new Set(meshIndices)].sort((a, b) => a - b);
    const ranks = new Map(sources.map((source, rank) => [source, rank]));
    const indices = meshIndices.map((source) => ranks.get(source) as number);
    if (!corners) return { sources: Uint32Array.from(sources), indices };

    const atlas = new Array<number>(2 * sources.length);
    const nextCopy = new Map<number, number>();
    for (let corner = 0; corner < indices.length; corner++) {
        const [u, v] = [corners[2 * corner], corners[2 * corner + 1]];
        let vertex = indices[corner];
        while (atlas[2 * vertex] !== undefined && (atlas[2 * vertex] !== u || atlas[2 * vertex + 1] !== v)) {
            if (!nextCopy.has(vertex)) nextCopy.set(vertex, sources.push(sources[vertex]) - 1);
            vertex = nextCopy.get(vertex) as number;
        }
        atlas[2 * vertex] = u;
        atlas[2 * vertex + 1] = v;
        indices[corner] = vertex;
    }
    return { sources: Uint32Array.from(sources), indices, atlas: Float32Array.from(atlas) };
}
