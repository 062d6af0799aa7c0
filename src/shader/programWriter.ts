import type { Placement, SurfaceRequest } from "../mappings/mapping.js";
import { type Compiled, type Draw, type Feeds, type HostInput, inputVariable, type NoiseProgram } from "./program.js";
import type { Sampler, Sheet, Stage, StageProgram, Target } from "./program.js";
import { construct, declaration, derivative, type Fragment, type Language, onlyIf } from "./syntax.js";
import { type Define, isDefine, specialise, type Symbols } from "./template.js";

interface Draft extends Compiled {
    /** For a frozen host, the one draw that there is. */
    placements: Map<string, Placement>;
}

/** FNV-1a, as a few characters that can end a name. */
export function hashText(text: string, seed = 0x811c9dc5): string {
    let hash = seed;
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    return (hash >>> 0).toString(36);
}

function addOnce<Item>(list: Item[], item: Item): void {
    if (!list.includes(item)) list.push(item);
}

function addNamed<Item extends { name: string }>(list: Item[], item: Item): void {
    if (!list.some(({ name }) => name === item.name)) list.push(item);
}

/** Collects one stage's part of a program. Asking twice for the same thing adds it once. */
export class ProgramWriter {
    readonly language: Language;
    readonly vertex: boolean;
    readonly suffix: string;
    private readonly code: StageProgram;

    constructor(
        readonly target: Target,
        private readonly draft: Draft,
    ) {
        this.language = target.language;
        this.vertex = target.stage === "vertex";
        this.suffix = target.suffix;
        this.code = draft.program[target.stage];
    }

    /** A writer to the same program, for another stage or under another suffix. */
    at(place: { stage?: Stage; suffix?: string }): ProgramWriter {
        return new ProgramWriter({ ...this.target, ...place }, this.draft);
    }

    /** Adds a fragment's functions, which may call those that were added before. `when` can leave them to a define. */
    include(fragment: Fragment, symbols: Symbols = {}, when: boolean | Define = true): void {
        if (!when) return;
        const functions = specialise(fragment[this.language], this.suffix, symbols);
        addOnce(this.code.functions, onlyIf(when === true ? undefined : when.define, functions));
    }

    /** A call of a function that was included under this suffix. */
    call(name: string, ...values: string[]): string {
        return `${name}${this.suffix}(${values.join(", ")})`;
    }

    statement(code: string): void {
        addOnce(this.code.statements, code);
    }

    /** Declares a variable of a GLSL type, and returns its name. */
    declare(type: string, name: string, value?: string): string {
        const variable = `noise_${name}${this.suffix}`;
        this.statement(declaration(this.language, type, variable, value));
        return variable;
    }

    /** Sets fields of a struct. */
    assign(variable: string, fields: Record<string, string>): void {
        for (const [field, value] of Object.entries(fields)) this.statement(`${variable}.${field} = ${value};`);
    }

    make(type: string, ...parts: (string | number)[]): string {
        return construct(this.language, type, ...parts);
    }

    derivative(axis: "x" | "y", value: string): string {
        return derivative(this.language, axis, value);
    }

    input(name: HostInput): string {
        addOnce(this.code.inputs, name);
        return inputVariable(name);
    }

    /** A vec4, or an array of `count`, that `fill` sets before each draw. */
    uniform(label: string, fill: Feeds["uniforms"][string], count?: number): string {
        const name = `u_noise_${label}${this.suffix}`;
        if (this.target.frozen) return this.constant(name, fill, count);
        addNamed(this.code.uniforms, count ? { name, count } : { name });
        this.draft.feeds.uniforms[name] = fill;
        return (this.target.prefixes?.uniform ?? "") + name;
    }

    /** A value whose change recompiles the shader. */
    define<Value extends boolean | number>(label: string, read: (draw: Draw) => Value): Value | Define {
        if (this.target.frozen) return read(this.frozenDraw());
        const define = `NOISE_${label}${this.suffix}`;
        addOnce(this.draft.program.defines, define);
        this.draft.feeds.defines[define] = read;
        return { define };
    }

    /** The name of a function that reads a sheet. One that comes and goes `when` a define says may also change between draws. */
    sheet(label: string, current: () => Sheet | undefined, when: boolean | Define = true): string {
        const name = `noiseFetch${label}${this.suffix}`;
        if (!when) return name;
        this.sampler({
            name,
            kind: when === true && current()?.depth ? "volume" : "sheet",
            ...(isDefine(when) && { onlyIf: when.define }),
        });
        this.draft.feeds.sheets[name] = current;
        return name;
    }

    sampler(sampler: Sampler): string {
        addNamed(this.code.samplers, sampler);
        return sampler.name;
    }

    /** The texture of the mesh's creases, which the host makes with `find`. */
    creases(name: string, find: Feeds["findCreases"], when?: Define): string {
        this.draft.feeds.findCreases = find;
        return this.sampler({ name, kind: "creases", onlyIf: when?.define });
    }

    /** Has the host place a surface, under this writer's suffix as its name. */
    surface(request: SurfaceRequest): void {
        addNamed(this.draft.program.surfaces, { name: this.suffix, request });
        if (this.target.frozen) this.draft.placements.set(this.suffix, this.target.frozen.place(request));
    }

    /** A vec3 that `write` works out at the vertices. A frozen host hands its inputs to either stage by itself. */
    fromVertex(label: string, write: (vertex: ProgramWriter) => string, unless?: Define): string {
        if (this.vertex || this.target.frozen) return write(this);
        const name = `v_noise_${label}`;
        addNamed(this.draft.program.varyings, {
            name,
            value: write(this.at({ stage: "vertex" })),
            ...(unless && { unless: unless.define }),
        });
        return (this.target.prefixes?.varying ?? "") + name;
    }

    private frozenDraw(): Draw {
        return { seconds: () => 0, viewport: () => undefined, placement: (surface) => this.draft.placements.get(surface) };
    }

    private constant(name: string, fill: Feeds["uniforms"][string], count?: number): string {
        const values = new Float32Array(4 * (count ?? 1));
        fill(values, this.frozenDraw());
        const vectors = Array.from({ length: count ?? 1 }, (_, i) => this.make("vec4", ...values.subarray(4 * i, 4 * i + 4)));
        if (!count) return vectors[0];
        const list = vectors.join(", ");
        const array =
            this.language === "wgsl" ? `const ${name} = array(${list});` : `const vec4 ${name}[${count}] = vec4[${count}](${list});`;
        addOnce(this.code.functions, array);
        return name;
    }
}

/** Makes a program of all that `write` adds, with the outputs that it returns. */
export function compile(target: Target, write: (writer: ProgramWriter) => NoiseProgram["outputs"]): Compiled {
    const stage = (): StageProgram => ({ inputs: [], uniforms: [], samplers: [], functions: [], statements: [] });
    const program: NoiseProgram = { key: "", vertex: stage(), fragment: stage(), defines: [], varyings: [], surfaces: [], outputs: {} };
    const feeds: Feeds = { uniforms: {}, defines: {}, sheets: {} };
    program.outputs = write(new ProgramWriter(target, { program, feeds, placements: new Map() }));
    const text = JSON.stringify(program);
    program.key = `${hashText(text)}_${hashText(text, text.length)}`;
    return { program, feeds };
}
