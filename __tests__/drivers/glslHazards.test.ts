import { fetchesIn, lacksHighp, structsIn } from "./glslHazards.js";

test("members without highp are found, whatever their type", () => {
    const [struct, ...others] = structsIn(`// struct Comment { float a; };
        struct Mixed {
            highp vec2 good; bool flag; Other inner;
        #ifdef MORE
            float a; mediump vec3 b;
        #endif
            ivec2 c; uint d; mat3x2 e; vec4[2] f;
        };`);
    expect([struct.name, others]).toEqual(["Mixed", []]);
    expect(struct.members.filter(lacksHighp)).toEqual(["float a", "mediump vec3 b", "ivec2 c", "uint d", "mat3x2 e", "vec4[2] f"]);
});

test("fetches are found in their function, however deep", () => {
    const source = `vec4 read(sampler2D image) { if (textureSize(image, 0).x > 1) { return texture(image, vec2(0)); } return textureLod(other, vec2(0), 0.); }
        void main() { textureGrad(last, a, b, c); textureOffset(last, a, b); }`;
    expect(fetchesIn(source)).toEqual([
        { within: "read", sampler: "image", isImplicit: true },
        { within: "read", sampler: "other", isImplicit: false },
        { within: "main", sampler: "last", isImplicit: false },
        { within: "main", sampler: "last", isImplicit: true },
    ]);
});
