import { oncePerRun } from "../../scripts/lib/oncePerRun.js";
import { channel, deviation, openPage, rmsDifference } from "../support/index.js";

/** What the sources export and draw, and the graph that draws it. */
export const drawFromSources = () =>
    oncePerRun("reference", async () => {
        const page = await openPage();
        const reference = await page.evaluate(async () => {
            const { scene, plane } = Harness.createFlatScene(await Harness.createEngine("webgl2", { width: 64 }));
            plane.material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false, seed: 5, frequency: 6 });
            return {
                graph: JSON.stringify(plane.material.serialize()),
                litGraph: JSON.stringify(AnisotropicNoise.createNoiseMaterial(scene, { bump: 0.01 }).serialize()),
                exports: Object.keys(AnisotropicNoise),
                data: [...(await Harness.renderPixels(scene)).data],
            };
        });
        await page.close();
        return reference;
    });

export function expectSameNoise(pixels, reference) {
    expect(deviation(channel(pixels))).toBeGreaterThan(0.1);
    // Rounding to bytes alone gives 0.0011.
    expect(rmsDifference(channel(pixels), channel(reference))).toBeLessThan(0.004);
}
