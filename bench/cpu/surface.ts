import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { precomputeSurface, surfacePasses } from "../../src/surface/precompute.js";
import { computeVertexWeights } from "../../src/surface/vertexWeights.js";
import { ratio, type Result } from "../results.js";
import { leastTimes } from "./timing.js";

interface Terrain {
    positions: Float32Array;
    uvs: Float32Array;
    indices: Uint32Array;
}

/** Growth per triangle, from 100k to 1M, that still counts as linear: the larger mesh no longer fits the caches. */
const LINEAR = 1.5;

/** Hills under uneven UVs. It has no seam, so that the choice of mapping has to look at every triangle. */
function createTerrain(columns: number, rows: number): Terrain {
    const vertices = (columns + 1) * (rows + 1);
    const terrain = {
        positions: new Float32Array(3 * vertices),
        uvs: new Float32Array(2 * vertices),
        indices: new Uint32Array(6 * columns * rows),
    };
    for (let i = 0; i < vertices; i++) {
        const [column, row] = [i % (columns + 1), Math.floor(i / (columns + 1))];
        const [s, t, above] = [column / columns, row / rows, i + columns + 1];
        terrain.positions.set([s * (2 - t), 0.1 * Math.sin(9 * s) * Math.cos(7 * t), t], 3 * i);
        terrain.uvs.set([s, t], 2 * i);
        if (column < columns && row < rows) terrain.indices.set([i, i + 1, above + 1, i, above + 1, above], 6 * (row * columns + column));
    }
    return terrain;
}

/** The most bytes that are alive between two passes of the precomputation. */
function workingMemory(mesh: Terrain): number {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc") as () => void;
    const alive = (): number => {
        // Buffers are freed in the background; the second collection waits for the first's.
        collect();
        collect();
        const { heapUsed, arrayBuffers } = process.memoryUsage();
        return heapUsed + arrayBuffers;
    };
    const before = alive();
    const passes = surfacePasses(mesh);
    let most = 0;
    while (!passes.next().done) most = Math.max(most, alive() - before);
    return most;
}

/** The per-mesh precomputation against Babylon's own ComputeNormals, and its growth with the mesh. */
export function benchSurface(): Result[] {
    const [small, large] = [createTerrain(250, 200), createTerrain(1000, 500)];
    const normals = new Float32Array(large.positions.length);
    const surface = precomputeSurface(large);
    const [base, all, allSmall, heuristic, leastSquares] = leastTimes(
        [
            () => VertexData.ComputeNormals(large.positions, large.indices, normals),
            () => precomputeSurface(large),
            () => precomputeSurface(small),
            () => computeVertexWeights(surface, { compensation: "heuristic" }),
            () => computeVertexWeights(surface, { compensation: "least-squares" }),
        ],
        4,
    );
    const kept = surface.records.byteLength / surface.vertexCount;
    const [memory, memorySmall] = [workingMemory(large), workingMemory(small)];
    const growth = memory / (10 * memorySmall);
    const results: [string, string, Pick<Result, "value" | "text">, number?][] = [
        ["normals", "1M triangles: `VertexData.ComputeNormals`", ratio(base, base)],
        ["all", "all that a material precomputes, over that", ratio(all, base), 60],
        ["heuristic", "the same and heuristic weights at each vertex", ratio(all + heuristic, base), 20],
        ["least-squares", "the same and least-squares weights at each vertex", ratio(all + leastSquares, base), 60],
        ["weights-only", "the heuristic weights alone, from precomputed data", ratio(heuristic, base)],
        ["kept", "bytes kept a vertex", { value: kept, text: kept.toFixed(1) }, 64],
        ["time-growth", "time a triangle at 1M, over that at 100k", ratio(all, 10 * allSmall), LINEAR],
        [
            "memory-growth",
            "working memory a triangle at 1M, over that at 100k",
            { value: growth, text: `${growth.toFixed(2)}× (${(memory / 2 ** 20).toFixed(0)} MiB)` },
            LINEAR,
        ],
    ];
    return results.map(([id, label, figure, target]) => ({
        section: "precompute",
        id: `surface/${id}`,
        label,
        column: "Node",
        target,
        ...figure,
    }));
}
