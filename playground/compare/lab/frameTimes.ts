import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Rig } from "./rig.js";

/** A fast GPU draws several frames a sample, so that the clock's grain and the read-back do not count. */
const SAMPLE_MS = 20;
const MOST_FRAMES = 256;
/** A picture this slow is timed in two rounds only, so that it does not hold up the rest. */
const SLOW_MS = 800;

/** A picture to time. */
export interface Shot {
    rig: Rig;
    mesh: Mesh;
    target: RenderTargetTexture;
}

/**
 * Times pictures in interleaved rounds, so that a busy spell of the machine falls on all of them alike.
 * @param onProgress is told the share that is done
 * @returns the least milliseconds a frame of each
 */
export async function leastFrameTimes(shots: Shot[], rounds: number, onProgress?: (share: number) => void): Promise<number[]> {
    const least = shots.map(() => Infinity);
    for (let round = 0; round <= rounds; round++) {
        for (const [i, { rig, mesh, target }] of shots.entries()) {
            if (round === 0) await rig.drawWhenReady(mesh, target);
            const frames = Math.min(Math.max(Math.floor(SAMPLE_MS / least[i]), 1), MOST_FRAMES);
            if (round <= 1 || least[i] < SLOW_MS) least[i] = Math.min(least[i], await rig.time(mesh, target, frames));
            onProgress?.((round * shots.length + i + 1) / ((rounds + 1) * shots.length));
            await new Promise((resolve) => setTimeout(resolve));
        }
    }
    return least;
}
