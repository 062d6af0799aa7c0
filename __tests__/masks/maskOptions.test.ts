import fc from "fast-check";
import { MAX_MASKS, NOISE_MASKS, resolveMasks } from "../../src/masks/maskOptions.js";

const texture = { getInternalTexture: () => null };

test("a name takes the defaults, and nothing is no mask", () => {
    expect(resolveMasks("edges")).toEqual([{ by: "edges", width: 0.05, softness: 1, strength: 1, invert: false, combine: "intersect" }]);
    expect([undefined, null, []].map(resolveMasks)).toEqual([[], [], []]);
});

test("given fields are kept, and resolving again changes nothing", () => {
    const valuesOf = (field) => {
        if (field.kind === "number") return fc.double({ min: field.min, max: field.max, noNaN: true });
        if (field.kind === "vector") return fc.tuple(fc.integer({ min: 1 }), fc.integer(), fc.integer());
        return fc.constantFrom(...(field.choices ?? (field.kind === "texture" ? [texture] : [true, false])));
    };
    const masks = Object.entries(NOISE_MASKS).map(([by, fields]) => {
        const values = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, valuesOf(field)]));
        return fc.record({ by: fc.constant(by), ...values }, { requiredKeys: by === "texture" ? ["by", "texture"] : ["by"] });
    });
    const holds = (given) => {
        const resolved = resolveMasks(given);
        expect(resolved).toMatchObject(given);
        expect(resolveMasks(resolved)).toEqual(resolved);
    };
    fc.assert(fc.property(fc.array(fc.oneof(...masks), { maxLength: MAX_MASKS }), holds), { seed: 1 });
});

test.each([
    ["slope", /Unknown mask "slope".*facing, height, edges, cavities, texture, vertexColor/],
    ["toString", /Unknown mask "toString"/],
    [{ width: 1 }, /Unknown mask {"width":1}.*"by"/],
    [[["edges"]], /Unknown mask \["edges"\]/],
    [[undefined], /Unknown mask undefined/],
    [{ by: "height", width: 1 }, /"height" has no field "width".*level, softness/],
    [{ by: "edges", width: NaN }, /"edges.width" is NaN; it must be a number from 0/],
    [{ by: "vertexColor", channel: "x" }, /one of "r", "g", "b", "a"/],
    [{ by: "facing", direction: [0, 0, 0] }, /must point somewhere/],
    ["texture", /needs one/],
    [Array(9).fill("edges"), /9 masks; the limit is 8/],
])("%j is refused", (mask, message) => {
    expect(() => resolveMasks(mask)).toThrow(RangeError);
    expect(() => resolveMasks(mask)).toThrow(message);
});
