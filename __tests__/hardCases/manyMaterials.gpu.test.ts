import { deviation, ENGINES, openPage, rmsDifference } from "../support/index.js";

let page;
beforeAll(async () => (page = await openPage({ entry: "__tests__/blocks/page/index.ts" })));
afterAll(() => page.close());
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

test.each(ENGINES)("100 materials of one seed each draw their own noise on %s", async (kind) => {
    const [together, alone] = await page.evaluate(async (kind) => {
        const optionsOf = (index) => ({ lit: false, octaves: 1, filter: "none", frequency: 2 + index / 50 });
        // Each square is 8 pixels wide; the rows of pixels are put end to end.
        const together = await Entry.inScene(kind, async (scene) => {
            for (let index = 0; index < 100; index++) {
                const square = Entry.createSquare(scene);
                square.position.y = index;
                square.material = AnisotropicNoise.createNoiseMaterial(scene, optionsOf(index));
                square.material.backFaceCulling = false;
            }
            Entry.lookAt(scene, [0.5, 50, 0], 1);
            Object.assign(scene.activeCamera, { orthoBottom: -50, orthoTop: 50 });
            return (await Entry.readNoise(scene, 8, 800)).n;
        });
        const centres = Array.from({ length: 64 }, (_, i) => [((i % 8) + 0.5) / 8, (Math.floor(i / 8) + 0.5) / 8]).flat();
        const sample = (index) => Array.from(AnisotropicNoise.createNoiseSampler(optionsOf(index)).values(centres));
        return [together, Array.from({ length: 100 }, (_, index) => sample(index)).flat()];
    }, kind);
    expect(deviation(alone)).toBeGreaterThan(0.5);
    expect(rmsDifference(together, alone)).toBeLessThan(0.05);
});

test.each(ENGINES)("fifteen rounds of drawing and disposing leave no texture, effect or observer behind on %s", async (kind) => {
    const { before, rounds } = await page.evaluate(async (kind) => {
        const engine = await Harness.createEngine(kind);
        const { scene, plane, camera } = Harness.createFlatScene(engine);
        // The scene makes this material when it first needs it, and keeps it.
        plane.material = scene.defaultMaterial;
        const count = () => ({
            textures: engine.getLoadedTexturesCache().length,
            effects: Object.keys(engine._compiledEffects).filter((key) => key.includes("noise")).length,
            observers: [engine, scene, plane, camera, scene.imageProcessingConfiguration]
                .flatMap((owner) => Object.values(owner).filter((value) => value instanceof BABYLON.Observable))
                .flatMap(({ observers }) => observers.filter((observer) => !observer._willBeUnregistered)).length,
        });
        const before = count();
        const rounds = [];
        for (let seed = 0; seed < 15; seed++) {
            const material = Entry.cover(scene, { seed, tileSize: 64, octaves: 1 });
            const copy = plane.clone("copy");
            await Harness.renderPixels(scene, { width: 1 });
            const alive = count();
            copy.dispose();
            material.dispose();
            await Entry.finishDisposals(engine);
            rounds.push({ alive, disposed: count() });
        }
        engine.dispose();
        return { before, rounds };
    }, kind);
    for (const { alive, disposed } of rounds) {
        expect(alive.textures).toBeGreaterThan(before.textures);
        expect(alive.effects).toBeGreaterThan(before.effects);
        expect(disposed).toEqual(before);
    }
});
