import { ENGINES, openPage } from "../support/index.js";
import { figure, offOne } from "./figure.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));

/** Patches up a trapezoid whose unit square of UVs is half a unit wide at the top and two at the bottom. */
const onTrapezoid = (kind, options) =>
    page.evaluate(
        ([kind, options]) =>
            Entry.inScene(kind, async (scene) => {
                const width = (v) => 2 - 1.5 * v;
                Entry.createGrid(scene, (u, v) => [(u - 0.5) * width(v), 4 * v, 0, u, 4 * v], 16);
                Entry.cover(scene, { ...Entry.ONE_OCTAVE, mapping: "uv", frequency: 100, ...options });
                const patches = [];
                for (const v of [0.03, 0.2, 0.4, 0.6, 0.8, 0.97]) {
                    for (const u of [0.25, 0.5])
                        patches.push(await Entry.measurePatch(scene, 100, [(u - 0.5) * width(v), 4 * v, 0], [0, 0, -1]));
                }
                return patches;
            }),
        [kind, options],
    );

const worst = (patches, measure) => Math.max(...patches.map(measure));

describe("the trapezoid", () => {
    test.each([
        ["heuristic", 4, 1.4, "webgl2"],
        ["least-squares", 4, 1.3, "webgl2"],
        ["heuristic", 8, 1.25, "webgl2"],
        ["least-squares", 8, 1.25, "webgpu"],
    ])("%s weights with %i orientations leave at most %f on %s", async (compensation, orientations, limit, kind) => {
        const patches = await onTrapezoid(kind, { compensation, orientations });
        const label = `trapezoid, ${compensation}, ${orientations}`;
        expect(
            figure(
                `${label}: stretch`,
                worst(patches, (patch) => patch.stretch),
            ),
        ).toBeLessThanOrEqual(limit);
        expect(
            figure(
                `${label}: contrast off by`,
                worst(patches, (patch) => offOne(patch.contrast)),
            ),
        ).toBeLessThan(0.1);
        expect(
            figure(
                `${label}: size off by`,
                worst(patches, (patch) => offOne(patch.size)),
            ),
        ).toBeLessThan(0.15);
    });

    test("without compensation the stretch shows", async () => {
        const patches = await onTrapezoid("webgl2", { compensation: "none" });
        expect(
            figure(
                "trapezoid, none: stretch",
                worst(patches, (patch) => patch.stretch),
            ),
        ).toBeGreaterThan(1.8);
    });

    test("contrast holds over many octaves, which overlap on their scales", async () => {
        const patches = await onTrapezoid("webgl2", { octaves: 5, persistence: 1 });
        expect(worst(patches, (patch) => offOne(patch.contrast))).toBeLessThan(0.05);
    });

    test.each(ENGINES)("a coarse one has no facets on %s, though its scales slide", async (kind) => {
        const kink = await page.evaluate(
            (kind) =>
                Entry.inScene(kind, async (scene) => {
                    Entry.createGrid(scene, (u, v) => [(u - 0.5) * 8 ** (0.5 - v), 8 ** (0.5 - v), 0], 2);
                    Entry.cover(scene, { ...Entry.ONE_OCTAVE, mapping: "uv", frequency: 2.5 });
                    // Close up, where the UV map's own creases are faint, and a jump in the weights is as plain as ever.
                    let kink = 0;
                    for (const point of [
                        [0, 1, 0],
                        [0, 2, 0],
                        [0.5, 1.8, 0],
                        [-0.7, 2, 0],
                    ]) {
                        Entry.lookAt(scene, point, 0.6);
                        kink = Math.max(kink, Entry.worstKink(await Entry.readNoise(scene, 400)));
                    }
                    return kink;
                }),
            kind,
        );
        expect(kink).toBeLessThan(0.25);
    });
});

