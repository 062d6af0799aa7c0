/** One measured figure. */
export interface Result {
    /** The table that it belongs to. */
    section: Section;
    /** What `npm run bench -- <pattern>` matches. */
    id: string;
    label: string;
    /** Where it was measured; results of one id share a line, a column each. */
    column: string;
    value: number;
    /** The value as it is printed. */
    text: string;
    /** The most that the value should be. */
    target?: number;
    /** What the paper reports. */
    paper?: string;
}

/** The tables, in the order of printing. */
export const SECTIONS = {
    frames: "Frame time, over that of one SimplexPerlin3DBlock an octave on the same mesh",
    presets: "Frame time of presets on a sphere, over that of a plain PBRMaterial",
    crowds: "CPU time of a frame of 1,000 separate boxes, with the draws left out",
    garbage: "Bytes that a steady frame allocates for each of 1,000 boxes, Babylon's own included",
    peers: "Other noises, over simplex",
    features: "Features, over the plain noise (4 octaves)",
    bases: "Cellular, spot and Perlin bases",
    layers: "Layers: the time that they add to a PBRMaterial's frame, over a simplex material's whole frame",
    figure10: "The paper's Figure 10: frame time over that of the first line",
    startup: "Time to the first frame",
    export: "Export: time for each texel, over that at the smallest size (and the whole time)",
    memory: "Tile memory",
    precompute: "Precomputation",
    sampler: "CPU sampler",
} as const;

/** The name of a table. */
export type Section = keyof typeof SECTIONS;

/** Says whether a row was asked for. */
export type Selection = (id: string) => boolean;

function containsInOrder(text: string, parts: string[]): boolean {
    let from = 0;
    for (const part of parts) {
        const found = text.indexOf(part, from);
        if (found < 0) return false;
        from = found + part.length;
    }
    return true;
}

/** Selects the ids that contain any of the words, or all if there are none. `*` stands for anything. */
export function select(words: string[]): Selection {
    return (id) => words.length === 0 || words.some((word) => containsInOrder(id, word.split("*")));
}

/** A time and its ratio to another, as the tables print them. */
export function ratio(milliseconds: number, base: number): Pick<Result, "value" | "text"> {
    const value = milliseconds / base;
    const time = milliseconds >= 100 ? milliseconds.toFixed(0) : milliseconds.toPrecision(3);
    return { value, text: `${value.toFixed(value < 10 ? 2 : 1)}× (${time} ms)` };
}

/** Whether a result is over its target. A failed measurement counts as a miss. */
export function isMissed({ value, target }: Result): boolean {
    return target !== undefined && !(value <= target);
}

function verdict(line: Result[]): string {
    const missed = line.filter(isMissed).map(({ column }) => column);
    if (line[0].target === undefined) return "";
    return `≤ ${line[0].target}: ${missed.length === 0 ? "met" : missed.length === line.length ? "MISSED" : `MISSED on ${missed.join(", ")}`}`;
}

/** One section's cells, headings first; nothing if it has no results. */
export function tabulate(results: Result[], section: Section, { ids = false } = {}): string[][] {
    const own = results.filter((result) => result.section === section);
    if (own.length === 0) return [];
    const columns = [...new Set(own.map(({ column }) => column))];
    const lines = [...new Set(own.map(({ id }) => id))].map((id) => own.filter((result) => result.id === id));
    const table = [
        [ids ? "id" : "", "what", ...columns, "paper", "target"],
        ...lines.map((line) => [
            ids ? line[0].id : "",
            line[0].label,
            ...columns.map((name) => line.find(({ column }) => column === name)?.text ?? ""),
            line[0].paper ?? "",
            verdict(line),
        ]),
    ];
    return table.map((cells) => cells.filter((_, i) => table.slice(1).some((line) => line[i] !== "")));
}

/** The last word on a run. */
export function summarise(results: Result[]): string {
    const targets = results.filter(({ target }) => target !== undefined);
    const missed = targets.filter(isMissed).map(({ id, column }) => `${id} (${column})`);
    if (targets.length === 0) return "None of these rows has a target.";
    return missed.length === 0
        ? `All ${targets.length} targets are met.`
        : `MISSED ${missed.length} of ${targets.length} targets: ${missed.join(", ")}.`;
}
