import fc from "fast-check";
import { specialise } from "../../src/shader/template.js";

const expand = (template, symbols = {}) => specialise(template.replaceAll("|", "\n"), "_7", symbols).replaceAll("\n", "|");
const LATER = { define: "PER_MESH" };

test("puts in the suffix and the symbols' values, and leaves other words alone", () => {
    expect(expand("f$(SIZE, Size, NAME, 0xFFu, x_SIZE)", { SIZE: 0, NAME: "OTHER" })).toBe("f_7(0, Size, OTHER, 0xFFu, x_SIZE)");
});

test.each([
    [{ AA: true, BB: true }, "a"],
    [{ AA: false, BB: true }, "b"],
    [{ AA: false, BB: false }, "c"],
    [{ AA: false, BB: LATER }, "#ifdef PER_MESH|b|#else|c|#endif"],
    [{ AA: LATER, BB: true }, "#ifdef PER_MESH|a|#else|b|#endif"],
])("takes one branch of a chain for %j", (symbols, expected) => {
    expect(expand("#ifdef AA|a|#elif BB|b|#else|c|#endif", symbols)).toBe(expected);
});

test("#ifndef is the opposite, also where the host settles it", () => {
    expect(expand("#ifndef AA|a|#else|b|#endif", { AA: false })).toBe("a");
    expect(expand("#ifndef AA|a|#else|b|#endif", { AA: LATER })).toBe("#ifdef PER_MESH|b|#else|a|#endif");
});

test("compares numbers as JavaScript does", () => {
    const operators = fc.constantFrom("<", "<=", "==", ">=", ">");
    const property = fc.property(fc.nat(4), operators, fc.nat(4), (value, operator, bound) => {
        const holds = new Function(`return ${value} ${operator} ${bound}`)();
        expect(expand(`#if XX ${operator} ${bound}|yes|#else|no|#endif`, { XX: value })).toBe(holds ? "yes" : "no");
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
});

test("unrolls counts and lists, one inside another, and counts in conditions", () => {
    expect(expand("#unroll I 2|#unroll S NAMES|{S}{I}|#endunroll|#endunroll", { NAMES: ["u", "v"] })).toBe("u0|v0|u1|v1");
    expect(expand("#unroll I 3|#if COUNT > {I}|x{I}|#endif|#endunroll", { COUNT: 2 })).toBe("x0|x1");
    expect(expand("#unroll I 1|#if COUNT > {I}|x|#endif|#endunroll", { COUNT: LATER })).toBe("#if PER_MESH > 0|x|#endif");
});

test("repeats a line for each group, and lists the groups", () => {
    expect(expand("w{G} = TURN{G};|f(a.w{ALL})", { GROUPS: 2, TURN0: "p", TURN1: "q" })).toBe("w0 = p;|w1 = q;|f(a.w0, a.w1)");
});

test.each([
    ["a misspelt condition", "#ifdef FILTRED|a|#endif", /FILTRED is unknown/],
    ["the same in a branch that is not taken", "#ifdef OFF|#ifdef FILTRED|a|#endif|#endif", /FILTRED is unknown/],
    ["a misspelt value", "x = SIEZ;", /SIEZ is unknown/],
    ["a misspelt count", "#unroll I CUONT|a|#endunroll", /CUONT is unknown/],
    ["a flag as a value", "x = OFF;", /OFF is neither text nor a number/],
    ["a number as a flag", "#ifdef SIZE|a|#endif", /SIZE is not true or false/],
    ["a flag as a number", "#if OFF > 1|a|#endif", /OFF is not a number/],
    ["a flag as a count", "#unroll I OFF|a|#endunroll", /OFF is neither a count nor a list/],
    ["an unknown directive", "#define X 1", /"#define X 1" is unknown/],
    ["an unknown operator", "#if SIZE != 1|a|#endif", /no condition/],
    ["two conditions", "#if SIZE > 1 && OFF|a|#endif", /malformed/],
    ["a condition after #else", "#ifdef OFF|a|#else SIZE|b|#endif", /#else takes no condition/],
    ["an #elif after #else", "#ifdef OFF|a|#else|b|#elif OFF|c|#endif", /out of place/],
    ["a stray #endif", "a|#endif", /out of place/],
    ["a missing #endif", "#ifdef OFF|a", /#endif is missing/],
    ["a missing #endunroll", "#unroll I 2|a", /#endunroll is missing/],
    ["a placeholder outside its loop", "x{J}", /placeholder/],
])("refuses %s", (_, template, message) => {
    expect(() => expand(template, { OFF: false, SIZE: 2 })).toThrow(message);
});
