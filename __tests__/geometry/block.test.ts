import fs from "node:fs";
import { createNoiseSampler, NOISE_OPTIONS } from "../../src/index.js";
import { GeometryNoiseBlock } from "../../tools/geometry/index.js";
import { MATERIAL_PROBES, NOISE_PROBES, probe } from "../engine/probes.js";
import { deviation, rmsDifference } from "../support/measures.js";
import * as B from "./babylon.js";
import { contextual, finish, grid, heightsOf, raise, redsOf, tint, wire } from "./graphs.js";

const SMALL = { tileSize: 64, frequency: 1.3, octaves: 2 };
const SOLID = { mapping: "solid", frequency: 1.3, octaves: 2 };
const WORLD = B.Matrix.Compose(new B.Vector3(2, 1, 3), B.Quaternion.FromEulerAngles(0.3, 0.5, 0), new B.Vector3(0.4, 1, 2));

const noise = (options, sources = {}) => wire(B, new GeometryNoiseBlock("noise", options), sources);
const tinted = (block, geometry = grid(B, 3, 5)) => finish(B, tint(B, geometry, block.value));
function sphere() {
    const ball = new B.SphereBlock("ball");
    [ball.segments.value, ball.diameter.value] = [3, 3];
    return ball.geometry;
}
const chunks = (array, size) => Array.from({ length: array.length / size }, (_, i) => Array.from(array).slice(size * i, size * (i + 1)));

function expectSame(values, expected) {
    expect(deviation(expected)).toBeGreaterThan(0.05);
    expect(rmsDifference(values, expected)).toBeLessThan(1e-4);
}

describe("with nothing wired", () => {
    const followed = Object.keys(NOISE_PROBES).filter((name) => !probe(name)[1].flowMap);

    test.each(followed)("it follows %s as the sampler does on that mesh, also when parsed or made from its code", (name) => {
        // The probe's own spacing would filter all of the noise away.
        const options = { ...probe(name)[1], ...(name === "spacing" && { spacing: 0.1 }) };
        const block = noise(options);
        block.world.value = WORLD;
        block.variant.value = 3;
        // Uneven, and with UVs only in the first set.
        const graph = tinted(block, raise(B, grid(B, 3, 5), noise(SMALL).value, 0.1));
        const { positions, indices, uvs } = graph.vertexData;
        const mesh = createNoiseSampler(options).onMesh(
            { positions, indices, uvs: options.uvSet ? null : uvs },
            { world: WORLD.m, variant: 3 },
        );
        expectSame(redsOf(graph), mesh.vertexValues([]));
        expect(redsOf(B.NodeGeometry.Parse(JSON.parse(JSON.stringify(graph.serialize()))))).toEqual(redsOf(graph));
        expect(redsOf(runCode(graph))).toEqual(redsOf(graph));
    });

    test.each([{}, { anchor: "world" }, { units: "object" }, { vary: true }])("a solid with %j stands as its mesh does", (more) => {
        const graph = tinted(noise({ ...SOLID, ...more }, { world: WORLD, variant: 5 }));
        const mesh = createNoiseSampler({ ...SOLID, ...more }).onMesh(graph.vertexData, { world: WORLD.m, variant: 5 });
        expectSame(redsOf(graph), mesh.vertexValues([]));
    });

    test.each(followed.filter((name) => name !== "spacing"))("it follows %s on a sphere, whose UVs do not serve", (name) => {
        const [, options] = probe(name);
        const graph = tinted(noise(options), sphere());
        expectSame(redsOf(graph), createNoiseSampler(options).onMesh(graph.vertexData).vertexValues([]));
    });

    test("it is projected on a sphere, as a material is", () => {
        const graph = tinted(noise(SMALL), sphere());
        const mesh = createNoiseSampler(SMALL).onMesh(graph.vertexData);
        expect(mesh.mapping).toBe("projected");
        expectSame(redsOf(graph), mesh.vertexValues([]));
    });

    test("one block serves two meshes, and a rebuild follows new values", () => {
        const block = noise(SMALL);
        const graph = tinted(block, raise(B, grid(B, 3, 5), block.value, 0.3));
        expectSame(redsOf(graph), createNoiseSampler(SMALL).onMesh(graph.vertexData).vertexValues([]));
        block.frequency.value = 0.7;
        block.seed = 9;
        graph.build();
        expectSame(
            redsOf(graph),
            createNoiseSampler({ ...SMALL, frequency: 0.7, seed: 9 })
                .onMesh(graph.vertexData)
                .vertexValues([]),
        );
    });

    /** Scatters boxes, each turned by the noise. Returns where each landed, and the value that it was given. */
    function scatter(scatterer, geometry, block) {
        const places = [];
        const values = [];
        const spy = wire(B, new B.VectorConverterBlock("spy"), { xIn: block.value });
        wire(B, scatterer, { geometry, instance: new B.BoxBlock("box").geometry, rotation: spy.xyzOut });
        if (scatterer.count) scatterer.count.value = 12;
        const read = scatterer.rotation.getConnectedValue.bind(scatterer.rotation);
        scatterer.rotation.getConnectedValue = (state) => {
            places.push(state.getContextualValue(B.NodeGeometryContextualSources.Positions).asArray());
            values.push(read(state).x);
            return B.Vector3.Zero();
        };
        finish(B, scatterer.output);
        return { places, values };
    }

    test.each(["InstantiateOnVerticesBlock", "InstantiateOnFacesBlock"])("under %s it is read where each instance lands", (name) => {
        const { places, values } = scatter(new B[name]("scatter"), grid(B, 3, 4), noise(SMALL));
        const sampler = createNoiseSampler(SMALL);
        expectSame(
            values,
            places.map(([x, , z]) => sampler.value(x + 1.5, z + 1.5)),
        );
    });

    test("in a volume it is solid", () => {
        const { places, values } = scatter(
            new B.InstantiateOnVolumeBlock("scatter"),
            new B.BoxBlock("room").geometry,
            noise({ frequency: 3 }),
        );
        const sampler = createNoiseSampler({ frequency: 3, mapping: "solid" });
        expectSame(
            values,
            places.map((place) => sampler.valueAt(...place)),
        );
    });
});

