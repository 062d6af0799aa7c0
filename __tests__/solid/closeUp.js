// Runs in the page: how smooth a noise is up close.
import { requirePicture } from "../support/blank.js";
import { cover, createGrid, inScene, lookAt, showOutput } from "../blocks/page/stage.js";

export { drawFlat } from "../blocks/page/stage.js";

const [WIDTH, ROWS, PIXELS_A_WAVELENGTH] = [2000, 24, 400];

/** The kurtosis of second differences, taken at 1/400 of a wavelength. A smooth Gaussian field has 3; corners give far more. */
export function curvatureKurtosis(kind, options, output = "value") {
    return inScene(kind, async (scene) => {
        // Strips two pixels high and far apart in the noise, so that few pixels cross many features.
        const step = 1 / PIXELS_A_WAVELENGTH;
        const length = WIDTH * step;
        createGrid(scene, (u, v) => [u * length, v * ROWS, 0, u * length, v * ROWS]);
        const material = cover(scene, { frequency: 1, octaves: 1, filter: "none", ...options });
        await showOutput(material, material.getBlockByName("OctaveSum")[output]);
        let [squares, fourths, count] = [0, 0, 0];
        for (let row = 0.5; row < ROWS; row += 2) {
            lookAt(scene, [length / 2, row, 0], length);
            Object.assign(scene.activeCamera, { orthoBottom: -step, orthoTop: step });
            const { data } = await Harness.renderPixels(scene, { width: WIDTH, height: 2 });
            const line = Float32Array.from({ length: WIDTH }, (_, i) => data[4 * i]);
            requirePicture(line);
            for (let x = 1; x < WIDTH - 1; x++, count++) {
                const bend = line[x - 1] - 2 * line[x] + line[x + 1];
                squares += bend ** 2;
                fourths += bend ** 4;
            }
        }
        // A smooth band of unit variance bends by about (2 pi / 400)^2; grain would add to that.
        return { kurtosis: (count * fourths) / squares ** 2, bend: Math.sqrt(squares / count) / (2 * Math.PI * step) ** 2 };
    });
}

/** What is measured on each driver: options, and the output. */
export const CLOSE_UPS = {
    uv: [{ mapping: "uv" }],
    projected: [{ mapping: "projected" }],
    solid: [{ mapping: "solid" }],
    "bump, uv": [{ mapping: "uv" }, "gradient"],
    "bump, solid": [{ mapping: "solid" }, "gradient"],
    "warp, uv": [{ mapping: "uv", warp: 0.05 }],
    "warp, solid": [{ mapping: "solid", warp: 0.05 }],
};

export async function measureCloseUps(kind) {
    const figures = {};
    for (const [name, [options, output]] of Object.entries(CLOSE_UPS)) {
        figures[name] = await curvatureKurtosis(kind, { ...options, interpolation: "smooth" }, output);
    }
    return figures;
}
