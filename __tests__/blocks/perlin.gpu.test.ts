import { channel, deviation, ENGINES, mean, openPage, pictureDifference, rmsDifference } from "../support/index.js";

// Perlin's twelve gradients, in the order of his reference code.
const GRADIENTS = ["++0", "-+0", "+-0", "--0", "+0+", "-0+", "+0-", "-0-", "0++", "0-+", "0+-", "0--"].map((signs) =>
    [...signs].map((sign) => "-0+".indexOf(sign) - 1),
);
const ROTATION = [
    [2, 3, 6],
    [3, -6, 2],
    [6, 2, -3],
];
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

function lattice(point, seed) {
    let sum = 0;
    for (let corner = 0; corner < 8; corner++) {
        const cell = point.map((value, axis) => Math.floor(value) + ((corner >> axis) & 1));
        let h = Math.imul(cell[0], 0x8da6b343) ^ Math.imul(cell[1], 0xd8163841) ^ Math.imul(cell[2], 0xcb1ab31f) ^ seed;
        h = Math.imul(h, h ^ 0x7feb352d);
        const edge = 4 * Math.floor((3 * ((h << 2) + 2 ** 31)) / 2 ** 32) + (h >>> 31) + 2 * ((h >>> 30) & 1);
        const offset = point.map((value, axis) => value - cell[axis]);
        const weight = offset.map(Math.abs).reduce((product, t) => product * (1 - (6 * t ** 5 - 15 * t ** 4 + 10 * t ** 3)), 1);
        sum += weight * dot(GRADIENTS[edge], offset);
    }
    return sum;
}

/** The noise and its removed variance at a point, for a filter of deviation `blur`. */
function perlin(point, { frequency = 4, octaves = 4, persistence = 0.5, lacunarity = 2, seed = 1 }, blur) {
    let [value, kept, total] = [0, 0, 0];
    for (let k = 0; k < octaves; k++) {
        const cycles = frequency * lacunarity ** k;
        const amplitude = persistence ** k * Math.min(octaves - k, 1);
        const t = Math.min((blur * cycles) / 0.48, 1);
        const weight = amplitude * (1 - 3 * t ** 2 + 2 * t ** 3);
        const at = ROTATION.map((row, axis) => (dot(row, point) / 7) * 1.81 * cycles + (k + 1) * [0.37, 0.61, 0.83][axis]);
        value += (weight * lattice(at, seed + Math.imul(k, 0x9e3779b9))) / 0.27;
        kept += weight ** 2;
        total += amplitude ** 2;
    }
    return { value: value / Math.sqrt(total), variance: 1 - kept / total };
}

const SIDE = 48;
/** The reference for the flat scene of this size, which is centred on the origin. */
const expected = (size, options, blur, output = "value") =>
    Array.from({ length: SIDE * SIDE }, (_, i) => {
        const at = (index) => ((index + 0.5) / SIDE - 0.5) * size;
        return perlin([at(i % SIDE), at(Math.floor(i / SIDE)), 0], options, blur)[output];
    });

let page;
beforeAll(async () => {
    page = await openPage();
    await page.evaluate((SIDE) => {
        const engines = {};
        // Writes the block's value, variance and output to red, green and blue. `copy` makes the material that is drawn.
        window.draw = async (kind, size, { ports = {}, properties = {}, copy, inVertexStage } = {}) => {
            const { scene, plane } = Harness.createFlatScene((engines[kind] ??= await Harness.createEngine(kind, { width: SIDE })), size);
            const shaderLanguage = kind === "webgpu" ? 1 : 0;
            let material = new BABYLON.NodeMaterial("perlin", scene, { shaderLanguage });
            material.setToDefault();
            const block = Object.assign(new AnisotropicNoise.PerlinNoiseBlock("perlin"), properties);
            const merge = new BABYLON.VectorMergerBlock("merge");
            const fragment = material._fragmentOutputNodes[0];
            for (const [name, value] of Object.entries(ports))
                Object.assign(new BABYLON.InputBlock(name), { value }).output.connectTo(block[name]);
            block.value.connectTo(merge.x);
            block.variance.connectTo(merge.y);
            block.output.connectTo(merge.z);
            fragment.rgba.connectedPoint.disconnectFrom(fragment.rgba);
            merge.xyzOut.connectTo(fragment.rgb);
            if (inVertexStage) {
                // The noise of one fixed point lifts the whole plane.
                const [lift, moved] = [new BABYLON.VectorMergerBlock("lift"), new BABYLON.AddBlock("moved")];
                const clip = material._vertexOutputNodes[0].vector;
                const unmoved = clip.connectedPoint.disconnectFrom(clip);
                Object.assign(new BABYLON.InputBlock("point"), { value: new BABYLON.Vector2(0.3, -0.2) }).output.connectTo(block.position);
                block.output.connectTo(lift.y);
                unmoved.connectTo(moved.left);
                lift.xyzw.connectTo(moved.right);
                moved.output.connectTo(clip);
                scene.clearColor.set(0, 0, 0, 0);
            }
            material.build();
            await new Promise((resolve) => (material.buildIsInProgress ? material.onBuildObservable.addOnce(resolve) : resolve()));
            if (copy === "parse")
                material = BABYLON.NodeMaterial.Parse(JSON.parse(JSON.stringify(material.serialize())), scene, "", shaderLanguage);
            if (copy === "stock") material = BABYLON.NodeMaterial.Parse(await AnisotropicNoise.toStockGraph(material), scene);
            if (copy === "clone") material = material.clone("copy");
            if (copy === "code")
                material = new Function("BABYLON", "scene", `${material.generateCode()}; return nodeMaterial;`)(
                    { ...BABYLON, ...AnisotropicNoise },
                    scene,
                );
            plane.material = material;
            return Harness.renderPixels(scene).finally(() => scene.dispose());
        };
    }, SIDE);
});