describe("with wires", () => {
    test.each([SOLID, { ...SOLID, mapping: "auto" }])("a position reads the solid, under %j", (options) => {
        const graph = tinted(noise(options, { position: contextual(B, "Positions") }));
        const sampler = createNoiseSampler(SOLID);
        expectSame(
            redsOf(graph),
            chunks(graph.vertexData.positions, 3).map((point) => sampler.valueAt(...point)),
        );
    });

    test("a UV reads the plane, filtered by the spacing and steered by a direction", () => {
        const options = { ...SMALL, stretch: 4, spacing: 0.2 };
        const graph = tinted(noise(options, { uv: contextual(B, "UV"), direction: new B.Vector2(0.6, 0.8) }));
        expectSame(redsOf(graph), createNoiseSampler(options).values(graph.vertexData.uvs, [], { spacing: 0.2, direction: [0.6, 0.8] }));
    });

    test("an option may differ at each vertex, and a wire counts for more than the port's value", () => {
        const u = wire(B, new B.VectorConverterBlock("split"), { xyIn: contextual(B, "UV") }).xOut;
        const graph = tinted(noise({ ...SMALL, time: 9 }, { time: u, persistence: u, drift: new B.Vector2(1, 2) }));
        const at = ([u, v]) => createNoiseSampler({ ...SMALL, time: u, persistence: u, drift: [1, 2] }).value(3 * u, 3 * v);
        expectSame(redsOf(graph), chunks(graph.vertexData.uvs, 2).map(at));
    });

    test("a fixed point needs no mesh, and `output` is the place on the ramp", () => {
        const box = wire(B, new B.BoxBlock("box"), { size: noise(SMALL, { uv: new B.Vector2(0.3, 0.4) }).output });
        expect(2 * Math.max(...heightsOf(finish(B, box.geometry)))).toBeCloseTo(0.5 + createNoiseSampler(SMALL).value(0.3, 0.4) / 6, 6);
    });
});

describe("options", () => {
    test("each of the noise's is a port or a property, which the editor shows, and none of a material's is", () => {
        const block = new GeometryNoiseBlock();
        const shown = B.GetEditableProperties(block).map(({ propertyName }) => propertyName.replace(/Index$/, ""));
        const missing = Object.keys(NOISE_PROBES).filter((name) => !block.getInputByName(name) && !shown.includes(name));
        expect(missing.sort()).toEqual(["flowMap", "flowSpace", "spectrum"]);
        expect(Object.keys(MATERIAL_PROBES).filter((name) => name in block)).toEqual([]);
        expect(block.frequency.value).toBe(NOISE_OPTIONS.frequency.default);
    });

    test("setOptions returns what is left out to its default, and a refused call changes nothing", () => {
        const block = noise({ ...SMALL, time: 2, shape: "ridged" }).setOptions({ seed: 4 });
        expect(() => block.setOptions({ seed: 5, mapping: "solid", period: 2 })).toThrow(/"period".*"mapping"/);
        expect(redsOf(tinted(block))).toEqual(redsOf(tinted(noise({ seed: 4 }))));
    });
});

