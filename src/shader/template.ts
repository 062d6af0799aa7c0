/** A shader fragment in both languages. */
export interface Fragment {
    glsl: string;
    wgsl: string;
}

/**
 * What the upper-case words of a fragment stand for. In a condition, a boolean or a number settles the branch now, and a
 * string is the name of a Babylon define that settles it for each mesh.
 */
export type Symbols = Record<string, boolean | number | string | readonly string[]>;

/** A number as a float literal, in either language. */
export function float(value: number): string {
    const text = String(Number(value.toPrecision(8)));
    return /[.e]/.test(text) ? text : `${text}.0`;
}

/** Takes the lines up to the directive that closes a block, which may hold others of its kind. */
function takeBlock(lines: string[], opens: string, closes: string): string[] {
    let depth = 1;
    const end = lines.findIndex((line) => !(depth += Number(line.startsWith(opens)) - Number(line === closes)));
    return lines.splice(0, end + 1).slice(0, -1);
}

function expand(lines: string[], symbols: Symbols, out: string[]): void {
    for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
        const [directive, name, argument, bound] = line.split(" ");
        if (directive === "#unroll") {
            const body = takeBlock(lines, directive, "#endunroll");
            const range = symbols[argument] ?? Number(argument);
            for (const item of typeof range === "object" ? range : Array(range).keys()) {
                const copy = body.map((text) => text.replaceAll(`{${name}}`, String(item)));
                expand(copy, symbols, out);
            }
        } else if (directive.startsWith("#if") && typeof symbols[name] !== "string") {
            const body = takeBlock(lines, "#if", "#endif");
            let depth = 0;
            const split = body.findIndex(
                (text) => !(depth += Number(text.startsWith("#if")) - Number(text === "#endif")) && text === "#else",
            );
            const otherwise = split < 0 ? [] : body.splice(split).slice(1);
            const sign = argument === "<" ? -1 : 1;
            const holds = bound
                ? sign * Number(symbols[name] ?? name) > sign * Number(bound)
                : Boolean(symbols[name]) === (directive === "#ifdef");
            expand(holds ? body : otherwise, symbols, out);
        } else if (line.includes("{G}")) {
            for (let group = 0; group < Number(symbols.GROUPS); group++) out.push(line.replaceAll("{G}", String(group)));
        } else {
            out.push(line.replace(/([\w.]+)\{ALL\}/g, symbols.GROUPS === 2 ? "$10, $11" : "$10"));
        }
    }
}

/**
 * Specialises a fragment, so that what is switched off is not in the shader:
 * - `$` becomes `suffix`, which keeps the functions of several noises apart;
 * - `#ifdef`, `#ifndef` and `#if NAME > n` (or `<`) follow `symbols`, where a missing name is false;
 * - `#unroll X COUNT` ... `#endunroll` repeats its lines, with `{X}` counting;
 * - a line with `{G}` is repeated for each group of four orientations, and `name{ALL}` lists the groups' variables.
 */
export function specialise(source: string, suffix: string, symbols: Symbols): string {
    const lines: string[] = [];
    expand(source.split("\n"), symbols, lines);
    return lines
        .join("\n")
        .replace(/\b[A-Z][A-Z\d_]+\b/g, (word) => String(symbols[word] ?? word))
        .replaceAll("$", suffix);
}
