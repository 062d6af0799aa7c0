import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NOISE_OPTIONS, type NoiseOptions, resolveNoiseOptions } from "babylon-anisotropic-noise";
import { type Control, labelOf, type Values } from "./control.js";
import { graphControls } from "./graphControls.js";
import { isPlacementOption, type Placement, plainPlacing, refusalOf, usableOptions, usableValue } from "./placement.js";

type OptionName = keyof NoiseOptions;

const NAMES = Object.keys(NOISE_OPTIONS) as OptionName[];

/** What an option needs before it has an effect among these values. Nothing if it has one. */
function unmetNeed(name: string, values: Values): string | undefined {
    const { needs } = NOISE_OPTIONS[name as OptionName];
    if (!needs) return undefined;
    const isOn = (other: string): boolean => {
        const initial = NOISE_OPTIONS[other as OptionName].default;
        // An option with no default is on at any value, as `time` is at 0.
        return initial === undefined ? values[other] !== undefined : Boolean(values[other] ?? initial);
    };
    const deeper = needs.map((other) => unmetNeed(other, values)).find(Boolean);
    return deeper ?? (needs.some(isOn) ? undefined : needs.map((other) => labelOf(other).toLowerCase()).join(" or "));
}

/** A control for every option of `createNoiseMaterial`, but for those that another has replaced. */
export function optionControls(values: Values, placement: Placement): Control[] {
    const placing = plainPlacing(placement);
    const usable = usableOptions(values, placement);
    // Some defaults depend on there being a flow map or an axis.
    const flowMap = usable.flowMap ? { getInternalTexture: (): null => null } : undefined;
    const defaults = resolveNoiseOptions({ mapping: placing.mapping, axis: usable.axis as NoiseOptions["axis"], flowMap });
    return NAMES.flatMap((id) => {
        const spec = NOISE_OPTIONS[id];
        if (spec.replacedBy && values[spec.replacedBy]) return [];
        const given = isPlacementOption(id) ? (placement[id] ?? placing[id]) : (values[id] ?? defaults[id]);
        const need = unmetNeed(id, usable);
        const idle = refusalOf(id, placing) ?? (need && `needs ${need}`);
        return {
            id,
            label: labelOf(id),
            group: spec.group,
            spec,
            value: usableValue(id, given, placing) ?? given,
            places: isPlacementOption(id),
            idle,
        };
    });
}

/** The graph's values that an option sets, by their ids; nothing if it takes another graph. */
function graphValues(name: string, before: Values, after: Values): Values | undefined {
    const [old, options] = [before, after].map((values) => resolveNoiseOptions({ ...values, flowMap: undefined }));
    const value: unknown = Reflect.get(options, name);
    const spec = NOISE_OPTIONS[name as OptionName];
    // A feature that is switched off leaves the graph.
    if (spec.offAtDefault && !spec.usedWith && value === spec.default) return undefined;
    // Unset, the stretch depends on the flow map and the axis.
    if (name === "stretch" ? after.stretch === undefined : old.stretch !== options.stretch) return undefined;
    if (name === "spectrum") return old.spectrum && value ? { "DistortionWeights.spectrum": value } : undefined;
    if (name === "bumpRamp") return value ? { "bumpRamp.colors": value } : undefined;
    if (name === "colors") {
        const [wasClear, isClear] = [old, options].map(({ colors }) => colors.some((stop) => stop.color.a < 1));
        return wasClear === isClear ? { "ColorLUT.colors": value } : undefined;
    }
    if (options.warp && (name === "frequency" || name === "warpFrequency")) {
        const { frequency, warpFrequency } = options;
        const axes = options.mapping === "solid" ? ["U", "V", "W"] : ["U", "V"];
        return { frequency, ...Object.fromEntries(axes.map((axis) => [`warp${axis} frequency`, frequency * warpFrequency])) };
    }
    return name === "flowMap" ? undefined : { [name]: value };
}

/** Changes one option of a material without a recompile, and says whether that was possible. */
export function patchOption(material: NodeMaterial, name: string, before: Values, after: Values): boolean {
    const values = graphValues(name, before, after) ?? {};
    const controls = graphControls(material).filter(({ id }) => Object.hasOwn(values, id));
    if (controls.length === 0 || controls.length < Object.keys(values).length) return false;
    for (const control of controls) control.write(values[control.id]);
    return true;
}
