import type { OptionRules } from "./declaration.js";
import { describeValue } from "./describeValue.js";

type Values = Readonly<Record<string, unknown>>;

/** Some values of an option suit a mapping where others do not. */
function unsuitedValue({ mapping, spectrum, drift, axis }: Values): string | undefined {
    const solid = mapping === "solid";
    if (solid && Array.isArray(spectrum) && Array.isArray(spectrum[0])) {
        return 'Option "spectrum" has amplitudes per orientation, which do not work with "mapping": "solid". Give one per octave.';
    }
    if (!solid && Array.isArray(drift) && drift[2]) {
        return `Option "drift" has a third number, which does not work with "mapping": ${describeValue(mapping)}. It needs "solid".`;
    }
    if (Array.isArray(axis) && !axis.some(Boolean)) return 'Option "axis" is [0,0,0]; it must have a direction.';
    return undefined;
}

/** The first of the options in use that cannot work beside the others, in a sentence that names both. */
export function findConflict(inUse: [name: string, rules: OptionRules][], values: Values): string | undefined {
    for (const [name, { refusedWith = {} }] of inUse) {
        const other = Object.keys(refusedWith).find((key) => refusedWith[key].includes(values[key] as string));
        const value = typeof values[name] === "object" || values[name] === undefined ? "" : `: ${describeValue(values[name])}`;
        if (other) return `Option "${name}"${value} does not work with "${other}": ${describeValue(values[other])}.`;
    }
    return unsuitedValue(values);
}
