import FFT from "fft.js";
import { synthesizeTiles } from "../../src/tiles/tiles.js";
import { ratio, type Result } from "../results.js";
import { leastTimes } from "./timing.js";

const SIZE = 256;

/** The default tile against its bare FFTs: two complex 2D transforms, which carry its four real channels, with no copying. */
export function benchTile(): Result[] {
    const fft = new FFT(SIZE);
    const [input, output] = [new Float64Array(2 * SIZE).map(Math.random), new Float64Array(2 * SIZE)];
    const transforms = (): void => {
        for (let line = 0; line < 2 * 2 * SIZE; line++) fft.inverseTransform(output, input);
    };
    const [bare, tile] = leastTimes([transforms, () => synthesizeTiles()], 20);
    return [
        { section: "precompute", id: "tile", label: "default tile, over its bare FFTs", column: "Node", target: 10, ...ratio(tile, bare) },
    ];
}

/** The texture memory of one seed, which all its materials share. */
export function benchTileMemory(): Result[] {
    const kinds: [id: string, label: string, tiles: ReturnType<typeof synthesizeTiles>[]][] = [
        ["default", "default", [synthesizeTiles()]],
        ["eight-orientations", "`orientations: 8`", [synthesizeTiles({ orientations: 8 })]],
        ["wang", '`tiling: "wang"`', [synthesizeTiles({ tiling: "wang" })]],
        ["stochastic", '`tiling: "stochastic"`', [synthesizeTiles({ tiling: "stochastic" })]],
        ["bump", "`bump`, with its two derivative tiles", (["value", "dx", "dy"] as const).map((part) => synthesizeTiles({}, part))],
    ];
    return kinds.map(([id, label, tiles]) => {
        const value = tiles.flatMap(({ sheets }) => sheets).reduce((sum, sheet) => sum + sheet.byteLength, 0);
        return { section: "memory", id: `tile/${id}`, label, column: "a seed", value, text: `${value / 1024} KiB` };
    });
}
