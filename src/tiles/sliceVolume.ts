import type { Sheet } from "../shader/program.js";

/** A volume as a flat sheet: its slices in a grid, each with a last row and column that repeat its first, so that it wraps. */
export function sliceVolume(volume: Sheet): Sheet {
    const side = volume.width;
    const columns = Math.ceil(Math.sqrt(side));
    const width = columns * (side + 1);
    const createBytes = (): Uint8Array => {
        const texels = new Uint32Array(volume.createBytes().buffer);
        const sheet = Uint32Array.from({ length: width * width }, (_, i) => {
            const [x, y] = [i % width, Math.floor(i / width)];
            const slice = Math.floor(y / (side + 1)) * columns + Math.floor(x / (side + 1));
            return texels[(slice * side + ((y % (side + 1)) % side)) * side + ((x % (side + 1)) % side)] ?? 0;
        });
        return new Uint8Array(sheet.buffer);
    };
    return { key: `sliced,${volume.key}`, width, height: width, createBytes };
}
