import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Rig } from "./rig.js";

/** A fast GPU draws several frames a sample, so that the clock's grain and the read-back do not count. */
const SAMPLE_MS = 20;
const MOST_FRAMES = 256;
/** A picture that has taken this long sits out the rounds after the third, so that it does not hold up the rest. */
const BUDGET_MS = 4000;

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
    const spent = shots.map(() => 0);
    for (let round = 0; round <= rounds; round++) {
        for (const [i, { rig, mesh, target }] of shots.entries()) {
            if (round === 0) await rig.drawWhenReady(mesh, target);
            const frames = Math.min(Math.max(Math.floor(SAMPLE_MS / least[i]), 1), MOST_FRAMES);
            if (round <= 3 || spent[i] < BUDGET_MS) {
                const time = await rig.time(mesh, target, frames);
                least[i] = Math.min(least[i], time);
                // Round 0 waits for the shader to compile.
                if (round > 0) spent[i] += time * frames;
            }
            onProgress?.((round * shots.length + i + 1) / ((rounds + 1) * shots.length));
            await new Promise((resolve) => setTimeout(resolve));
        }
    }
    return least;
}
