// A tree of boxes over crease segments, in which a shader finds the exact distance to the nearest. A grid of candidates would be
// good for one width only. Nodes are in depth-first order, so the search needs no stack. Each is two texels:
//   a segment: one end and its packed normal; the other end and its head start
//   a box: its low corner and minus the number of the node that follows all within it; its high corner and the least head start

/** Numbers in a node. */
export const NODE = 8;

/** How many nodes a tree of so many segments has. */
export const countNodes = (segments: number): number => Math.max(2 * segments - 1, 0);

/** Packs a unit vector into three bytes, which a float holds exactly. */
export function packDirection(direction: ArrayLike<number>): number {
    const byte = (axis: number): number => Math.round(127 * direction[axis]) + 127;
    return (byte(0) << 16) | (byte(1) << 8) | byte(2);
}

/** Writes a tree into `out`, from the node `root` on. `segments` holds their nodes. */
export function writeTree(segments: readonly number[], out: Float32Array, root: number): void {
    const order = Int32Array.from({ length: segments.length / NODE }, (_, i) => NODE * i);
    const middle = (segment: number, axis: number): number => (segments[segment + axis] + segments[segment + 4 + axis]) / 2;
    const write = (node: number, start: number, end: number): void => {
        const at = NODE * node;
        for (let i = 0; i < NODE; i++) out[at + i] = segments[order[start] + i];
        if (end - start === 1) return;

        let widest = { axis: 0, span: -1, centre: 0 };
        for (let axis = 0; axis < 3; axis++) {
            let low = Infinity;
            let high = -Infinity;
            for (let i = start; i < end; i++) {
                const first = segments[order[i] + axis];
                const second = segments[order[i] + 4 + axis];
                out[at + axis] = Math.min(out[at + axis], first, second);
                out[at + 4 + axis] = Math.max(out[at + 4 + axis], first, second);
                out[at + 7] = Math.min(out[at + 7], segments[order[i] + 7]);
                low = Math.min(low, (first + second) / 2);
                high = Math.max(high, (first + second) / 2);
            }
            if (high - low > widest.span) widest = { axis, span: high - low, centre: (low + high) / 2 };
        }
        out[at + 3] = -(node + countNodes(end - start));

        let split = start;
        for (let i = start; i < end; i++) {
            const segment = order[i];
            if (middle(segment, widest.axis) >= widest.centre) continue;
            order[i] = order[split];
            order[split++] = segment;
        }
        if (split === start) split = (start + end) >> 1;
        write(node + 1, start, split);
        write(node + 1 + countNodes(split - start), split, end);
    };
    if (order.length > 0) write(root, 0, order.length);
}
