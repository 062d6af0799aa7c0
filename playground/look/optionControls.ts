import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NOISE_OPTIONS, type NoiseOptions, resolveNoiseOptions } from "babylon-anisotropic-noise";
import { type Control, labelOf } from "./control.js";
import { graphControls } from "./graphControls.js";
import type { Values } from "./look.js";

type OptionName = keyof NoiseOptions;

const GROUPS: Record<string, OptionName[]> = {
    Pattern: ["frequency", "octaves", "persistence", "lacunarity", "shape", "seed", "spectrum"],
    Colour: ["colors", "contrast", "rampMode", "stripes"],
    Surface: ["lit", "roughness", "metallic", "bump", "bumpRamp", "displacement", "spacing"],
    "Streaks and warp": ["stretch", "angle", "flowMap", "flowSpace", "warp", "warpFrequency"],
    Animation: ["clock", "time", "speed", "loop", "drift"],
    Mapping: ["mapping", "compensation", "uvSet", "units", "deformation"],
    Filtering: ["filter", "filterWidth", "filterStage", "filterPoints", "filterRamp"],
    Tiles: ["orientations", "tiling", "tileSize", "period"],
};

/** At their defaults these switch a feature off, which takes another graph. */
const SWITCHES = new Set<string>(["lacunarity", "period", "time", "loop", "warp", "bump", "displacement"]);

/** The options that have no effect among these values, and what each needs. */
function unmetNeeds({ lit, bump, displacement, flowMap, warp, time, clock }: Values): Partial<Record<OptionName, string>> {
    const motion = "clock or time";
    return {
        ...(!bump && { bumpRamp: "bump" }),
        ...(lit === false && { roughness: "lit", metallic: "lit", bump: "lit", bumpRamp: "lit" }),
        ...(!displacement && { spacing: "displacement" }),
        ...(!flowMap && { flowSpace: "a flow map" }),
        ...(!warp && { warpFrequency: "warp" }),
        ...(time === undefined && !clock && { speed: motion, loop: motion, drift: motion }),
    };
}

/** A control for every option of `createNoiseMaterial`. An option that no group names comes last, under "More". */
export function optionControls(values: Values): Control[] {
    const groupOf = (name: OptionName): string => Object.keys(GROUPS).find((group) => GROUPS[group].includes(name)) ?? "More";
    const names = new Set([...Object.values(GROUPS).flat(), ...(Object.keys(NOISE_OPTIONS) as OptionName[])]);
    // A spectrum takes their place.
    if (values.spectrum) for (const name of ["octaves", "persistence"] as const) names.delete(name);
    const needs = unmetNeeds(values);
    return [...names].map((id) => {
        const spec = NOISE_OPTIONS[id];
        return { id, label: labelOf(id), group: groupOf(id), spec, value: values[id] ?? spec.default, needs: needs[id] };
    });
}

/** The graph's values that an option sets, by their ids; nothing if it takes another graph. */
function graphValues(name: string, before: Values, after: Values): Values | undefined {
    const [old, options] = [before, after].map((values) => resolveNoiseOptions({ ...values, flowMap: undefined }));
    const value: unknown = Reflect.get(options, name);
    if (SWITCHES.has(name) && value === NOISE_OPTIONS[name as OptionName].default) return undefined;
    if (name === "spectrum") return old.spectrum && value ? { "DistortionWeights.spectrum": value } : undefined;
    if (name === "bumpRamp") return value ? { "bumpRamp.colors": value } : undefined;
    if (name === "colors") {
        const [wasClear, isClear] = [old, options].map(({ colors }) => colors.some((stop) => stop.color.a < 1));
        return wasClear === isClear ? { "ColorLUT.colors": value } : undefined;
    }
    if (options.warp && (name === "frequency" || name === "warpFrequency")) {
        const { frequency, warpFrequency } = options;
        return { frequency, "warpU frequency": frequency * warpFrequency, "warpV frequency": frequency * warpFrequency };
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