const draw = (...parameters) => page.evaluate((parameters) => window.draw(...parameters), parameters);
const PORTS = { frequency: 1.7, octaves: 4.4, persistence: 0.8, lacunarity: 2.3, filterWidth: 0.9 };

describe.each(ENGINES)("PerlinNoiseBlock on %s", (kind) => {
    test("draws the reference with its defaults, at negative coordinates too", async () => {
        const pixels = await draw(kind, 1);
        const values = expected(1, {}, 0.6 / SIDE);
        expect(pictureDifference(channel(pixels, 0), values)).toBeLessThan(0.002);
        expect(
            pictureDifference(
                channel(pixels, 2),
                values.map((n) => 0.5 + n / 6),
            ),
        ).toBeLessThan(0.002);
    });

    test("follows every port, and reports the variance that clamping removed", async () => {
        const pixels = await draw(kind, 2, { ports: PORTS, properties: { seed: 0xfffffff0 } });
        const [options, blur] = [{ ...PORTS, seed: 0xfffffff0 }, (0.9 * 2) / SIDE];
        expect(pictureDifference(channel(pixels, 0), expected(2, options, blur))).toBeLessThan(0.002);
        expect(rmsDifference(channel(pixels, 1), expected(2, options, blur, "variance"))).toBeLessThan(0.002);
    });

    test("far away it is flat, and without clamping it has mean 0 and deviation 1", async () => {
        const clamped = await draw(kind, 100);
        expect([deviation(channel(clamped, 0)), mean(channel(clamped, 1))]).toEqual([0, 1]);
        const raw = channel(await draw(kind, 100, { properties: { frequencyClamping: false } }), 0);
        expect(Math.abs(mean(raw))).toBeLessThan(0.06);
        expect(Math.abs(deviation(raw) - 1)).toBeLessThan(0.05);
    });

    test.each([0, 0.5])("moves vertices, clamped by a spacing of %f", async (spacing) => {
        const lift = 0.5 + perlin([0.3, -0.2, 0], {}, 0.6 * spacing).value / 6;
        const covered = mean(channel(await draw(kind, 1, { inVertexStage: true, ports: { spacing } }), 3));
        expect(Math.abs(1 - lift / 2 - covered)).toBeLessThan(0.6 / SIDE);
    });

    test("wired values out of range give no NaN", async () => {
        for (const ports of [
            { octaves: -1, frequency: 0 },
            { octaves: 476, persistence: 0, filterWidth: -1 },
        ]) {
            const pixels = await draw(kind, 1, { ports });
            expect(pixels.data.every(Number.isFinite)).toBe(true);
            // The picture may be flat, but only the block's own has this output for its value.
            expect(mean(channel(pixels, 2))).toBeCloseTo(0.5 + mean(channel(pixels, 0)) / 6, 2);
        }
    });
});

test.each(["parse", "clone", "code", "stock"])("a copy by %s draws the same pixels", async (copy) => {
    const graph = { ports: PORTS, properties: { seed: 77, frequencyClamping: false } };
    expect(pictureDifference((await draw("webgl2", 2, { ...graph, copy })).data, (await draw("webgl2", 2, graph)).data)).toBe(0);
});

test("a block saved in format 1 loads", async () => {
    const loaded = await page.evaluate(
        (saved) => {
            const block = new (BABYLON.GetClass(saved.customType))();
            block._deserialize(saved);
            return [block.seed, block.frequencyClamping];
        },
        { customType: "BABYLON.PerlinNoiseBlock", name: "old", formatVersion: 1, seed: 9, frequencyClamping: false },
    );
    expect(loaded).toEqual([9, false]);
});

test("a bad seed and a newer format are refused by name", async () => {
    await expect(draw("webgl2", 1, { properties: { seed: 1.5 } })).rejects.toThrow(/"seed" is 1.5/);
    const saved = await page.evaluate(() => new AnisotropicNoise.PerlinNoiseBlock("marble").serialize());
    expect(saved).toMatchObject({ customType: "BABYLON.PerlinNoiseBlock", formatVersion: 2, seed: 1 });
    const load = (json) => new AnisotropicNoise.PerlinNoiseBlock()._deserialize(json);
    await expect(page.evaluate(load, { ...saved, formatVersion: 3 })).rejects.toThrow(/PerlinNoiseBlock.*3/);
});
