import { NOISE_PRESETS } from "../../tools/presets/createPresetMaterial.js";
import { deviation, mean, openPage, pictureDifference } from "../support/index.js";

const SUN_AND_LAMP = { cascaded: 1, plain: 1 };
const UNLIT = ["flames", "clouds", "smoke"];
const EVERYTHING = ["fog", "environment", "tangents", "colours", "instances", "bones", "clipPlanes", "logDepth"];
/** Babylon's own shadows and half floats differ a little between back ends. */
const SAME = 2 / 255;

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/deviceLimits/page.ts" })));
afterAll(() => page.close());
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

const draw = (device, scene) => page.evaluate(([device, scene]) => Entry.draw(device, scene), [device, scene]);

/** The red of the middle of the picture, which the ball fills. */
function middle({ data, width }) {
    const isInside = (position) => Math.abs(position - width / 2) < width / 5;
    return data.filter((_, i) => i % 4 === 0 && isInside((i >> 2) % width) && isInside(Math.floor(i / 4 / width)));
}

function expectWitness({ data, width }) {
    const corner = 4 * (2 * width + 2);
    expect([...data.slice(corner, corner + 3)]).toEqual([0, 1, 0]);
}

/** Draws on `device`, and holds the picture to that of WebGL2 with room for every varying. */
async function drawAsWebGl2(device, scene) {
    const [picture, reference] = [await draw(device, scene), await draw("webgl2", scene)];
    expect(reference.packed).toBe(false);
    expect(deviation(middle(reference))).toBeGreaterThan(2 * SAME);
    expect(pictureDifference(middle(picture), middle(reference))).toBeLessThan(SAME);
    expect(pictureDifference(picture.data, reference.data)).toBeLessThan(SAME);
    expect(picture.varyings).toBeLessThanOrEqual(15);
    expectWitness(picture);
    return picture;
}

describe("on WebGPU's default limits", () => {
    test.each(NOISE_PRESETS.map(({ name }) => name))("%s draws with fog, a cascaded shadow and one more", async (look) => {
        const { packed } = await drawAsWebGl2("webgpu", { look, shadows: SUN_AND_LAMP, extras: ["fog"] });
        expect(packed).toBe(!UNLIT.includes(look));
    });

    test.each([
        ["bump under a cascaded shadow", { look: { bump: 0.02 }, shadows: { cascaded: 1 } }],
        ["brushed metal under four shadows", { look: "brushed-metal", shadows: { plain: 4 } }],
        ["six shadows, the most that PBR takes", { look: { bump: 0.02 }, shadows: { plain: 6 } }],
        ["a loaded graph under two cascades", { look: {}, route: "loaded", shadows: { cascaded: 1, cascades: 2, plain: 1 } }],
        ["a cloned graph", { look: {}, route: "cloned", shadows: SUN_AND_LAMP }],
        [
            "a displaced, two-sided mesh in its own shadow",
            { look: { displacement: 0.08, frequency: 1, octaves: 1 }, shadows: SUN_AND_LAMP, extras: ["backFaces", "ownShadow"] },
        ],
        ["a prepass with velocities", { look: { bump: 0.02 }, shadows: SUN_AND_LAMP, extras: ["prepass"] }],
        [
            "warp and adaptive deformation on a mesh that has everything",
            {
                look: { bump: 0.02, warp: 0.1, deformation: "adaptive", filterStage: "vertex" },
                shadows: SUN_AND_LAMP,
                extras: EVERYTHING,
            },
        ],
    ])("%s draws", async (_, scene) => {
        expect((await drawAsWebGl2("webgpu", scene)).packed).toBe(true);
    });

    test("the options that take the most varyings draw in a scene that leaves PBR no slot", async () => {
        const scene = { shadows: SUN_AND_LAMP, extras: ["fog", "colours", "bones"] };
        expect((await draw("webgpu", { ...scene, look: "pbr" })).varyings).toBe(15);
        await drawAsWebGl2("webgpu", {
            ...scene,
            look: { bump: 0.02, deformation: "adaptive", filterStage: "vertex", vertexColors: true },
        });
    });

    test("a shader that fits is left as it is", async () => {
        expect((await drawAsWebGl2("webgpu", { look: {}, shadows: { plain: 1 } })).packed).toBe(false);
    });
});

test.each([
    ["a cascaded shadow and three more", { look: "brushed-metal", shadows: { cascaded: 1, plain: 3 }, extras: ["fog"] }],
    [
        "a mesh that has everything",
        { look: { bump: 0.02, deformation: "adaptive", vertexColors: true }, shadows: SUN_AND_LAMP, extras: EVERYTHING },
    ],
])("with a phone's 15 varyings, WebGL2 draws %s", async (_, scene) => {
    expect((await drawAsWebGl2("phone", scene)).packed).toBe(true);
});

test.each([
    ["webgpu", { cascaded: 3 }, /needs \d+ varyings, and maxInterStageShaderVariables is 16.*fewer lights.*setMaximumLimits/],
    ["webgpu", { plain: 8, soft: true }, /needs \d+ textures, and maxSampledTexturesPerShaderStage is 16.*fewer lights/],
    ["phone", { cascaded: 3 }, /needs \d+ varyings, and MAX_VARYING_VECTORS is 15.*fewer lights/],
])("on %s, %j gives one message for two meshes, and the rest of the frame", async (device, shadows, message) => {
    const name = `under ${Object.keys(shadows)}`;
    const picture = await draw(device, { look: {}, name, shadows, extras: ["fog", "secondMesh"] });
    expectWitness(picture);
    expect(mean(middle(picture))).toBe(0);
    const errors = page.errors.splice(0);
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(errors[0]).toContain(`"${name}"`);
});
