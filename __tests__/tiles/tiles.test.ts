import { createHash } from "node:crypto";
import { synthesizeTiles } from "../../src/index.js";
import { lobeCovariance } from "../../src/spectrum/steerable.js";
import { CORNER_TILE_SLOTS } from "../../src/tiles/cornerTiles.js";

/** One orientation of a tile, as numbers. */
function field({ size, span, sheets }, orientation) {
    const [sheet, channel] = [sheets[orientation % sheets.length], Math.floor(orientation / sheets.length)];
    return Float64Array.from({ length: size * size }, (_, i) => (sheet[4 * i + channel] / 255 - 0.5) * span);
}

function dft(values, size, x, y) {
    let [re, im] = [0, 0];
    values.forEach((value, i) => {
        const phase = (-2 * Math.PI * (x * (i % size) + y * Math.floor(i / size))) / size;
        [re, im] = [re + value * Math.cos(phase), im + value * Math.sin(phase)];
    });
    return [re, im];
}

const product = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0) / a.length;

test.each([4, 8])("with %i orientations, a plain DFT finds the steerable band in each channel", (orientations) => {
    const tiles = synthesizeTiles({ tileSize: 64, orientations, seed: 3 });
    for (const orientation of [0, 1, orientations - 1]) {
        const magnitude = (x, y) => Math.hypot(...dft(field(tiles, orientation), 64, x, y));
        const expected = (x, y) => {
            const radius = Math.hypot(x, y);
            const band = radius > 4 && radius < 16 ? Math.cos((Math.PI / 2) * Math.log2(radius / 8)) : 0;
            return (Math.cos(Math.atan2(y, x) - (Math.PI * orientation) / orientations) ** (2 * orientations - 2) * band) / radius;
        };
        const peak = [Math.cos, Math.sin].map((wave) => Math.round(8 * wave((Math.PI * orientation) / orientations)));
        for (const bin of [
            [8, 0],
            [6, 6],
            [-5, 3],
            [0, 11],
            [13, 2],
            [2, 1],
            [20, 3],
        ]) {
            expect(magnitude(...bin) / magnitude(...peak)).toBeCloseTo(expected(...bin) / expected(...peak), 1);
        }
    }
});

test.each([4, 8])("with %i orientations, the channels have the covariance that the weights assume", (orientations) => {
    const tiles = synthesizeTiles({ orientations });
    const fields = lobeCovariance(orientations).map((_, i) => field(tiles, i));
    const total = fields.reduce((sum, a) => sum + fields.reduce((row, b) => row + product(a, b), 0), 0);
    lobeCovariance(orientations)[1].forEach((entry, i) => expect(product(fields[1], fields[i]) / total).toBeCloseTo(entry, 3));
});

test("derivative tiles are the value's, times i ω", () => {
    const [value, dx, dy] = ["value", "dx", "dy"].map((part) => dft(field(synthesizeTiles({ tileSize: 64 }, part), 1), 64, 7, 4));
    const size = Math.hypot(...value);
    for (const [derivative, frequency] of [
        [dx, 7 / 8],
        [dy, 4 / 8],
    ]) {
        expect(Math.hypot(derivative[0] + frequency * value[1], derivative[1] - frequency * value[0]) / size).toBeLessThan(0.02);
    }
});

test("seeds are independent", () => {
    const [a, b] = [1, 2].map((seed) => field(synthesizeTiles({ seed }), 0));
    expect(Math.abs(product(a, b) / product(a, a))).toBeLessThan(0.1);
});

test("the corner atlas holds each colouring once", () => {
    expect([...CORNER_TILE_SLOTS].sort((a, b) => a - b)).toEqual([...Array(16).keys()]);
});

test("a size that is no power of two is refused", () => {
    expect(() => synthesizeTiles({ tileSize: 100 })).toThrow(/"tileSize" is 100/);
});

// Stored graphs depend on these bytes. Never update the digests.
test.each([
    [{}, "3d58de24dc8ec501c7e0d9026aa4b5b885841232"],
    [{ seed: 4294967295, orientations: 8, tileSize: 64, tiling: "wang" }, "886187594c7b9a302ad8ce5ec8917978e96f472d"],
])("the tiles of %j never change", (options, digest) => {
    expect(
        createHash("sha1")
            .update(Buffer.concat(synthesizeTiles(options).sheets))
            .digest("hex"),
    ).toBe(digest);
});
