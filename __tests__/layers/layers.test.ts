// What needs no picture: options, errors, order, copies and the stored form, on a server's engine.
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import "@babylonjs/core/Materials/colorCurves.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { PBRMetallicRoughnessMaterial } from "@babylonjs/core/Materials/PBR/pbrMetallicRoughnessMaterial.js";
import { PBRSpecularGlossinessMaterial } from "@babylonjs/core/Materials/PBR/pbrSpecularGlossinessMaterial.js";
import { ShaderMaterial } from "@babylonjs/core/Materials/shaderMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { addNoiseLayer, describeLayer, getNoiseLayers, MAX_LAYERS, NOISE_LAYER_OPTIONS, NOISE_LAYER_PRESETS } from "../../layers/index.js";
import { StackProgram } from "../../layers/stackProgram.js";
import { NOT_FOR_LAYERS } from "../../src/layers/layerOptions.js";
import { layerStructure } from "../../src/layers/layerStructure.js";
import { resolveLayer } from "../../src/layers/resolveLayer.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import { probe } from "../engine/probes.js";

Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;

let scene, material;
beforeEach(() => {
    scene = new Scene(new NullEngine());
    material = new PBRMaterial("steel", scene);
});
afterEach(() => scene.getEngine().dispose());

const optionsOf = (material) => getNoiseLayers(material).map((layer) => layer.options);
const PRESETS = NOISE_LAYER_PRESETS.map(({ name }) => name);

describe("bad input is refused by name, and changes nothing", () => {
    const circular = {};
    circular.by = circular;
    test.each([
        [{ preset: "mould" }, /Unknown preset "mould".*rust, dirt/],
        [{ preset: "toString" }, /Unknown preset/],
        [{ mask: "corners" }, /Unknown mask "corners".*facing/],
        [{ mask: circular }, /Unknown mask/],
        [{ opacty: 1 }, /Unknown option "opacty".*opacity/],
        [{ constructor: 1 }, /Unknown option "constructor"/],
        [{ opacity: 2 }, /"opacity" is 2.*0 to 1/],
        [{ preset: "rust", amount: NaN }, /"amount" is NaN/],
        [{ amount: 1 }, /"amount" needs a "preset"/],
        [{ blend: "screen" }, /"blend".*"overlay"/],
        [{ emissive: "red" }, /"emissive" is "red"/],
        [{ displacement: 0.1 }, /"displacement" does not work in a layer\. Use "bump"/],
        [{ tiling: "wang" }, /"tiling".*"mapping": "solid"/],
        [{ frequency: 0 }, /"frequency"/],
        ["rust", /must be an object, such as \{ preset: "rust" \}/],
    ])("case %#", (options, message) => {
        const saved = JSON.stringify(material.serialize());
        expect(() => addNoiseLayer(material, options)).toThrow(message);
        expect(JSON.stringify(material.serialize())).toBe(saved);
        const layer = addNoiseLayer(material, { seed: 3 });
        expect(() => layer.set(options)).toThrow(message);
        expect(optionsOf(material)).toEqual([{ seed: 3 }]);
    });

    test("what is not a material, or cannot take a layer", () => {
        const shader = new ShaderMaterial("toon", scene, "toon");
        expect(() => addNoiseLayer(null)).toThrow(/takes a material first/);
        expect(() => addNoiseLayer(CreateBox("box", {}, scene))).toThrow(/such as mesh\.material/);
        expect(() => addNoiseLayer(shader)).toThrow(/ShaderMaterial "toon" cannot take a layer: only PBR, Standard and OpenPBR/);
        const multi = new MultiMaterial("multi", scene);
        expect(() => addNoiseLayer(multi)).toThrow(/"multi" has no materials/);
        multi.subMaterials = [material, shader];
        expect(() => addNoiseLayer(multi)).toThrow(/"toon"/);
        expect(getNoiseLayers(multi)).toEqual([]);
        material.dispose();
        expect(() => addNoiseLayer(material)).toThrow(/has been disposed/);
    });

    test("one layer too many, also on one part of a MultiMaterial", () => {
        for (let i = 0; i < MAX_LAYERS; i++) addNoiseLayer(material, { octaves: 1 });
        const multi = new MultiMaterial("multi", scene);
        multi.subMaterials = [new StandardMaterial("other", scene), material];
        for (const target of [material, multi]) expect(() => addNoiseLayer(target)).toThrow(/"steel".*the limit is 8\. Dispose one/);
        expect(multi.subMaterials.map((part) => getNoiseLayers(part).length)).toEqual([0, MAX_LAYERS]);
    });

    test("a disposed layer, and layers from a newer release", () => {
        const layer = addNoiseLayer(material, { seed: 2 });
        const saved = material.serialize();
        layer.dispose();
        layer.dispose();
        expect([layer.isDisposed, layer.options, getNoiseLayers(material)]).toEqual([true, { seed: 2 }, []]);
        expect(() => layer.set({ seed: 1 })).toThrow(/has been disposed/);
        expect(material.serialize().plugins).not.toHaveProperty("NoiseLayerPlugin");
        saved.plugins.NoiseLayerPlugin.formatVersion = 2;
        expect(() => Material.Parse(saved, scene, "")).toThrow(/format version 2; this release reads up to 1/);
    });
});