test.each([
    ["an unknown option", () => noise({ frequncy: 2 }), /Unknown option "frequncy"/],
    ["options in place of the name", () => new GeometryNoiseBlock({ seed: 2 }), /name first/],
    ["a bad property", () => (noise().shape = "lumpy"), /"shape" is "lumpy"/],
    ["a flow map", () => noise(probe("flowMap")[1]), /"flowMap".*"direction"/],
    ["a bad wired value", () => tinted(noise(SMALL, { octaves: 99 })), /GeometryNoiseBlock "noise": Option "octaves" is 99/],
    ["options in conflict", () => tinted(noise(SOLID, { period: 2 })), /"period": 2 does not work with "mapping": "solid"/],
    ["a position on a flat noise", () => tinted(noise({ mapping: "uv" }, { position: B.Vector3.One() })), /"position".*"mapping": "uv"/],
    ["two points", () => tinted(noise(SOLID, { position: B.Vector3.One(), uv: B.Vector2.One() })), /both a "position" and a "uv"/],
    ["a position that is no number", () => tinted(noise(SOLID, { position: new B.Vector3(NaN, 0, 0) })), /position.*finite/],
    ["a UV that is no number", () => tinted(noise(SMALL, { uv: new B.Vector2(Infinity, 0) })), /uv.*finite/],
    ["a bad matrix", () => tinted(noise(SOLID, { world: B.Matrix.Scaling(NaN, 1, 1) })), /world.*finite/],
    ["a bad variant", () => tinted(noise(SOLID, { variant: 0.5 })), /variant is 0.5/],
    ["no context", () => finish(B, wire(B, new B.BoxBlock("box"), { size: noise(SMALL).value }).geometry), /no point to sample/],
    [
        "a wire without a value",
        () => finish(B, wire(B, new B.BoxBlock("box"), { size: noise(SMALL, { uv: contextual(B, "UV") }).value }).geometry),
        /"uv".*no value/,
    ],
])("%s gets a clear error", (_, act, message) => {
    expect(act).toThrow(message);
});

function runCode(graph) {
    return new Function("BABYLON", `${graph.generateCode()}; return nodeGeometry;`)({ ...B, GeometryNoiseBlock });
}

describe("saving", () => {
    const fixture = (name) => JSON.parse(fs.readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), "utf8"));

    test("a graph of version 1 still makes its heights", () => {
        expectSame(heightsOf(B.NodeGeometry.Parse(fixture("version1"))), fixture("version1.heights"));
    });

    test("a later version, and a damaged property, are refused", () => {
        const changed = (change) => {
            const saved = fixture("version1");
            Object.assign(
                saved.blocks.find(({ customType }) => customType === "BABYLON.GeometryNoiseBlock"),
                change,
            );
            return () => B.NodeGeometry.Parse(saved);
        };
        expect(changed({ formatVersion: 2 })).toThrow(/format version 2.*Update/);
        expect(changed({ seed: "1; alert()" })).toThrow(/"seed"/);
    });

    test("a graph and a block clone, and share nothing with the original", () => {
        const block = noise({ ...SOLID, axis: [0, 1, 1], spectrum: [1, 0.3], time: 0 });
        const graph = tinted(block);
        const [copy, twin] = [graph.clone("copy"), block.clone()];
        block.axis.value.x = 5;
        copy.build();
        expectSame(redsOf(copy), redsOf(graph));
        expectSame(redsOf(tinted(twin)), redsOf(graph));
    });

    test("a name and comments stay text in generated code", () => {
        const block = Object.assign(noise(SMALL), { name: 'a"); throw 1; ("\\', comments: "one\nthrow 2;\u2028throw 3;" });
        const graph = tinted(block);
        const copy = runCode(graph);
        expectSame(redsOf(copy), redsOf(graph));
        expect(copy.getBlockByName(block.name)).toBeInstanceOf(GeometryNoiseBlock);
        expect(block.name).toBe('a"); throw 1; ("\\');
    });
});
