import type { NoiseOptions, ResolvedNoiseOptions } from "../options/noiseOptions.js";
import { resolveNoiseOptions } from "../options/optionTable.js";
import { addCornerTiles } from "./cornerTiles.js";
import { synthesizeFields, TEXELS_PER_CYCLE, type TilePart } from "./subbandFields.js";

type TileOption = "seed" | "orientations" | "tileSize" | "tiling";

/** All that a tile's bytes depend on. */
export type TileSettings = Pick<ResolvedNoiseOptions, TileOption>;

/** One scale of subbands, packed for the GPU. */
export interface Tiles {
    /** Side of each sheet, in texels: `tileSize`, or twice that for Wang tiles. */
    size: number;
    /** A byte stands for `(byte / 255 - 0.5) * span`. */
    span: number;
    /** RGBA bytes. Channel `c` of sheet `s` holds orientation `c * sheets.length + s`. Alpha is data: never premultiply it. */
    sheets: Uint8Array[];
}

/** The range of a byte: about 4.5 standard deviations of a channel either way. */
export function tileSpan(orientations: number): number {
    return orientations === 4 ? 3.6 : 2.2;
}

/** Side of a sheet, in texels. */
export function sheetSize({ tileSize, tiling }: TileSettings): number {
    return tiling === "wang" ? 2 * tileSize : tileSize;
}

/** The orientations in a sheet's four channels. Eight orientations alternate between two sheets. */
export function sheetOrientations(sheet: number, orientations: number): number[] {
    return [0, 1, 2, 3].map((channel) => (channel * orientations) / 4 + sheet);
}

/** Makes one RGBA8 sheet. */
export function synthesizeSheet({ seed, orientations, tileSize, tiling }: TileSettings, sheet: number, part: TilePart): Uint8Array {
    const synthesize = (which: TilePart): Float32Array =>
        synthesizeFields(seed, tileSize, orientations, sheetOrientations(sheet, orientations), which);
    let fields = synthesize(part);
    if (tiling === "wang") {
        const atlas = new Float32Array(4 * fields.length);
        addCornerTiles(atlas, fields, tileSize);
        const radian = TEXELS_PER_CYCLE / (2 * Math.PI);
        if (part !== "value") addCornerTiles(atlas, synthesize("value"), tileSize, part === "dx" ? [radian, 0] : [0, radian]);
        fields = atlas;
    }
    const bytes = new Uint8ClampedArray(fields.length);
    const gain = 255 / tileSpan(orientations);
    for (let i = 0; i < fields.length; i++) bytes[i] = 127.5 + gain * fields[i];
    return new Uint8Array(bytes.buffer);
}

/**
 * Synthesises the noise tiles of a seed, or their derivatives.
 * @example const { size, sheets } = synthesizeTiles({ seed: 7, orientations: 8 });
 */
export function synthesizeTiles(options: Pick<NoiseOptions, TileOption> = {}, part: TilePart = "value"): Tiles {
    const settings = resolveNoiseOptions(options);
    const sheets = Array.from({ length: settings.orientations / 4 }, (_, sheet) => synthesizeSheet(settings, sheet, part));
    return { size: sheetSize(settings), span: tileSpan(settings.orientations), sheets };
}