test("layers keep their order and identity, and share nothing with the caller", () => {
    const given = { seed: 1, colors: [{ at: 0, color: new Color3(1, 0, 0) }] };
    const layers = [given, { seed: 2 }, { seed: 3 }].map((options) => addNoiseLayer(material, options));
    given.colors[0].color.r = 0;
    layers[0].options.colors.pop();
    layers[0].moveTo(9);
    layers[2].set({ seed: undefined, opacity: 0.5 });
    expect(getNoiseLayers(material).map((layer) => layers.indexOf(layer))).toEqual([1, 2, 0]);
    expect(optionsOf(material)).toEqual([{ seed: 2 }, { opacity: 0.5 }, { seed: 1, colors: [{ at: 0, color: { r: 1, g: 0, b: 0 } }] }]);
    expect(() => layers[0].moveTo(-1)).toThrow(/index is -1/);
});

test.each([PBRMaterial, PBRMetallicRoughnessMaterial, PBRSpecularGlossinessMaterial, StandardMaterial].map((kind) => [kind.name, kind]))(
    "a clone and a parse of a %s have layers of their own",
    (_, Kind) => {
        const original = new Kind("original", scene);
        const texture = new Texture("mask.png", scene);
        const given = [
            { preset: "moss", amount: 0.2 },
            { emissive: "#f00", mask: [{ by: "texture", texture }] },
        ];
        for (const options of given) addNoiseLayer(original, options);

        const clone = original.clone("clone").clone("its clone");
        expect(optionsOf(clone)[1].mask[0].texture).toBe(texture);
        expect(clone.getActiveTextures()).toContain(texture);
        const parsed = Material.Parse(JSON.parse(JSON.stringify(clone.serialize())), scene, "");
        expect(optionsOf(parsed)[1].mask[0].texture.name).toBe("mask.png");
        for (const copy of [clone, parsed]) {
            expect(optionsOf(copy)[0]).toEqual(given[0]);
            getNoiseLayers(copy)[0].dispose();
            expect([copy, original].map((each) => getNoiseLayers(each).length)).toEqual([1, 2]);
        }
    },
);

test("on a MultiMaterial one layer lies on every part, in a clone too", () => {
    const multi = new MultiMaterial("multi", scene);
    multi.subMaterials = [material, null, new StandardMaterial("other", scene), material];
    const layer = addNoiseLayer(multi, { seed: 4 });
    expect(getNoiseLayers(multi)[0]).toBe(layer);
    const clone = multi.clone("clone", true);
    getNoiseLayers(clone)[0].set({ seed: 5 });
    const seedsOf = ({ subMaterials }) => subMaterials.flatMap((part) => (part ? optionsOf(part) : [])).map(({ seed }) => seed);
    expect([seedsOf(multi), seedsOf(clone), getNoiseLayers(clone).length]).toEqual([[4, 4, 4], [5, 5, 5], 1]);
    layer.dispose();
    expect(seedsOf(multi)).toEqual([]);
});

