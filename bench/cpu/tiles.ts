import FFT from "fft.js";
import { synthesizeTiles } from "../../src/tiles/tiles.js";
import { synthesizeVolume, VOLUME_PARTS, VOLUME_SIZE } from "../../src/tiles/volume.js";
import { ratio, type Result } from "../results.js";
import { leastTimes } from "./timing.js";

const SIZE = 256;

/** A synthesis against its bare FFTs: two complex transforms, which carry its four real channels, with no copying. */
function againstFfts(id: string, label: string, size: number, dimensions: number, synthesize: () => unknown): Result {
    const fft = new FFT(size);
    const [input, output] = [new Float64Array(2 * size).map(Math.random), new Float64Array(2 * size)];
    const transforms = (): void => {
        for (let line = 0; line < 2 * dimensions * size ** (dimensions - 1); line++) fft.inverseTransform(output, input);
    };
    const [bare, whole] = leastTimes([transforms, synthesize], 20);
    return { section: "precompute", id, label: `${label}, over its bare FFTs`, column: "Node", target: 10, ...ratio(whole, bare) };
}

export function benchTile(): Result[] {
    return [
        againstFfts("tile", "default tile", SIZE, 2, () => synthesizeTiles()),
        againstFfts("tile/solid", "solid tile", VOLUME_SIZE, 3, () => synthesizeVolume()),
    ];
}

/** The texture memory of one seed, which all its materials share. */
export function benchTileMemory(): Result[] {
    const kinds: [id: string, label: string, tiles: { sheets: Uint8Array[] }[]][] = [
        ["default", "default", [synthesizeTiles()]],
        ["eight-orientations", "`orientations: 8`", [synthesizeTiles({ orientations: 8 })]],
        ["wang", '`tiling: "wang"`', [synthesizeTiles({ tiling: "wang" })]],
        ["stochastic", '`tiling: "stochastic"`', [synthesizeTiles({ tiling: "stochastic" })]],
        ["bump", "`bump`, with its two derivative tiles", (["value", "dx", "dy"] as const).map((part) => synthesizeTiles({}, part))],
        ["solid", '`mapping: "solid"`, for all seeds together', [{ sheets: [synthesizeVolume()] }]],
        ["solid-bump", "the same with `bump`", [{ sheets: VOLUME_PARTS.map((part) => synthesizeVolume(part)) }]],
    ];
    return kinds.map(([id, label, tiles]) => {
        const value = tiles.flatMap(({ sheets }) => sheets).reduce((sum, sheet) => sum + sheet.byteLength, 0);
        return { section: "memory", id: `tile/${id}`, label, column: "a seed", value, text: `${value / 1024} KiB` };
    });
}
