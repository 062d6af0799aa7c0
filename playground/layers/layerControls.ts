import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import {
    type ColorStopInput,
    MAX_MASKS,
    type MaskName,
    NOISE_LAYER_OPTIONS,
    NOISE_MASKS,
    type OptionSpec,
    resolveNoiseOptions,
} from "babylon-anisotropic-noise";
import { type Control, labelOf, type Values } from "../look/control.js";
import { optionControls } from "../look/optionControls.js";
import { isPlacementOption } from "../look/placement.js";
import { type Layer, masksOf, placementOf, spellOut } from "./layer.js";

/** One value of a layer that the user can change. */
export interface LayerControl extends Control {
    /** The option that it sets, if it can take that back too. */
    readonly option?: string;
    /** What setting it changes, in the layer as that is by then. */
    change(value: unknown, layer: Layer): Values;
}

/** The group of the few controls that are in no folder. */
export const LEADING = "";
export const MASKS = "Masks";
const [RAMP, SURFACE] = ["Ramp", "Surface"];
/** A layer refuses the first three. The Spectrum tab, where the last is drawn, serves only looks. */
const LEFT_OUT = ["lit", "displacement", "spacing", "spectrum"];
const NO_MASK = "none";
const KEPT = "the material's own";

const setting = (option: string): Pick<LayerControl, "option" | "change"> => ({ option, change: (value) => ({ [option]: value }) });

/** Those that the user has set, or else the preset's. */
const shownMasks = (layer: Layer): Values[] => masksOf(layer.values.mask ?? spellOut(layer).mask);

function fieldControls(mask: Values, index: number): LayerControl[] {
    const fields: Record<string, OptionSpec> = NOISE_MASKS[mask.by as MaskName];
    const joins = (name: string): boolean => name !== "combine" || index > 0;
    return Object.keys(fields)
        .filter(joins)
        .map((name) => ({
            id: `mask ${index + 1} ${name}`,
            label: labelOf(name),
            group: MASKS,
            spec: fields[name],
            value: mask[name] ?? fields[name].default,
            idle: mask.by === "texture" && name !== "texture" && !mask.texture ? "needs a texture" : undefined,
            change: (value, layer) => ({ mask: shownMasks(layer).map((old, i) => (i === index ? { ...old, [name]: value } : old)) }),
        }));
}

/** A menu for each mask and its fields, then a menu for one more. */
function maskControls(masks: Values[]): LayerControl[] {
    const choices = [NO_MASK, ...Object.keys(NOISE_MASKS)];
    return [...masks, undefined].slice(0, MAX_MASKS).flatMap((mask, index) => {
        const menu: LayerControl = {
            id: `mask ${index + 1}`,
            label: mask ? `mask ${index + 1}` : "add a mask",
            group: MASKS,
            spec: { kind: "choice", default: NO_MASK, choices, description: "Where the layer gathers" },
            value: mask?.by ?? NO_MASK,
            heads: true,
            option: index === 0 ? "mask" : undefined,
            change: (by, layer) => ({ mask: shownMasks(layer).toSpliced(index, 1, ...(by === NO_MASK ? [] : [{ by }])) }),
        };
        return [menu, ...(mask ? fieldControls(mask, index) : [])];
    });
}

/** `emissive` is a colour or a number, so it has a control for each. */
function emissiveControls(emissive: unknown): LayerControl[] {
    const isNumber = typeof emissive === "number";
    const color = (isNumber || emissive === undefined ? "#000" : emissive) as ColorStopInput["color"];
    const { r, g, b } = resolveNoiseOptions({ colors: [{ at: 0, color }] }).colors[0].color;
    const idleUnless = (isUsed: boolean, other: string): string | undefined =>
        emissive === undefined ? KEPT : isUsed ? undefined : `replaced by ${other}`;
    return [
        {
            id: "emissive",
            label: "emissive",
            group: SURFACE,
            spec: { kind: "color", description: "The light given off where it covers" },
            value: [r, g, b],
            idle: idleUnless(!isNumber, "glow"),
            option: "emissive",
            change: (value) => ({ emissive: Color3.FromArray(value as number[]).toHexString() }),
        },
        {
            id: "glow",
            label: "glow",
            group: SURFACE,
            spec: { kind: "number", default: 0, min: 0, max: Infinity, slider: [0, 5], description: "Gives off the ramp's own colour" },
            value: isNumber ? emissive : 0,
            idle: idleUnless(isNumber, "emissive"),
            change: (value) => ({ emissive: value }),
        },
    ];
}

function ownControls(shown: Values): LayerControl[] {
    return Object.entries<OptionSpec>(NOISE_LAYER_OPTIONS).flatMap(([id, spec]) => {
        if ("needs" in spec && !shown.preset) return [];
        const value = shown[id] ?? spec.default;
        return {
            id,
            label: id,
            group: SURFACE,
            // With a default, 0 is a value and not "off".
            spec: spec.kind === "number" ? { ...spec, default: spec.default ?? 0 } : spec,
            value,
            idle: value !== undefined ? undefined : id === "cut" ? "off" : KEPT,
            ...setting(id),
        };
    });
}

function noiseControls(shown: Values): LayerControl[] {
    const unplaced = Object.entries(shown).filter(([name]) => !isPlacementOption(name));
    return optionControls(Object.fromEntries(unplaced), placementOf(shown))
        .filter(({ id }) => !LEFT_OUT.includes(id) && !Object.hasOwn(NOISE_LAYER_OPTIONS, id))
        .map((control) => ({ ...control, group: control.group === "Colour" ? RAMP : control.group, ...setting(control.id) }));
}

/** A layer's controls, with its preset's values where it has none of its own: the leading few, its masks, its ramp, its surface, its noise. */
export function layerControls(layer: Layer): LayerControl[] {
    // The opacity that is spelt out includes the preset's own fading.
    const shown: Values = { ...spellOut(layer), opacity: undefined, ...layer.values };
    const all = [
        ...maskControls(shownMasks(layer)),
        ...ownControls(shown),
        ...emissiveControls(shown.emissive),
        ...noiseControls(shown),
    ].map((control) => ({ ...control, resettable: !!control.option && Object.hasOwn(layer.values, control.option) }));
    const leaders = shown.preset ? ["amount", "scale", "opacity", "seed"] : ["shift", "frequency", "opacity", "seed"];
    const others = all.filter(({ id }) => !leaders.includes(id));
    const groups = new Set([MASKS, RAMP, SURFACE, ...others.map(({ group }) => group)]);
    return [
        ...leaders.map((leader) => ({ ...all.find(({ id }) => id === leader)!, group: LEADING })),
        ...[...groups].flatMap((name) => others.filter(({ group }) => group === name)),
    ];
}