test("a preset fits a small model, unless it is given a scale", () => {
    const box = Object.assign(CreateBox("box", { size: 0.05 }, scene), { material });
    expect(addNoiseLayer(material, { preset: "rust" }).options.scale).toBe(0.05);
    expect(addNoiseLayer(material, { preset: "rust", scale: 1 }).options.scale).toBe(1);
    box.scaling.y = 100;
    expect(addNoiseLayer(material, { preset: "rust" }).options).toEqual({ preset: "rust" });
});

test("a server renders every preset", () => {
    new FreeCamera("camera", new Vector3(0, 0, -5), scene);
    for (const preset of PRESETS) addNoiseLayer((CreateBox(preset, {}, scene).material = new StandardMaterial(preset, scene)), { preset });
    scene.render();
    expect(scene.getActiveMeshes()).toHaveLength(PRESETS.length);
});

test.each(PRESETS)("%s: amount and scale change only numbers, and it is the same spelt out", (preset) => {
    const variations = [0, 0.05, 0.5, 0.99, 1].flatMap((amount) =>
        [1e-4, 1, 1e4].map((scale) => ({ preset, amount, scale, opacity: 0.5 })),
    );
    expect(new Set(variations.map((options) => layerStructure(resolveLayer(options), String))).size).toBe(1);
    for (const options of variations) expect(resolveLayer(describeLayer(options))).toEqual(resolveLayer(options));
    expect(resolveLayer(variations[0]).opacity).toBe(0);
});

describe("no option is ignored", () => {
    const LAYER_PROBES = {
        ...{
            blend: ["overlay"],
            opacity: [0.5],
            shift: [0.1],
            roughness: [0.2],
            metallic: [1],
            cut: [0.5],
            emissive: [2],
            mask: ["facing"],
        },
        ...{ amount: [0.7, { preset: "rust" }], scale: [2, { preset: "rust" }] },
    };

    function probeLayer(name) {
        if (name in LAYER_PROBES) return [{ ...LAYER_PROBES[name][1] }, { ...LAYER_PROBES[name][1], [name]: LAYER_PROBES[name][0] }];
        const texture = new Texture("flow.png", scene);
        return probe(name).map(({ lit: _lit, ...options }) => ({ mapping: "auto", ...options, flowMap: options.flowMap && texture }));
    }

    /** The code's key, and all that it is fed. */
    function compile(options) {
        const program = new StackProgram(material, "pbr", [resolveLayer(options)]);
        const { runtime } = program;
        const fed = [];
        const effect = { setFloat4: (...given) => fed.push(given), setFloatArray4: (_, values) => fed.push([...values]), setTexture() {} };
        for (const uniform of runtime.uniforms) uniform.set(effect, runtime);
        const sheets = runtime.sheets.holders.flatMap(({ layers }) => layers.map(({ current }) => current()?.key));
        return { key: program.key, all: JSON.stringify([program.defines(), fed, sheets]) };
    }

    const names = [...new Set([...Object.keys(NOISE_OPTIONS), ...Object.keys(NOISE_LAYER_OPTIONS), "emissive", "mask"])];
    test.each(names.filter((name) => !(name in NOT_FOR_LAYERS)))("%s reaches the shader, and recompiles it if it has to", (name) => {
        const pair = probeLayer(name);
        const [before, after] = pair.map(compile);
        expect(after.all).not.toBe(before.all);
        const structures = new Set(pair.map((options) => layerStructure(resolveLayer(options), ({ name }) => name)));
        if (before.key !== after.key) expect(structures.size).toBe(2);
    });
});
