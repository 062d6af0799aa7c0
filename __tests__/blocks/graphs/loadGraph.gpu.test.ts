import { channel, deviation, ENGINES, openPage } from "../../support/index.js";

let page;
beforeAll(async () => {
    page = await openPage();
});

describe.each(ENGINES)("loadNoiseGraph on %s", (kind) => {
    let saved, pixels;
    beforeAll(async () => {
        ({ saved, pixels } = await page.evaluate(async (kind) => {
            Object.assign(window, Harness.createFlatScene(await Harness.createEngine(kind, { width: 32 })));
            plane.material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false, seed: 8, stretch: 3 });
            return { saved: JSON.stringify(plane.material.serialize(), null, 2), pixels: await Harness.renderPixels(scene) };
        }, kind));
        expect(deviation(channel(pixels))).toBeGreaterThan(0.1);
    });
    afterAll(() => page.evaluate(() => scene.getEngine().dispose()));

    function changed(name, fields) {
        const graph = JSON.parse(saved);
        Object.assign(name ? graph.blocks.find((block) => block.name === name) : graph, fields);
        return graph;
    }

    test.each([
        ["text", () => saved],
        ["an object", () => JSON.parse(saved)],
        ["UTF-16 bytes with CRLF", () => new Uint8Array(Buffer.from(`\uFEFF${saved.replaceAll("\n", "\r\n")}`, "utf16le"))],
    ])("draws the same pixels from %s, in the engine's own language", async (_, source) => {
        const loaded = await page.evaluate(async (source) => {
            plane.material = await AnisotropicNoise.loadNoiseGraph(source.buffer ?? source, scene);
            return { language: plane.material.shaderLanguage, pixels: await Harness.renderPixels(scene) };
        }, source());
        expect(loaded).toEqual({ language: kind === "webgpu" ? 1 : 0, pixels });
        expect(page.blocked).toEqual([]);
    });

    test("Parse and clone keep the wires out of blocks whose own inputs are all unwired", async () => {
        const { wires, ports } = await page.evaluate(() => {
            const material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false });
            for (const name of ["frequency", "octaves", "persistence", "filterWidth"]) {
                const input = material.getBlockByName(name);
                material.removeBlock(input);
                input.dispose();
            }
            const wiresOf = ({ attachedBlocks }) =>
                attachedBlocks
                    .flatMap(({ name, inputs }) => inputs.flatMap((port) => (port.isConnected ? `${name}.${port.name}` : [])))
                    .sort();
            const parsed = BABYLON.NodeMaterial.Parse(material.serialize(), scene, "", material.shaderLanguage);
            const ports = material.getBlockByName("DistortionWeights").clone(scene).inputs.length;
            return { wires: [material, parsed, material.clone("clone")].map(wiresOf), ports };
        });
        expect(wires[0]).toEqual(expect.arrayContaining(["OctaveSum.subbands", "OctaveSum.distortionWeights", "OctaveSum.filterWeights"]));
        expect(wires.slice(1)).toEqual([wires[0], wires[0]]);
        expect(ports).toBe(4);
    });

    test("names the order of its arguments when the scene is first, or missing", async () => {
        const errors = await page.evaluate(
            (saved) => Promise.all([[scene, saved], [saved]].map((given) => AnisotropicNoise.loadNoiseGraph(...given).catch(String))),
            saved,
        );
        expect(errors).toEqual(Array(2).fill("TypeError: loadNoiseGraph takes the graph first, then a Scene."));
    });

    test("leaves the caller's object as it was", async () => {
        const graph = changed("", { editorData: { locations: [{ blockId: JSON.parse(saved).blocks[0].id, x: 1, y: 2 }] } });
        expect(await page.evaluate((graph) => AnisotropicNoise.loadNoiseGraph(graph, scene).then(() => graph), graph)).toEqual(graph);
    });

    test.each([
        ["an empty file", () => " \n", /empty/],
        ["broken JSON", () => saved.slice(0, 200), /not valid JSON/],
        ["null", () => "null", /not a node material graph/],
        ["a frame", () => changed("", { outputNodes: undefined }), /Is it a frame/],
        ["a missing output", () => changed("", { outputNodes: [123456] }), /lacks: 123456/],
        ["an unknown block", () => changed("ColorLUT", { customType: "BABYLON.FancyBlock" }), /unknown block types: BABYLON.FancyBlock/],
        ["a class that is no block", () => changed("ColorLUT", { customType: "BABYLON.Mesh" }), /unknown block types: BABYLON.Mesh/],
        ["a newer format", () => changed("ColorLUT", { formatVersion: 3 }), /ColorLUTBlock.*version 3.*up to 2/],
        ["a bad property", () => changed("SubbandSample", { orientations: 5 }), /"orientations" is 5/],
        ["a wire to an unknown port", () => saved.replace('"inputName": "stretch"', '"inputName": "strech"'), /has no input "strech"/],
        ["a missing wire", () => changed("OctaveSum", { inputs: [] }), /does not build.*Connect/s],
    ])("refuses %s by name, and leaves nothing in the scene", async (_, source, message) => {
        const { error, before, after } = await page.evaluate(async (source) => {
            const count = () => [scene.materials.length, scene.textures.length, scene.getEngine().getLoadedTexturesCache().length];
            const before = count();
            const error = await AnisotropicNoise.loadNoiseGraph(source, scene).catch((error) => error.message);
            return { error, before, after: count() };
        }, source());
        expect(error).toMatch(message);
        expect(after).toEqual(before);
    });
});
