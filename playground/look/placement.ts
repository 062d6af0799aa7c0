import { NOISE_OPTIONS, type NoiseOptions, type ResolvedNoiseOptions, type Spectrum } from "babylon-anisotropic-noise";
import type { Values } from "./control.js";

export const PLACEMENT_OPTIONS = ["mapping", "anchor", "vary"] as const;

/** How one noise lies on a model. */
export type Placing = Pick<ResolvedNoiseOptions, (typeof PLACEMENT_OPTIONS)[number]>;

/** What the page asks of every noise, whichever look is on show. What it leaves out stays as the look has it. */
export type Placement = Partial<Placing>;

export const DEFAULT_PLACING: Placing = { mapping: "auto", anchor: "mesh", vary: false };

export const isPlacementOption = (name: string): name is keyof Placing => Object.hasOwn(DEFAULT_PLACING, name);

/** A placement after a change. A world anchor and `vary` conflict, so the one that is switched on switches the other off. */
export function changePlacement(placement: Placement, change: Placement): Placement {
    const merged = { ...placement, ...(change.anchor === "world" && { vary: false }), ...(change.vary && { anchor: "mesh" }), ...change };
    return Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
}

/** Why an option must stay at its default under a mapping and an anchor. Nothing if it is free. */
export function refusalOf(name: string, { mapping, anchor }: Placing): string | undefined {
    if (!Object.hasOwn(NOISE_OPTIONS, name)) return undefined;
    if (NOISE_OPTIONS[name as keyof NoiseOptions].refusedWith?.mapping?.includes(mapping)) {
        if (mapping === "solid") return "needs a flat mapping";
        return name === "anchor" ? `not with ${mapping} mapping` : "needs solid mapping";
    }
    const clashes = name !== "mapping" && Object.hasOwn(NOISE_OPTIONS.anchor.refusedWith ?? {}, name);
    return anchor === "world" && clashes ? "needs the mesh anchor" : undefined;
}

/** A placement without what its own mapping or anchor refuses. */
export function usablePlacement<Given extends Placement>(placement: Given): Given {
    if (placement.anchor !== "world") return placement;
    if (refusalOf("anchor", { ...DEFAULT_PLACING, ...placement })) return { ...placement, anchor: "mesh" };
    return placement.vary ? { ...placement, vary: false } : placement;
}

/** Each octave keeps its power, and loses its directions. */
function withoutDirections(spectrum: Spectrum): number[] {
    return spectrum.map((row) =>
        Array.isArray(row) ? Number((Math.hypot(...row) / Math.sqrt(row.length)).toPrecision(4)) : (row as number),
    );
}

/** As much of an option's value as a placing can use. Nothing if that is none. */
export function usableValue(name: string, value: unknown, placing: Placing): unknown {
    if (refusalOf(name, placing)) return undefined;
    if (!Array.isArray(value)) return value;
    const solid = placing.mapping === "solid";
    if (name === "drift") return solid ? [value[0], value[1], value[2] ?? 0] : value.slice(0, 2);
    return name === "spectrum" && solid ? withoutDirections(value) : value;
}

/** How plain noise lies under a placement. */
export const plainPlacing = (placement: Placement): Placing => ({ ...DEFAULT_PLACING, ...usablePlacement(placement) });

/** The options of plain noise under a placement. What that refuses is set aside: it stays in the look, for another placement. */
export function usableOptions(values: Values, placement: Placement): Values {
    const placing = plainPlacing(placement);
    const usable = Object.entries(values).map(([name, value]) => [name, usableValue(name, value, placing)]);
    return { ...statedPlacement(placement), ...Object.fromEntries(usable.filter(([, value]) => value !== undefined)) };
}

/** What `createNoiseMaterial` or `createPresetMaterial` has to be told of a placement. */
export function statedPlacement(placement: Placement): Placement {
    const { mapping, anchor, vary } = usablePlacement(placement);
    return { ...(mapping && { mapping }), ...(anchor === "world" && { anchor }), ...(vary && { vary }) };
}
