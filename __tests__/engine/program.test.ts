import fc from "fast-check";
import { compileNoise } from "../../src/compile/compileNoise.js";
import { resolveNoiseOptions } from "../../src/index.js";
import { specFromOptions } from "../../src/plan/specFromOptions.js";
import { Linker } from "../../src/shader/linker.js";
import { NOISE_PROBES } from "./probes.js";

function compile(options = {}, { wants = {}, ...target } = {}) {
    const resolved = resolveNoiseOptions(options);
    const more = { wants, ...(options.flowMap && { direction: { space: resolved.flowSpace, code: "flow" } }) };
    return compileNoise(
        specFromOptions(() => resolved, more),
        { language: "glsl", stage: "fragment", canvas: "mesh", suffix: "_0", ...target },
    );
}

function isAllowed(options) {
    try {
        return Boolean(resolveNoiseOptions(options));
    } catch {
        return false;
    }
}

const asSolid = (options) => ({
    ...Object.fromEntries(Object.entries(options).filter(([name, value]) => isAllowed({ [name]: value, mapping: "solid" }))),
    mapping: "solid",
});

const codeOf = (program) =>
    ["vertex", "fragment"].flatMap((stage) => [...program[stage].functions, ...program[stage].statements]).join("\n");

test("any mix of options compiles to plain data that declares each name it uses, and feeds each that it declares", () => {
    const options = fc
        .subarray(Object.keys(NOISE_PROBES))
        .map((names) => Object.fromEntries(names.map((name) => [name, NOISE_PROBES[name][0]])));
    // What cannot work together is left out, the later option first.
    const allowed = options.map((given) =>
        Object.entries(given).reduce(
            (kept, [name, value]) => (isAllowed({ ...kept, [name]: value }) ? { ...kept, [name]: value } : kept),
            {},
        ),
    );
    const mixes = fc.tuple(allowed, fc.boolean()).map(([given, solid]) => (solid ? asSolid(given) : given));
    const target = fc.record({
        language: fc.constantFrom("glsl", "wgsl"),
        stage: fc.constantFrom("vertex", "fragment"),
        canvas: fc.constantFrom("mesh", "screen"),
        wants: fc.record({ variance: fc.boolean(), gradient: fc.boolean(), slopeVariance: fc.boolean() }),
    });
    const property = fc.property(mixes, target, (options, target) => {
        const { program, feeds } = compile(options, target);
        expect(JSON.parse(JSON.stringify(program))).toStrictEqual(program);

        const both = (part) => [...program.vertex[part], ...program.fragment[part]];
        const uniforms = both("uniforms").map(({ name }) => name);
        const sheets = both("samplers").flatMap(({ name, kind }) => (kind === "sheet" || kind === "volume" ? name : []));
        const declared = [...uniforms, ...sheets, ...program.defines, ...program.varyings.map(({ name }) => name)];
        expect(declared).toEqual(expect.arrayContaining([...new Set(codeOf(program).match(/\b(NOISE_|[uv]_noise_|noiseFetch)\w+/g))]));
        expect(Object.keys({ ...feeds.uniforms, ...feeds.sheets, ...feeds.defines }).sort()).toEqual(
            [...uniforms, ...sheets, ...program.defines].sort(),
        );
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
});

test("the key changes with the code, and not with a continuous option", () => {
    const keyOf = (...given) => compile(...given).program.key;
    expect(keyOf({ frequency: 9, octaves: 7, persistence: 0.1 })).toBe(keyOf());
    expect(new Set([keyOf(), keyOf({ shape: "billow" }), keyOf({ shape: "ridged" }), keyOf({}, { language: "wgsl" })]).size).toBe(4);
});

test("continuous options are read again for each draw", () => {
    let options = resolveNoiseOptions({ warp: 0.1 });
    const { feeds } = compileNoise(
        specFromOptions(() => options),
        { language: "glsl", stage: "fragment", canvas: "mesh", suffix: "_0" },
    );
    options = resolveNoiseOptions({ warp: 0.1, frequency: 10 });
    const read = (name) => {
        const out = new Float32Array(4);
        feeds.uniforms[name](out);
        return out[0];
    };
    expect([read("u_noise_frequency_0"), read("u_noise_frequency_0u")]).toEqual([10, 5]);
});

test("every field of NoiseInputs is assigned, by its name", () => {
    const code = codeOf(compile().program);
    const members = code.match(/struct NoiseInputs \{([^}]*)\}/)[1].match(/\w+(?=;)/g);
    expect(members).toContain("frequency");
    for (const member of members) expect(code).toMatch(new RegExp(`^(noise_inputs_0|p)\\.${member} = `, "m"));
});

test("noises that lie alike share their vertex work and varyings, and others do not", () => {
    const linker = new Linker();
    const [first, alike, other] = [{}, { seed: 5, shape: "billow" }, { units: "object" }].map((options, i) =>
        linker.add(compile(options, { suffix: `_${i}` }).program),
    );
    expect([first, alike, other].map(({ varyings }) => varyings.length)).toEqual([2, 0, 2]);
    expect(Object.values(alike.vertex).flat()).toEqual([]);
    expect(alike.fragment.functions.join()).not.toContain("struct NoiseSurface");
});

test("a mapping that cannot come about is not in the program", () => {
    const { program } = compile({ mapping: "projected" });
    expect(program.vertex.inputs).not.toContain("uv");
    expect(codeOf(program)).not.toContain("unstretch");
    expect(codeOf(compile().program)).toContain("unstretch");
});

test("a flow map that the host does not read is refused", () => {
    const options = resolveNoiseOptions({ flowMap: NOISE_PROBES.flowMap[0] });
    const target = { language: "glsl", stage: "fragment", canvas: "mesh", suffix: "_0" };
    expect(() =>
        compileNoise(
            specFromOptions(() => options),
            target,
        ),
    ).toThrow(/"flowMap"/);
});
