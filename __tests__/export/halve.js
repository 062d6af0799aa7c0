/** Averages a picture of twice the side, so that the live filter and a map's mipmaps are judged on what both can show. */
export function halve(data, side) {
    const at = (x, y, c) => Math.min(data[4 * (2 * side * y + x) + c], 1);
    return new Float32Array(4 * side * side).map((_, i) => {
        const [x, y, c] = [2 * ((i >> 2) % side), 2 * Math.floor(i / 4 / side), i & 3];
        return c === 3 ? 1 : (at(x, y, c) + at(x + 1, y, c) + at(x, y + 1, c) + at(x + 1, y + 1, c)) / 4;
    });
}
