import type { TilePart } from "../../tiles/subbandFields.js";
import { sheetSize, synthesizeSheet, type TileSettings, tileSpan } from "../../tiles/tiles.js";

const PARTS: readonly TilePart[] = ["value", "dx", "dy"];

const shared = new Map<string, WeakRef<TileSet>>();

/** The bytes that the GPU reads, made when first needed. Part 0 is the value, and 1 and 2 its derivatives. */
export class TileSet {
    readonly size: number;
    /** The noise that one step of a byte stands for. */
    readonly unit: number;
    private readonly sheets: (Uint8Array[] | undefined)[] = [undefined, undefined, undefined];
    private readonly sums: (Int16Array | undefined)[] = [undefined, undefined, undefined];

    private constructor(private readonly settings: TileSettings) {
        this.size = sheetSize(settings);
        this.unit = tileSpan(settings.orientations) / 255;
    }

    /** Samplers share their tiles for as long as any of them lives. */
    static of({ seed, orientations, tileSize, tiling }: TileSettings): TileSet {
        const key = [seed, orientations, tileSize, tiling === "wang"].join();
        let tiles = shared.get(key)?.deref();
        if (!tiles) {
            for (const [stale, reference] of shared) if (!reference.deref()) shared.delete(stale);
            shared.set(key, new WeakRef((tiles = new TileSet({ seed, orientations, tileSize, tiling }))));
        }
        return tiles;
    }

    /** RGBA sheets, as `Tiles` describes them. */
    oriented(part: number): Uint8Array[] {
        return (this.sheets[part] ??= this.synthesize(part));
    }

    /** All orientations added up and centred on 0. Where they weigh the same, this one lookup does for four or eight. */
    summed(part: number): Int16Array {
        return (this.sums[part] ??= this.addUp(part));
    }

    private synthesize(part: number): Uint8Array[] {
        return Array.from({ length: this.settings.orientations / 4 }, (_, sheet) => synthesizeSheet(this.settings, sheet, PARTS[part]));
    }

    private addUp(part: number): Int16Array {
        const sums = new Int16Array(this.size ** 2).fill(-127.5 * this.settings.orientations);
        for (const bytes of this.oriented(part)) {
            for (let i = 0; i < bytes.length; i++) sums[i >> 2] += bytes[i];
        }
        return sums;
    }
}
