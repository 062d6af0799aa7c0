import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Rig } from "./rig.js";

/** Samples a pixel of the reference, along each axis. */
const SAMPLES = 8;

/** Noise values, of standard deviation 1 before filtering, bottom row first. NaN where there is no surface. */
export interface NoiseImage {
    data: Float32Array;
    width: number;
    height: number;
}

/** A filtered picture beside the truth. */
export interface FilterError {
    rendered: NoiseImage;
    reference: NoiseImage;
    /** The RMS difference over the reference's standard deviation. */
    error: number;
}

/** What to measure. */
export interface Probe {
    width: number;
    height: number;
    /** Standard deviation of the reference's Gaussian, in pixels. */
    filterWidth: number;
    /** Stops the measurement. */
    signal?: AbortSignal;
}

/** The size and filter that errors are stated for. */
export const ERROR_PROBE: Probe = { width: 256, height: 128, filterWidth: 0.6 };

/** Undoes the 0..1 mapping of a picture's red channel. */
export function toNoiseImage(bytes: Uint8Array, width: number, height: number): NoiseImage {
    const data = new Float32Array(width * height).map((_, i) => (bytes[4 * i + 3] === 0 ? NaN : 6 * (bytes[4 * i] / 255 - 0.5)));
    return { data, width, height };
}

/** Adds samples that lie (dx, dy) from the pixels' centres to the pixels around them. `samples` has a margin of `radius`. */
function splat(sum: NoiseImage, samples: NoiseImage, radius: number, taps: (offset: number) => number[], dx: number, dy: number): void {
    const [across, up] = [taps(dx), taps(dy)];
    const row = new Float32Array(samples.width);
    for (let y = 0; y < sum.height; y++) {
        row.fill(0);
        for (let k = 0; k <= 2 * radius; k++) {
            for (let x = 0; x < row.length; x++) row[x] += up[k] * samples.data[(y + k) * row.length + x];
        }
        for (let k = 0; k <= 2 * radius; k++) {
            for (let x = 0; x < sum.width; x++) sum.data[y * sum.width + x] += across[k] * row[x + k];
        }
    }
}

/** The RMS difference of two images over the second's standard deviation, where both have a surface. */
export function relativeError(rendered: NoiseImage, reference: NoiseImage): number {
    let [count, sum, squares, differences] = [0, 0, 0, 0];
    reference.data.forEach((truth, i) => {
        const difference = rendered.data[i] - truth;
        if (Number.isNaN(difference)) return;
        count++;
        sum += truth;
        squares += truth ** 2;
        differences += difference ** 2;
    });
    return Math.sqrt(differences / (squares - sum ** 2 / count));
}

/**
 * Compares a filtered noise with the same noise, unfiltered, at 8 x 8 samples a pixel under a Gaussian.
 * The samples come from 64 small pictures with shifted projections, so the page stays alive meanwhile.
 */
export async function measureFilterError(rig: Rig, filtered: Mesh, unfiltered: Mesh, probe: Probe): Promise<FilterError> {
    const { width, height, filterWidth, signal } = probe;
    const { camera, engine } = rig;
    const radius = Math.ceil(3 * filterWidth);
    const offsets = Array.from({ length: SAMPLES }, (_, i) => (i + 0.5) / SAMPLES - 0.5);
    const gaussian = (offset: number): number[] =>
        Array.from({ length: 2 * radius + 1 }, (_, k) => Math.exp(-0.5 * ((k - radius + offset) / filterWidth) ** 2));
    const total = offsets.flatMap(gaussian).reduce((sum, weight) => sum + weight);
    const taps = (offset: number): number[] => gaussian(offset).map((weight) => weight / total);
    const lens = Matrix.PerspectiveFovLH(camera.fov, width / height, camera.minZ, camera.maxZ, engine.isNDCHalfZRange);

    const shoot = async (mesh: Mesh, margin: number, dx: number, dy: number): Promise<NoiseImage> => {
        signal?.throwIfAborted();
        const [w, h] = [width + 2 * margin, height + 2 * margin];
        const shift = Matrix.Scaling(width / w, height / h, 1).multiply(Matrix.Translation((-2 * dx) / w, (-2 * dy) / h, 0));
        camera.freezeProjectionMatrix(lens.multiply(shift));
        try {
            return toNoiseImage(await rig.capture(mesh, rig.target(w, h)), w, h);
        } finally {
            camera.unfreezeProjectionMatrix();
            camera.getProjectionMatrix(true);
        }
    };

    const rendered = await shoot(filtered, 0, 0, 0);
    const reference = { data: new Float32Array(width * height), width, height };
    for (const dy of offsets) {
        for (const dx of offsets) splat(reference, await shoot(unfiltered, radius, dx, dy), radius, taps, dx, dy);
        await new Promise((resolve) => setTimeout(resolve));
    }
    return { rendered, reference, error: relativeError(rendered, reference) };
}
