// Runs in the page: the figures of docs/quality.md, taken from rendered pixels.
import { Vector3 } from "@babylonjs/core";
import { requirePicture } from "../../support/blank.js";
import { cover, createGrid, inScene, lookAt, readNoise } from "./stage.js";

/** Contrast, RMS frequency, stretch and streak direction of an image whose side is `size` units. */
export function statistics({ n, width, height, covered }, size) {
    // A patch that misses the mesh says so by its coverage, and its other figures are NaN.
    if (covered.includes(1)) requirePicture(n);
    let [count, sum, squares, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
    for (let y = 0; y < height - 1; y++) {
        for (let x = 0; x < width - 1; x++) {
            const i = y * width + x;
            if (!(covered[i] && covered[i + 1] && covered[i + width] && covered[i + width + 1])) continue;
            const dx = (n[i + 1] - n[i] + n[i + width + 1] - n[i + width]) / 2;
            const dy = (n[i + width] - n[i] + n[i + width + 1] - n[i + 1]) / 2;
            [count, sum, squares] = [count + 1, sum + n[i], squares + n[i] ** 2];
            [xx, xy, yy] = [xx + dx * dx, xy + dx * dy, yy + dy * dy];
        }
    }
    const mean = sum / count;
    const contrast = Math.sqrt(squares / count - mean * mean);
    const spread = Math.hypot(xx - yy, 2 * xy);
    return {
        mean,
        contrast,
        coverage: count / ((width - 1) * (height - 1)),
        frequency: ((Math.sqrt((xx + yy) / count) / contrast) * width) / size / (2 * Math.PI),
        stretch: Math.sqrt((xx + yy + spread) / (xx + yy - spread)),
        angle: 0.5 * Math.atan2(-2 * xy, yy - xx),
    };
}

/** One unfiltered octave, as the figures of uniformity want it. */
export const ONE_OCTAVE = { octaves: 1, filter: "none" };

/** The statistics of 20 wavelengths of 12 pixels round a point. `size` is the RMS frequency over the one asked for. */
export async function measurePatch(scene, frequency, point, normal, { wavelengths = 20, pixels = 240 } = {}) {
    const side = wavelengths / frequency;
    lookAt(scene, point, side, normal);
    const result = statistics(await readNoise(scene, pixels), side);
    return { ...result, size: result.frequency / frequency };
}

/** Points spread over the scene's meshes by area, in their drawn pose, each with its face's normal. */
export function samplePoints(scene, count) {
    const faces = [];
    let total = 0;
    for (const mesh of scene.meshes.filter((candidate) => candidate.geometry)) {
        mesh.skeleton?.prepare(true);
        const positions = mesh.getPositionData(true, true);
        const indices = mesh.getIndices()?.length ? mesh.getIndices() : Array.from({ length: positions.length / 3 }, (_, i) => i);
        for (const world of mesh.hasThinInstances ? mesh.thinInstanceGetWorldMatrices() : [undefined]) {
            const matrix = world?.multiply(mesh.computeWorldMatrix(true)) ?? mesh.computeWorldMatrix(true);
            for (let i = 0; i + 2 < indices.length; i += 3) {
                const [a, b, c] = [0, 1, 2].map((k) =>
                    Vector3.TransformCoordinates(Vector3.FromArray(positions, 3 * indices[i + k]), matrix),
                );
                const normal = Vector3.Cross(b.subtract(a), c.subtract(a));
                if (normal.length() > 0) faces.push({ a, b, c, normal, upTo: (total += normal.length()) });
            }
        }
    }
    const points = Array.from({ length: count }, (_, i) => {
        const { a, b, c, normal } = faces.find((face) => face.upTo >= ((i + 0.5) / count) * total);
        const point = a.add(b).addInPlace(c);
        return { point: point.scale(1 / 3).asArray(), normal: normal.normalizeToNew().asArray() };
    });
    return { points, area: total / 2 };
}

/** Patch statistics all over the scene's meshes, at a frequency so high that a patch is nearly flat. */
export async function measureSurface(scene, options, count) {
    const { points, area } = samplePoints(scene, count);
    const frequency = 1500 / Math.sqrt(area);
    cover(scene, { ...ONE_OCTAVE, frequency, ...options });
    const patches = [];
    for (const { point, normal } of points)
        patches.push(await measurePatch(scene, frequency, point, normal, { wavelengths: 16, pixels: 160 }));
    return patches.filter((patch) => patch.coverage > 0.5);
}

export const FLOOR = { frequency: 2, octaves: 5, persistence: 0.8, mapping: "uv" };
const [FLOOR_WIDTH, FLOOR_HEIGHT, SAMPLES, SIGMA] = [256, 128, 8, 0.6];

/** The grazing floor, as its red channel. `adjust(material)` may change what is shown. */
export function drawFloor(kind, options, { samples = 1, cells = 1, adjust } = {}) {
    return inScene(kind, async (scene) => {
        createGrid(scene, (u, v) => [16 * u - 8, 0, 24 * v + 1, 16 * u - 8, 24 * v + 1], cells);
        Object.assign(scene.activeCamera, { position: new Vector3(0, 1, 0), rotation: new Vector3(0.2, 0, 0), fov: 0.3, minZ: 0.1 });
        scene.activeCamera.freezeProjectionMatrix(BABYLON.Matrix.PerspectiveFovLH(0.3, 2, 0.1, 100, scene.getEngine().isNDCHalfZRange));
        const material = cover(scene, { ...FLOOR, ...options });
        await adjust?.(material);
        const { data } = await Harness.renderPixels(scene, { width: FLOOR_WIDTH * samples, height: FLOOR_HEIGHT * samples });
        return Float32Array.from({ length: data.length / 4 }, (_, i) => data[4 * i]);
    });
}

function downsample(values, length, lines) {
    const out = new Float32Array((length / SAMPLES) * lines);
    for (let pixel = 0; pixel < length / SAMPLES; pixel++) {
        const first = Math.max((pixel - 2) * SAMPLES, 0);
        const weights = Array.from({ length: Math.min((pixel + 3) * SAMPLES, length) - first }, (_, i) =>
            Math.exp(-0.5 * (((first + i + 0.5) / SAMPLES - pixel - 0.5) / SIGMA) ** 2),
        );
        const total = weights.reduce((sum, weight) => sum + weight);
        for (let line = 0; line < lines; line++) {
            for (let i = 0; i < weights.length; i++) out[pixel * lines + line] += (weights[i] * values[line * length + first + i]) / total;
        }
    }
    return out;
}

/** The floor unfiltered at 8 × 8 samples a pixel, under the same Gaussian. */
export async function floorReference(kind, options, adjust) {
    const fine = await drawFloor(kind, { ...options, filter: "none", filterRamp: false }, { samples: SAMPLES, adjust });
    // Each pass also transposes.
    return downsample(downsample(fine, FLOOR_WIDTH * SAMPLES, FLOOR_HEIGHT * SAMPLES), FLOOR_HEIGHT * SAMPLES, FLOOR_WIDTH);
}

const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The RMS difference over the reference's standard deviation, and both means in the farthest eighth of the picture. */
export function compareFloor(image, reference) {
    [image, reference].forEach(requirePicture);
    const mean = average(reference);
    const error = Math.sqrt(
        average(image.map((value, i) => (value - reference[i]) ** 2)) / average(reference.map((value) => (value - mean) ** 2)),
    );
    const far = (values) => average(values.subarray((7 * values.length) / 8));
    return { error, farMean: far(image), trueFarMean: far(reference) };
}

/**
 * The largest second difference between neighbouring pixels. Smooth noise of 40 pixels a wavelength stays under 0.25,
 * and a cut or a facet does not. A picture that is not mostly noise has no kink to find, and is refused.
 */
export function worstKink({ n, width, height, covered }) {
    requirePicture(n);
    let [worst, measured] = [0, 0];
    for (let y = 1; y < height - 1; y++) {
        for (let x = 1; x < width - 1; x++) {
            for (const step of [1, width]) {
                const i = y * width + x;
                const unclamped = [i - step, i, i + step].every((at) => covered[at] && Math.abs(n[at]) < 2.999);
                if (!unclamped) continue;
                worst = Math.max(worst, Math.abs(n[i - step] - 2 * n[i] + n[i + step]));
                measured++;
            }
        }
    }
    const share = measured / (2 * width * height);
    if (share < 0.5) throw new Error(`Only ${Math.round(100 * share)}% of the picture is noise.`);
    return worst;
}

/** The RMS of some values, or of the difference of two pictures. */
export function rms(a, b) {
    if (b) [a, b].forEach(requirePicture);
    return Math.sqrt(average(Float64Array.from(a, (value, i) => (value - (b?.[i] ?? 0)) ** 2)));
}
