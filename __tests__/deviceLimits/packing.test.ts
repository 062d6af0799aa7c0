import { GLSL } from "../../compat/deviceLimits/glsl.js";
import { countSlots, packVaryings } from "../../compat/deviceLimits/packing.js";
import { WGSL } from "../../compat/deviceLimits/wgsl.js";

function pack(dialect, stages, defines = []) {
    const { varyings, uses } = dialect.read(stages, defines);
    const packing = packVaryings(varyings, uses);
    const whole = packing.whole.map(({ name }) => name);
    return { before: countSlots(varyings), vectors: packing.vectors, whole, ...dialect.write(stages, packing) };
}

test("GLSL: arrays and matrices are packed by element, and a flat varying crosses as it is", () => {
    const declare = (keyword) =>
        `${keyword} float depth[CASCADES];\n${keyword} highp mat2 turn;\nflat ${keyword} int id;\n${keyword} vec4 eye;\n${keyword} vec4 unread;\n`;
    const packed = pack(
        GLSL,
        {
            vertexCode: `${declare("out")}void main(void) { depth[0] = 1.; turn = mat2(1.); id = 1; eye = unread = vec4(0.); }`,
            fragmentCode: `${declare("in")}void main(void) { use(depth[id], turn, eye.z, eye.zx); }`,
        },
        ["#define CASCADES 3"],
    );
    expect(packed).toMatchObject({ before: 8, whole: ["id"] });
    expect(packed.vectors).toEqual([
        ["depth[0]", "depth[1]", "depth[2]", "turn[0].x"],
        ["turn[0].y", "turn[1].x", "turn[1].y", "eye.x"],
        ["eye.z"],
    ]);
    expect(packed.vertexCode.match(/^(flat )?out .*/gm)).toHaveLength(4);
    expect(packed.fragmentCode).toContain("flat in int id;");
});

test("WGSL: a varying that is only copied, or never written, is left out", () => {
    const members = ["copied : vec3f", "aliased : vec2f", "unwritten : f32", "colour : vec4<f32>"].map(
        (member, slot) => `@location(${slot}) @interpolate(perspective, center) ${member},\n`,
    );
    const struct = `struct FragmentInputs {\n${members.join("")}@location(4) @interpolate(flat) id : f32,\n};\n`;
    const writes = ["copied", "aliased", "colour", "id"].map((name) => `vertexOutputs.${name} = value;\n`);
    const copies = ["copied", "aliased"].map((name) => `var<private> ${name}: vec3f;\n${name} = fragmentInputs.${name};\n`);
    const packed = pack(WGSL, {
        vertexCode: struct + writes.join(""),
        fragmentCode: `${struct}${copies.join("")}use(aliased.y, fragmentInputs.unwritten, fragmentInputs.colour.rgb, fragmentInputs.id);`,
    });
    expect(packed).toMatchObject({ before: 5, whole: ["id"] });
    expect(packed.vectors.flat()).toEqual(["aliased.y", "colour.x", "colour.y", "colour.z", "colour.w"]);
    expect(packed.fragmentCode).toContain("@location(2) @interpolate(flat) id : f32,");
});
