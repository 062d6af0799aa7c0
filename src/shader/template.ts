// The template language of our shader files. What is switched off is left out, and whatever is unknown throws.
//
//   $                          the suffix, which keeps the functions of several noises apart
//   UPPER_CASE                 a symbol's value
//   #ifdef A, #ifndef A        a boolean symbol; with #elif, #else and #endif
//   #if A > 2                  compares numbers, by <, <=, ==, >= or >
//   #unroll X N ... #endunroll repeats its lines, with {X} counting to N or going through a list
//   {G}, name{ALL}             repeats a line for each group of four orientations; lists the groups' variables

/** A value that is settled for each mesh, by the host's own preprocessor. */
export interface Define {
    readonly define: string;
}

export type SymbolValue = boolean | number | string | readonly (string | number)[] | Define;
export type Symbols = Readonly<Record<string, SymbolValue>>;

interface Choice {
    /** The words after the directive. */
    condition: string[];
    negated: boolean;
    whenTrue: Node[];
    whenFalse: Node[];
}

interface Repeat {
    counter: string;
    range: string;
    body: Node[];
}

type Node = string | Choice | Repeat;

const SYMBOL = /\b[A-Z][A-Z\d_]+\b/g;
const PLACEHOLDER = /\{[A-Z]+\}/;
const COMPARISONS: Record<string, ((a: number, b: number) => boolean) | undefined> = {
    "<": (a, b) => a < b,
    "<=": (a, b) => a <= b,
    "==": (a, b) => a === b,
    ">=": (a, b) => a >= b,
    ">": (a, b) => a > b,
};

export const isDefine = (value: SymbolValue): value is Define => typeof value === "object" && "define" in value;

function refuse(fault: string): never {
    throw new Error(`Shader template: ${fault}.`);
}

/** Reads lines up to one of the closing directives, which it leaves in place. */
function parseBlock(lines: string[], ...closers: string[]): Node[] {
    const nodes: Node[] = [];
    while (lines.length > 0) {
        const [directive, ...words] = lines[0].split(" ");
        if (closers.includes(directive)) return nodes;
        const line = lines.shift() as string;
        if (!line.startsWith("#")) nodes.push(line);
        else if (directive === "#if" && words.length === 3) nodes.push(parseChoice(lines, words));
        else if (directive === "#ifdef" && words.length === 1) nodes.push(parseChoice(lines, words));
        else if (directive === "#ifndef" && words.length === 1) nodes.push({ ...parseChoice(lines, words), negated: true });
        else if (directive === "#unroll" && words.length === 2) {
            nodes.push({ counter: words[0], range: words[1], body: parseBlock(lines, "#endunroll") });
            lines.shift();
        } else refuse(`"${line}" is unknown, malformed or out of place`);
    }
    return closers.length > 0 ? refuse(`${closers.at(-1)} is missing`) : nodes;
}

function parseChoice(lines: string[], condition: string[]): Choice {
    const isComparison = condition.length === 3 && COMPARISONS[condition[1]];
    if (condition.length !== 1 && !isComparison) refuse(`"${condition.join(" ")}" is no condition`);
    const choice: Choice = { condition, negated: false, whenTrue: parseBlock(lines, "#elif", "#else", "#endif"), whenFalse: [] };
    const [directive, ...words] = (lines.shift() as string).split(" ");
    if (directive === "#elif") choice.whenFalse = [parseChoice(lines, words)];
    else if (words.length > 0) refuse(`${directive} takes no condition`);
    if (directive === "#else") {
        choice.whenFalse = parseBlock(lines, "#endif");
        lines.shift();
    }
    return choice;
}

class Expansion {
    readonly lines: string[] = [];
    private readonly counters = new Map<string, string | number>();

    constructor(private readonly symbols: Symbols) {}

    /** A misspelt condition must not hide in a branch that is not taken. */
    checkNames(nodes: Node[]): void {
        for (const node of nodes) {
            if (typeof node === "string") continue;
            const words = "range" in node ? [node.range] : node.condition;
            for (const word of words) if (/^[a-z]/i.test(word)) this.valueOf(word);
            this.checkNames("range" in node ? node.body : [...node.whenTrue, ...node.whenFalse]);
        }
    }

    add(nodes: Node[]): void {
        for (const node of nodes) {
            if (typeof node === "string") this.addLine(this.count(node));
            else if ("range" in node) this.addRepeat(node);
            else this.addChoice(node);
        }
    }

    private valueOf(word: string): SymbolValue {
        if (/^\d+$/.test(word)) return Number(word);
        return this.symbols[word] ?? refuse(`the symbol ${word} is unknown`);
    }

    private textOf(word: string): string {
        const value = this.valueOf(word);
        if (isDefine(value)) return value.define;
        return typeof value === "string" || typeof value === "number" ? String(value) : refuse(`${word} is neither text nor a number`);
    }

    private count(text: string): string {
        let counted = text;
        for (const [counter, item] of this.counters) counted = counted.replaceAll(`{${counter}}`, String(item));
        return counted;
    }

    private addLine(line: string): void {
        const groups = (): number[] => [...Array(Number(this.textOf("GROUPS"))).keys()];
        if (line.includes("{G}")) {
            for (const group of groups()) this.addLine(line.replaceAll("{G}", String(group)));
            return;
        }
        const listed = line.replace(/([\w.]+)\{ALL\}/g, (_, name: string) =>
            groups()
                .map((group) => name + group)
                .join(", "),
        );
        if (PLACEHOLDER.test(listed)) refuse(`nothing counts the placeholder in "${line}"`);
        this.lines.push(listed.replace(SYMBOL, (word) => this.textOf(word)));
    }

    private addRepeat({ counter, range, body }: Repeat): void {
        const value = this.valueOf(range);
        const items = typeof value === "number" ? Array(value).keys() : value;
        if (typeof items !== "object" || "define" in items) refuse(`${range} is neither a count nor a list`);
        for (const item of items) {
            this.counters.set(counter, item);
            this.add(body);
        }
        this.counters.delete(counter);
    }

    private addChoice({ condition, negated, whenTrue, whenFalse }: Choice): void {
        const verdict = this.judge(condition.map((word) => this.count(word)));
        const [holds, fails] = negated ? [whenFalse, whenTrue] : [whenTrue, whenFalse];
        if (typeof verdict === "boolean") return this.add(verdict ? holds : fails);
        this.lines.push(verdict.directive);
        this.add(holds);
        if (fails.length > 0) this.lines.push("#else");
        this.add(fails);
        this.lines.push("#endif");
    }

    /** Whether a condition holds, or the directive that leaves it to the host. */
    private judge([left, operator, right]: string[]): boolean | { directive: string } {
        const a = this.valueOf(left);
        const compare = COMPARISONS[operator];
        if (!compare) {
            if (isDefine(a)) return { directive: `#ifdef ${a.define}` };
            return typeof a === "boolean" ? a : refuse(`${left} is not true or false`);
        }
        const b = this.valueOf(right);
        if (typeof b !== "number") refuse(`${right} is not a number`);
        if (isDefine(a)) return { directive: `#if ${a.define} ${operator} ${b}` };
        return typeof a === "number" ? compare(a, b) : refuse(`${left} is not a number`);
    }
}

/** Cuts a template down to the shader code that these symbols ask for. */
export function specialise(template: string, suffix: string, symbols: Symbols): string {
    const nodes = parseBlock(template.split("\n"));
    const expansion = new Expansion(symbols);
    expansion.checkNames(nodes);
    expansion.add(nodes);
    return expansion.lines.join("\n").replaceAll("$", suffix);
}
