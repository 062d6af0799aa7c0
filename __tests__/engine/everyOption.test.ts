import { compileNoise } from "../../src/compile/compileNoise.js";
import { createNoiseSampler, NOISE_OPTIONS, resolveNoiseOptions } from "../../src/index.js";
import { specFromOptions } from "../../src/plan/specFromOptions.js";
import { MATERIAL_PROBES, NOISE_PROBES, probe } from "./probes.js";

test("every option has a probe", () => {
    expect(Object.keys({ ...NOISE_PROBES, ...MATERIAL_PROBES }).sort()).toEqual(Object.keys(NOISE_OPTIONS).sort());
});

test("declarations name only options that exist, and a noise's blocks hold only what the sampler is probed for", () => {
    for (const [name, { needs = [], usedWith = [], replacedBy, portOf, propertyOf }] of Object.entries(NOISE_OPTIONS)) {
        expect(Object.keys(NOISE_OPTIONS)).toEqual(expect.arrayContaining([...needs, ...usedWith, replacedBy ?? name]));
        if ((portOf ?? propertyOf ?? "ColorLUT") !== "ColorLUT") expect(NOISE_PROBES).toHaveProperty(name);
    }
});

/** A program's key, and the values of its uniforms and sheets. */
function fingerprint(options) {
    const resolved = resolveNoiseOptions(options);
    const more = options.flowMap && { direction: { space: resolved.flowSpace, code: "flow" } };
    const target = { language: "glsl", stage: "fragment", canvas: "mesh", suffix: "_0" };
    const { program, feeds } = compileNoise(
        specFromOptions(() => resolved, more),
        target,
    );
    const draw = { seconds: () => 0.7, viewport: () => {}, placement: () => undefined };
    const uniforms = Object.values(feeds.uniforms).map((fill) => {
        const values = new Float32Array(64);
        fill(values, draw);
        return values;
    });
    return { key: program.key, uniforms, sheets: Object.values(feeds.sheets).map((current) => current().key) };
}

test.each(Object.keys(NOISE_PROBES))("a program follows %s", (name) => {
    const [before, after] = probe(name).map(fingerprint);
    expect(after).not.toEqual(before);
});

/** The sampler is given these point by point, or as the mesh's arrays, so the options have nothing to add. */
const GIVEN_TO_THE_SAMPLER = ["uvSet", "flowSpace", "filterStage"];

// Uneven, scaled and posed, so that all the options of a mapping have something to do.
const MESH = { positions: [0, 0, 0, 2, 0, 0, 1.4, 1, 0.2, 0.6, 1, 0], uvs: [0, 0, 1, 0, 1, 1, 0, 1], indices: [0, 1, 2, 0, 2, 3] };
const PLACEMENT = {
    world: [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0.4, 0, 0, 1],
    variant: 3,
    posed: MESH.positions.map((x, i) => (i % 3 ? x : 2 * x)),
};
const POINTS = [0.1, 0.2, 0.7, 0.3, 1.3, -0.4];

function sampleAllWays(options) {
    const sampler = createNoiseSampler({ mapping: "uv", ...options });
    const direction = options.flowMap && [0.6, 0.5];
    const onMesh = sampler.onMesh(MESH, PLACEMENT);
    return {
        filtered: sampler.values(POINTS, [], { footprint: [0.08, 0, 0, 0.02], direction }),
        onMesh: onMesh.value(0, 0.3, 0.3, { direction }),
        vertices: onMesh.vertexValues([], { direction }),
    };
}

describe.each(Object.keys(NOISE_PROBES).filter((name) => !GIVEN_TO_THE_SAMPLER.includes(name)))("the sampler, with %s,", (name) => {
    const [before, after] = probe(name);

    test("gives other values", () => {
        expect(sampleAllWays(after)).not.toEqual(sampleAllWays(before));
    });

    test("gives the same on its fast path as on its full one", () => {
        const sampler = createNoiseSampler(after);
        // Settings, even empty ones, rule the fast path out.
        if (after.flowMap) expect(() => sampler.value(0.3, 0.4)).toThrow(/flowMap/);
        else expect(sampler.value(0.3, 0.4)).toBeCloseTo(sampler.value(0.3, 0.4, {}), 6);
    });
});

test("a stretch of 1 stays 1 where there is a direction, and an unset one is 6", () => {
    const along = (options, direction) => createNoiseSampler({ tileSize: 64, ...options }).values(POINTS, [], { direction });
    expect(along({}, [1, 0])).toEqual(along({ stretch: 6 }, [1, 0]));
    along({ stretch: 1 }, [1, 0]).forEach((value, i) => expect(value).toBeCloseTo(along({}, undefined)[i], 6));
    const { flowMap } = probe("flowMap")[1];
    expect([resolveNoiseOptions({ flowMap }).stretch, resolveNoiseOptions({ flowMap, stretch: 1 }).stretch]).toEqual([6, 1]);
});
