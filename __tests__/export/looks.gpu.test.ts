// An exported file, loaded without this package, against the live scene. subjects.js says what each scene holds.
import { describeWithData, ENGINES } from "../support/index.js";
import { useExportPage } from "./openExportPage.js";

const { roundTrip } = useExportPage();

/** RMS, as a share of white. The maps are small, for speed. */
const ALIKE = 0.025;

/** three.js must find the live scene's normals in the file, and not without its normal maps. */
function expectSameInThree({ inThree, inThreeFlat }) {
    expect(inThree).toBeLessThan(0.03);
    expect(inThreeFlat).toBeGreaterThan(0.1);
}

describe.each(ENGINES)("on %s", (kind) => {
    // three.js reads a file in the same way whichever engine wrote it.
    const three = kind === "webgl2";

    test.each([
        ["a noise material that displaces", "displaced"],
        ["a layer over a PBRMaterial's tiling maps", "pbr"],
        ["a MultiMaterial of StandardMaterials, one with a layer", "multi"],
    ])("%s looks as it does live", async (_, name) => {
        const result = await roundTrip(kind, name, { three });
        expect(result.difference).toBeLessThan(ALIKE);
        if (three) expectSameInThree(result);
    });

    test("a layer over an OpenPBRMaterial's maps looks as it does live", async () => {
        expect((await roundTrip(kind, "openpbr")).difference).toBeLessThan(ALIKE);
    });

    test("a layer that glows and cuts, in the specular workflow, looks as it does live", async () => {
        const { difference, json } = await roundTrip(kind, "glowing", { size: 256 });
        // Cut edges are steps, and bright.
        expect(difference).toBeLessThan(0.06);
        const [{ alphaMode, doubleSided, extensions }] = json.materials;
        expect([alphaMode, doubleSided]).toEqual(["MASK", true]);
        expect(extensions.KHR_materials_emissive_strength.emissiveStrength).toBeGreaterThan(1);
    });
});

test.each([
    ["on UVs of its own, stacked ones, and mirrored and squashed meshes", "graph"],
    ["on a mesh with neither UVs nor normals, in a right-handed scene", "bare"],
])("a noise material looks as it does live %s", async (_, name) => {
    const result = await roundTrip("webgl2", name, { three: true });
    expect(result.difference).toBeLessThan(ALIKE);
    expectSameInThree(result);
});

test("masks follow each instance, and vertex colours, transparency and a clear coat stay", async () => {
    const { difference, json } = await roundTrip("webgl2", "masked");
    expect(difference).toBeLessThan(ALIKE);
    expect(json.materials.map(({ alphaMode, extensions }) => [alphaMode, "KHR_materials_clearcoat" in extensions])).toEqual(
        Array(2).fill(["BLEND", true]),
    );
});

test("premultiplied colours are stored straight", async () => {
    expect((await roundTrip("webgl2", "premultiplied")).difference).toBeLessThan(ALIKE);
});

test("copies that vary get maps of their own, or share them if asked", async () => {
    const own = await roundTrip("webgl2", "varied");
    expect(own.difference).toBeLessThan(ALIKE);
    expect(own.json.images).toHaveLength(5);

    const shared = await roundTrip("webgl2", "varied", { options: { copies: "shared" } });
    expect(shared.difference).toBeGreaterThan(2 * ALIKE);
    expect([shared.json.meshes.length, shared.json.images.length]).toEqual([2, 2]);
    expect(shared.json.extensionsUsed).toContain("EXT_mesh_gpu_instancing");
});

test("hierarchy, skins, morphs, animations, instances and a material without noise are kept", async () => {
    const { difference, posed, moved, json } = await roundTrip("webgl2", "rigged");
    expect(Math.max(difference, posed)).toBeLessThan(ALIKE);
    expect(moved).toBeGreaterThan(0.2);
    const named = (name) => json.nodes.find((node) => node.name === name);
    expect(named("stand").children.map((child) => json.nodes[child].name)).toEqual(["column", "hip"]);
    expect(named("twin").mesh).toBe(named("hinged").mesh);
    expect([json.skins.length, json.animations.map(({ name }) => name)]).toEqual([2, ["bend"]]);
    expect(json.materials.filter(({ name }) => name === "plain")).toHaveLength(1);
});

test("a skeleton's own ranges become animations", async () => {
    const { posed, moved, json } = await roundTrip("webgl2", "ranged");
    expect(posed).toBeLessThan(ALIKE);
    expect(moved).toBeGreaterThan(0.2);
    expect(json.animations.map(({ name }) => name)).toEqual(["bow"]);
});

describeWithData("a real model", () => {
    test("keeps its own maps under a layer", async () => {
        const result = await roundTrip("webgl2", "textured/Avocado.glb with a layer", { size: 256, three: true });
        expect(result.difference).toBeLessThan(ALIKE);
        expect(result.inThree).toBeLessThan(Math.min(0.03, result.inThreeFlat / 2));
    });

    test("keeps its skin and its animations under a layer", async () => {
        const { difference, posed, moved, json } = await roundTrip("webgl2", "models/Fox.glb with a layer", { size: 256 });
        expect(Math.max(difference, posed)).toBeLessThan(ALIKE);
        expect(moved).toBeGreaterThan(0.1);
        expect(json.animations.map(({ name }) => name)).toEqual(["Survey", "Walk", "Run"]);
    });
});
