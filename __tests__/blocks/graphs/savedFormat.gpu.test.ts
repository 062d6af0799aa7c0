import fs from "node:fs";
import path from "node:path";
import { channel, deviation, ENGINES, openPage, rmsDifference, ROOT } from "../../support/index.js";

// Users have files like these, so neither they nor their pixels may ever be made again. Version 1 holds all seven blocks of its day:
// red is a steered, animated, ridged noise through a ramp, green the bump of a projected noise with a spectrum, and blue Perlin noise.
// Version 2 is a varied, smooth, warped solid that drifts and displaces.
const fixture = (name) => fs.readFileSync(path.join(ROOT, "__tests__/blocks/graphs/fixtures", name), "utf8");

const CASES = [1, 2].flatMap((version) => ENGINES.map((kind) => [version, kind]));

test.each(CASES)("a graph of format version %i draws what it drew when it was saved, on %s", async (version, kind) => {
    const page = await openPage();
    const pixels = await page.evaluate(
        async ([kind, graph]) => {
            const { scene, plane } = Harness.createFlatScene(await Harness.createEngine(kind, { width: 16 }));
            plane.scaling.x = 1.7;
            plane.material = await AnisotropicNoise.loadNoiseGraph(graph, scene);
            return Harness.renderPixels(scene);
        },
        [kind, fixture(`version${version}.json`)],
    );
    for (const [index, saved] of JSON.parse(fixture(`version${version}.pixels.json`)).entries()) {
        expect(deviation(saved)).toBeGreaterThan(0.05);
        expect(rmsDifference(channel(pixels, index), saved)).toBeLessThan(0.03 * deviation(saved));
    }
    await page.close();
});
