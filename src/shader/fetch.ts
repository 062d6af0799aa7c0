import glsl from "./fetch.glsl";
import wgsl from "./fetch.wgsl";
import type { Sampler } from "./program.js";
import { float, type Language, onlyIf } from "./syntax.js";
import { specialise } from "./template.js";

/** Where a host has put a sheet. WGSL also needs the name of a sampler state. */
export interface SheetSlot {
    texture: string;
    state?: string;
    /** Set if the texture is an array. */
    layer?: number;
    /** Set if a volume of this side was laid out by `sliceVolume`. */
    slicedSide?: number;
}

/** The function through which a program reads one of its sheets. */
export function fetchFunction(language: Language, sheet: Sampler, { texture, state = "", layer, slicedSide }: SheetSlot): string {
    const symbols = { FETCH: sheet.name, SAMPLER: texture, SAMPLER_STATE: state, LAYERED: layer !== undefined, LAYER: layer ?? 0 };
    const side = slicedSide ?? 0;
    const volume = { VOLUME: sheet.kind === "volume", SLICED: side > 0, SIDE: float(side), COLUMNS: float(Math.ceil(Math.sqrt(side))) };
    return onlyIf(sheet.onlyIf, specialise({ glsl, wgsl }[language], "", { ...symbols, ...volume }));
}
