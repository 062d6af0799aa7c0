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

/** The same for the bases other than the subbands, whose solid form serves under "projected" and in the world. */
function unsuitedToLattice(inUse: string[], { basis, mapping, anchor, spectrum, compensation }: Values): string | undefined {
    if (!basis || basis === "subband") return undefined;
    const refusal = (what: string, beside = ""): string => `${what} does not work with "basis": ${describeValue(basis)}${beside}.`;
    if (Array.isArray(spectrum) && Array.isArray(spectrum[0])) return refusal('Option "spectrum" with amplitudes per orientation');
    if (compensation === "least-squares") return refusal('Option "compensation": "least-squares"');
    if (inUse.includes("period") && mapping === "projected") return refusal('Option "period"', ' and "mapping": "projected"');
    if (inUse.includes("period") && anchor === "world") return refusal('Option "period"', ' and "anchor": "world"');
    // A loop closes over a drift by fading, which would show two sets of cells at once.
    if (basis === "cellular" && inUse.includes("loop") && inUse.includes("drift")) return refusal('Option "loop" with "drift"');
    return undefined;
}

/** The other option beside whose value one must stay at its default, if there is one. */
export function refuserOf({ refusedWith = {} }: OptionRules, values: Values): string | undefined {
    return Object.keys(refusedWith).find((key) => refusedWith[key].includes(values[key] as string));
}

/** The first of the options in use that cannot work beside the others, in a sentence that names both. */
export function findConflict(inUse: [name: string, rules: OptionRules][], values: Values): string | undefined {
    for (const [name, rules] of inUse) {
        const other = refuserOf(rules, values);
        const value = typeof values[name] === "object" || values[name] === undefined ? "" : `: ${describeValue(values[name])}`;
        if (other) return `Option "${name}"${value} does not work with "${other}": ${describeValue(values[other])}.`;
    }
    const names = inUse.map(([name]) => name);
    return unsuitedValue(values) ?? unsuitedToLattice(names, values);
}