describe("a constant stretch of 12:1 is removed exactly", () => {
    const places = [
        "UV island",
        "sheared, mirrored island",
        "scaling",
        "negative scaling",
        "instance",
        "thin instance",
        "cylinder",
        "second UV set",
    ];
    test.each(
        places.flatMap((place, i) => [
            [place, "uv", ENGINES[i % 2]],
            ...(/caling|instance/.test(place) ? [[place, "projected", ENGINES[(i + 1) % 2]]] : []),
        ]),
    )("in a %s, with %s mapping, on %s", async (place, mapping, kind) => {
        const patch = await page.evaluate(
            ([place, mapping, kind]) =>
                Entry.inScene(kind, (scene) => {
                    const square = (uv) => Entry.createGrid(scene, (u, v) => [u - 0.5, v - 0.5, 0, ...uv(u, v)]);
                    const plain = () => square((u, v) => [u, v]);
                    const stretched = new BABYLON.Vector3(12, 1, 1);
                    const build = {
                        "UV island": () => square((u, v) => [12 * u, v]),
                        "sheared, mirrored island": () => square((u, v) => [-9 * u + 8 * v, 0.6 * u + 0.8 * v]),
                        scaling: () => (plain().scaling = stretched),
                        "negative scaling": () => plain().scaling.set(-12, 1, 1),
                        instance: () => {
                            const source = plain();
                            source.createInstance("instance").scaling = stretched;
                            source.position.y = 50;
                        },
                        "thin instance": () => plain().thinInstanceAdd(BABYLON.Matrix.Scaling(12, 1, 1)),
                        cylinder: () => {
                            const cylinder = BABYLON.CreateCylinder(
                                "cylinder",
                                { diameter: 8, height: 1, tessellation: 96, cap: 0 },
                                scene,
                            );
                            cylinder.scaling.y = 12;
                            cylinder.position.z = 4;
                        },
                        "second UV set": () => square(() => [0, 0]).setVerticesData("uv2", [0, 0, 1, 0, 0, 12, 1, 12]),
                    };
                    build[place]();
                    Entry.cover(scene, { ...Entry.ONE_OCTAVE, mapping, frequency: 25, uvSet: place === "second UV set" ? 2 : 1 });
                    return Entry.measurePatch(scene, 25, [0, 0, 0], [0, 0, -1]);
                }),
            [place, mapping, kind],
        );
        expect(page.warnings).toEqual([]);
        expect(figure(`12:1 in ${place}, ${mapping}: stretch`, patch.stretch)).toBeLessThanOrEqual(1.2);
        expect(figure(`12:1 in ${place}, ${mapping}: size off by`, offOne(patch.size))).toBeLessThan(0.15);
    });
});

test.each(["uv", "projected"])("in object units the %s pattern scales with the mesh", async (mapping) => {
    const difference = await page.evaluate(async (mapping) => {
        const draw = (scale) =>
            Entry.drawFlat(
                "webgl2",
                { mapping, units: "object" },
                {
                    adjust: (_, mesh) => {
                        mesh.scaling.setAll(scale);
                        Entry.lookAt(mesh.getScene(), [scale / 2, scale / 2, 0], scale);
                    },
                },
            );
        return Entry.rms((await draw(1)).n, (await draw(3)).n);
    }, mapping);
    expect(difference).toBeLessThan(0.01);
});

test.each([
    ["planes", 0, 0, 1],
    ["planes with UVs near 100,000", 0, 100000, 1],
    ["planes of which one is scaled", 0, 0, 3],
    ["hills beside a plain", 0.25, 0, 1],
])("abutting %s join", async (_, hills, offset, scale) => {
    const kink = await page.evaluate(
        ([hills, offset, scale]) =>
            Entry.inScene("webgl2", async (scene) => {
                const uv = (x, y) => [offset + x / 2, offset + y / 2];
                Entry.createGrid(scene, (u, v) => [(u - 1) / scale, v / scale, 0, ...uv(u - 1, v)], 2).scaling.setAll(scale);
                Entry.createGrid(scene, (u, v) => [u, v, hills * u * u * Math.sin(5 * v), ...uv(u, v)], 32);
                Entry.cover(scene, { ...Entry.ONE_OCTAVE, frequency: 3.7 });
                Entry.lookAt(scene, [0, 0.5, 0], 1);
                return Entry.worstKink(await Entry.readNoise(scene, 256));
            }),
        [hills, offset, scale],
    );
    expect(kink).toBeLessThan(0.25);
});

test("wired coordinates are used as they are, but a wired UV attribute is compensated", async () => {
    const [plain, attribute] = await page.evaluate(async () => {
        const measure = (toCoordinates) =>
            Entry.inScene("webgl2", async (scene) => {
                Entry.createGrid(scene, (u, v) => [2 * u, 2 * v, 0]);
                const material = Entry.cover(scene, { ...Entry.ONE_OCTAVE, frequency: 20 });
                toCoordinates(new BABYLON.InputBlock("uv").setAsAttribute("uv").output).connectTo(
                    material.getBlockByName("SubbandSample").uv,
                );
                await Entry.rebuild(material);
                return (await Entry.measurePatch(scene, 20, [1, 1, 0], [0, 0, -1])).size;
            });
        const negate = new BABYLON.NegateBlock("negate");
        return [await measure((uv) => (uv.connectTo(negate.value), negate.output)), await measure((uv) => uv)];
    });
    expect(offOne(2 * plain)).toBeLessThan(0.1);
    expect(offOne(attribute)).toBeLessThan(0.1);
});
