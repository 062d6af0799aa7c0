import { hash } from "../../tiles/hash.js";
import { measureBounds, type MeshArrays, readMesh } from "../meshArrays.js";
import { finish } from "../passes.js";
import { allocateRecords } from "../surfaceData.js";
import { FLAT_ANGLE, MAX_STEPS, measureBends } from "./bendRadius.js";
import type { CreaseData } from "./creaseData.js";
import { CreaseField } from "./creaseField.js";
import { countNodes, NODE, packDirection, writeTree } from "./creaseTree.js";
import { Folds } from "./folds.js";

/**
 * A rounded crease counts as a sharp one that is further off by this share of its radius: its head start. So one distance serves
 * every width, and a curve stays clean until the band is wide enough to cover it.
 */
const HEAD_START = 0.5;
/** A bend with a radius past this share of the mesh's size is the mesh's shape, and no crease. */
const LARGEST_RADIUS = 0.2;
/** Up to this many rounded edges are all kept as segments. */
const FEW_ROUNDED = 1024;
/** A vertex takes a crease on if its floor raises the head start at most this many times. Lone segments on a curve show as stripes. */
const MOST_RAISED = 2.5;
/** With the vertices' distances, this many fill a texture of 4096 × 8192. */
const MAX_SEGMENTS = 7_000_000;
/** Cuts cross as many triangles each way as makes this many in all, within the two limits. */
const STEP_BUDGET = 1e6;
const FEWEST_STEPS = 6;
const MOST_STEPS = 32;

/** How far the cut at a side may go. One in four goes twice as far, and so on: wide bends need few samples, and the work is linear. */
function stepsAt(side: number, edgeCount: number): number {
    const usual = Math.min(Math.max(Math.floor(STEP_BUDGET / edgeCount), FEWEST_STEPS), MOST_STEPS);
    return Math.min(usual << (Math.clz32(hash(side, 0)) >> 1), MAX_STEPS);
}

/** The sides that are creases, one for each edge, and their head starts. */
function findCreases(folds: Folds): { sides: number[]; headStarts: number[] } {
    const { across, angles, isSharp, extent } = folds;
    const radiusAt = measureBends(folds, LARGEST_RADIUS * extent);
    const sides: number[] = [];
    const headStarts: number[] = [];
    for (let side = 0; side < across.length; side++) {
        if (across[side] < side || Math.abs(angles[side]) < FLAT_ANGLE) continue;
        const radius = isSharp[side] ? 0 : radiusAt(side, stepsAt(side, across.length / 2));
        if (radius === Infinity) continue;
        sides.push(side);
        headStarts.push(HEAD_START * radius);
    }
    return { sides, headStarts };
}

/** The passes of `precomputeCreases`. Between them it yields its progress, from 0 to 1. */
export function* creasePasses(arrays: MeshArrays): Generator<number, CreaseData> {
    const mesh = readMesh({ ...arrays, uvs: null });
    const { positions, vertexCount } = mesh;
    const { centre, extent } = measureBounds(positions, 3);
    const folds = new Folds(mesh, extent);
    const { corners, across, angles, points } = folds;
    yield 0.25;
    const { sides, headStarts } = findCreases(folds);
    yield 0.75;

    // Each crease becomes a segment, or a source of the vertices' distances. Of each pair the convex comes first.
    const field = headStarts.filter(Boolean).length > FEW_ROUNDED ? new CreaseField(folds) : undefined;
    const segments: number[][] = [[], []];
    let sources: Float32Array[] | undefined;
    sides.forEach((side, i) => {
        const kind = Number(angles[side] < 0);
        const ends = [corners[side], corners[across[side]]];
        if (field && ends.every((point) => MOST_RAISED * headStarts[i] >= field.floors[point])) {
            sources ??= segments.map(() => new Float32Array(vertexCount).fill(extent));
            for (const point of ends) sources[kind][point] = Math.min(sources[kind][point], headStarts[i]);
        } else {
            const [first, second] = ends.map((point) => centre.map((middle, axis) => positions[3 * point + axis] - middle));
            folds.load(side);
            segments[kind].push(...first, packDirection(folds.outward), ...second, headStarts[i]);
        }
    });
    const [convex, concave] = segments.map(({ length }) => length / NODE);
    if (convex + concave > MAX_SEGMENTS) {
        throw new RangeError(`The mesh has ${convex + concave} creases; the limit is ${MAX_SEGMENTS}. Split it into several meshes.`);
    }

    const start = sources ? Math.ceil((2 * vertexCount) / NODE) : 0;
    const trees: CreaseData["trees"] = [start, start + countNodes(convex), start + countNodes(convex) + countNodes(concave)];
    const texels = allocateRecords(trees[2]);
    for (const kind of [0, 1]) {
        writeTree(segments[kind], texels, trees[kind]);
        const distances = sources && field?.spread(sources[kind]);
        if (distances) points.forEach((point, vertex) => (texels[2 * vertex + kind] = distances[point]));
    }
    return { centre, trees, texels };
}

/**
 * Finds a mesh's edges and cavities, for masks. Materials do this by themselves on first use; call it to do the work ahead of time.
 * @example serializeSurface({ ...precomputeSurface(arrays), creases: precomputeCreases(arrays) });
 */
export function precomputeCreases(mesh: MeshArrays): CreaseData {
    return finish(creasePasses(mesh));
}
