import { describeValue } from "./describeValue.js";

/** How many letters at the start and the end two names have in common. */
function sharedEnds(a: string, b: string): number {
    const shorter = Math.min(a.length, b.length);
    let [head, tail] = [0, 0];
    while (head < shorter && a[head] === b[head]) head++;
    while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
    return head + tail;
}

/** The name that differs least from `given`, by one slip of one letter, or of two in a long name. */
function likelyMeant(given: string, names: readonly string[]): string | undefined {
    const slip = (name: string): number => Math.max(name.length, given.length) - sharedEnds(name.toLowerCase(), given.toLowerCase());
    const [nearest] = [...names].sort((a, b) => slip(a) - slip(b));
    return slip(nearest) <= (given.length > 5 ? 2 : 1) ? nearest : undefined;
}

/** Throws for the first option that is not among `names`. A hint stands in for a guess at what was meant. */
export function refuseUnknownOptions(options: object, names: readonly string[], hintFor?: (name: string) => string | undefined): void {
    const unknown = Object.entries(options).find(([name]) => !names.includes(name));
    if (!unknown) return;
    const [name, value] = unknown;
    const meant = likelyMeant(name, names);
    const sentences = [
        `Unknown option ${describeValue(name)}, set to ${describeValue(value)}.`,
        hintFor?.(name) ?? (meant && `Did you mean "${meant}"?`),
        `The options are: ${names.join(", ")}.`,
    ];
    throw new RangeError(sentences.filter(Boolean).join(" "));
}
