/** A GPU moves corners by up to a sixteenth of a texel, so nearer than this to an edge it may or may not draw. */
const EDGE_DOUBT = 1 / 8;

/**
 * Visits the texels whose centres lie in each triangle, or in doubt on its edges. v runs down the image.
 * @param corners u and v for each corner.
 * @param visit `isInside` is false where there is doubt.
 */
export function rasterize(corners: Float32Array, size: number, visit: (texel: number, triangle: number, isInside: boolean) => void): void {
    for (let triangle = 0; 6 * triangle < corners.length; triangle++) {
        const [xs, ys] = [0, 1].map((axis) => [0, 2, 4].map((corner) => corners[6 * triangle + corner + axis] * size - 0.5));
        const winding = Math.sign((xs[1] - xs[0]) * (ys[2] - ys[0]) - (xs[2] - xs[0]) * (ys[1] - ys[0]));
        if (!winding) continue;
        // The distance within each edge is a x + b y + c.
        const edges = [0, 1, 2].map((from) => {
            const [dx, dy] = [xs[(from + 1) % 3] - xs[from], ys[(from + 1) % 3] - ys[from]];
            const [a, b] = [-dy, dx].map((part) => (winding * part) / Math.hypot(dx, dy));
            return { a, b, c: -a * xs[from] - b * ys[from] };
        });
        const [[left, right], [top, bottom]] = [xs, ys].map((values) => [
            Math.max(Math.ceil(Math.min(...values) - EDGE_DOUBT), 0),
            Math.min(Math.floor(Math.max(...values) + EDGE_DOUBT), size - 1),
        ]);
        for (let y = top; y <= bottom; y++) {
            // Only the row's own span is walked, or a long sliver would cost its whole bounding box.
            let [first, last] = [left, right];
            for (const { a, b, c } of edges) {
                const crossing = -(b * y + c + EDGE_DOUBT) / a;
                if (a > 0) first = Math.max(first, Math.ceil(crossing));
                if (a < 0) last = Math.min(last, Math.floor(crossing));
            }
            for (let x = first; x <= last; x++) {
                let depth = Infinity;
                for (const { a, b, c } of edges) depth = Math.min(depth, a * x + b * y + c);
                if (depth >= -EDGE_DOUBT) visit(y * size + x, triangle, depth > EDGE_DOUBT);
            }
        }
    }
}

/** Which triangle each texel belongs to. */
export interface Coverage {
    /** -1 for none. */
    owners: Int32Array;
    /** 1 where any GPU draws the texel, unless the material cuts it away. */
    inside: Uint8Array;
}

export function findCoverage(corners: Float32Array, size: number): Coverage {
    const owners = new Int32Array(size * size).fill(-1);
    const inside = new Uint8Array(size * size);
    rasterize(corners, size, (texel, triangle, isInside) => {
        if (inside[texel]) return;
        owners[texel] = triangle;
        inside[texel] = Number(isInside);
    });
    return { owners, inside };
}
