/** The three nodes of a grid of half squares around a point, with weights whose squares sum to 1: `noiseTriangleGrid`. */
export class TriangleGrid {
    x = 0;
    y = 0;
    /** Column, row and weight of each node. */
    readonly nodes = new Float64Array(9);

    /** Finds the nodes around `x` and `y`. */
    locate(): void {
        const { nodes } = this;
        const column = Math.floor(this.x);
        const row = Math.floor(this.y);
        const x = this.x - column;
        const y = this.y - row;
        const upper = x + y >= 1 ? 1 : 0;
        const first = Math.abs(1 - x - y);
        const second = upper ? 1 - y : x;
        const third = upper ? 1 - x : y;
        const gain = 1 / Math.sqrt(first * first + second * second + third * third);
        nodes[0] = column + upper;
        nodes[1] = row + upper;
        nodes[2] = first * gain;
        nodes[3] = column + 1;
        nodes[4] = row;
        nodes[5] = second * gain;
        nodes[6] = column;
        nodes[7] = row + 1;
        nodes[8] = third * gain;
    }
}
