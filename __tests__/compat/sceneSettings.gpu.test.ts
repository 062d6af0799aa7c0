// What the patches behind SceneSettingsBlock are there for, shown on a graph without that block. That they still take hold is
// tested by the same rows in __tests__/scenes.
import { difference, TOLERANCE } from "../scenes/compare.js";
import { openPage } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/scenes/page.js" })));

const draw = (...given) => page.evaluate((given) => Entry.drawSetting(...given), given);

test.each([
    ["linearFog", "fog under an HDR pipeline"],
    ["liveEnvironment", "a first environment, and no lights"],
    ["twoSidedLighting", "twoSidedLighting"],
])("%s: Babylon's blocks do not follow %s", async (_, row) => {
    const [pbr, bare] = [await draw("webgl2", row, "pbr"), await draw("webgl2", row, "bare")];
    expect(difference(bare.before, pbr.before)).toBeLessThanOrEqual(TOLERANCE);
    expect(difference(bare.after, pbr.after)).toBeGreaterThan(TOLERANCE);
});

/** The code of our lit material without the block, and the languages in which a stock graph and ours are loaded. */
const stockCode = () =>
    page.evaluate(async () => {
        const scene = new BABYLON.Scene(await Harness.createEngine("webgpu"));
        const material = await Entry.createBare(scene);
        const reloaded = BABYLON.NodeMaterial.Parse(BABYLON.NodeMaterial.CreateDefault("stock", scene).serialize(), scene);
        const ours = BABYLON.NodeMaterial.Parse(material.serialize(), scene);
        const result = { code: material.compiledShaders, languages: [reloaded.shaderLanguage, ours.shaderLanguage] };
        await Promise.all([reloaded, ours].map(Entry.whenBuilt));
        scene.getEngine().dispose();
        return result;
    });

describe("in WGSL", () => {
    let stock;
    beforeAll(async () => (stock = await stockCode()));

    test("colorOutput: a graph writes its colour even under order-independent transparency", () => {
        expect(stock.code).toMatch(/#if !defined\(PREPASS\)\s+fragmentOutputs.color = fragmentOutputsColor;/);
    });

    test("bakedAnimation: a BonesBlock skins by a matrix that baked animation leaves undeclared", () => {
        expect(stock.code).toMatch(/#ifndef BAKED_VERTEX_ANIMATION_TEXTURE\s+#if NUM_BONE_INFLUENCERS>0\s+var influence/);
        expect(stock.code).not.toContain("bakedVertexAnimation");
    });

    test("nativeLanguage: Babylon loads a graph as GLSL, and the patch changes only those with our blocks", () => {
        expect(stock.languages).toEqual([0, 1]);
    });
});
