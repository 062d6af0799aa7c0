// Reads crease data by its stored layout, as the shader does.
import { NODE } from "../../src/surface/creases/creaseTree.js";
import { distanceToSegment } from "./shapes.js";

export const [CONVEX, CONCAVE] = [0, 1];

function readNode({ texels, centre }, node) {
    const at = NODE * node;
    const [first, second] = [at, at + 4].map((start) => centre.map((middle, axis) => middle + texels[start + axis]));
    return { first, second, after: -texels[at + 3], headStart: texels[at + 7] };
}

export function segmentsOf(data, kind) {
    const nodes = Array.from({ length: data.trees[kind + 1] - data.trees[kind] }, (_, i) => readNode(data, data.trees[kind] + i));
    return nodes.filter(({ after }) => after <= 0);
}

/** The distance to the nearest segment, and the number of nodes that it took to find. */
export function search(data, kind, point, within = Infinity) {
    let [nearest, visits] = [within, 0];
    for (let node = data.trees[kind]; node < data.trees[kind + 1]; visits++) {
        const { first, second, after, headStart } = readNode(data, node++);
        const toBox = Math.hypot(...point.map((value, axis) => Math.max(first[axis] - value, value - second[axis], 0)));
        if (after <= 0) nearest = Math.min(nearest, headStart + distanceToSegment(point, [first, second]));
        else if (toBox + headStart >= nearest) node = after;
    }
    return { nearest, visits };
}

/** Each vertex's place, and its distance by both the segments and its own record. */
export function atVertices(data, kind, { positions }) {
    return Array.from({ length: positions.length / 3 }, (_, vertex) => {
        const point = Array.from(positions.slice(3 * vertex, 3 * vertex + 3));
        return { point, distance: search(data, kind, point, data.trees[0] ? data.texels[2 * vertex + kind] : Infinity).nearest };
    });
}
