import { compileMask } from "../../src/masks/compileMask.js";
import { resolveMasks } from "../../src/masks/maskOptions.js";
import { Linker } from "../../src/shader/linker.js";

const HOST = { normal: "n", worldPosition: "p", vertexColor: "c", texel: (index) => `t${index}` };
const compile = (masks, suffix = "_0") =>
    compileMask({ ...HOST, masks: () => resolveMasks(masks()) }, { language: "glsl", stage: "fragment", canvas: "mesh", suffix });

test("no masks add nothing to a shader, and simple ones no texture, varying or define", () => {
    const none = compile(() => []).program;
    expect(none.outputs).toEqual({ shift: "0.0", variance: "0.0" });
    expect([none.vertex, none.fragment].flatMap(Object.values).flat()).toEqual([]);

    const { program, feeds } = compile(() => ["facing", "height", "vertexColor"]);
    expect([program.varyings, program.defines, program.fragment.samplers, ...Object.values(program.vertex)].flat()).toEqual([]);
    expect(program.fragment.functions.join()).not.toContain("Crease");
    expect(feeds.findCreases).toBeUndefined();
});

test("numbers, vectors and invert change the uniforms and not the code", () => {
    let masks = ["facing", "edges"];
    const { program, feeds } = compile(() => masks);
    masks = [
        { by: "facing", direction: [3, 2, 1], angle: 0.5, softness: 0.25, strength: 2, invert: true },
        { by: "edges", width: 4 },
    ];
    expect(compile(() => masks).program.key).toBe(program.key);
    const read = (label) => {
        const out = new Float32Array(4);
        feeds.uniforms[`u_noise_${label}_0`](out, {});
        return [...out];
    };
    expect(["mask0", "facing0", "mask1"].map(read)).toEqual([
        [0.5, 0.25, 2, -1],
        [3, 2, 1, 0],
        [4, 1, 1, 1],
    ]);
});

test("the edges and cavities of four layers share one texture in each stage, and two varyings", () => {
    const linker = new Linker();
    const linked = [1, 2, 3, 4].map((width) => linker.add(compile(() => [{ by: "edges", width }, "cavities"], `_${width}`).program));
    const count = (part) => linked.flatMap(part).length;
    expect([count((p) => p.vertex.samplers), count((p) => p.fragment.samplers), count((p) => p.varyings)]).toEqual([1, 1, 2]);
});
