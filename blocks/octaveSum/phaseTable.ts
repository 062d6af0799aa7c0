import type { Vector2 } from "@babylonjs/core/Maths/math.vector.js";
import { TEXELS_PER_CYCLE } from "../../src/tiles/subbandFields.js";
import { knownValue, numberAt } from "../common/ports.js";
import type { ShaderHost, SurfaceHandle } from "../common/shaderHost.js";
import { secondsOf } from "../subbandSample/subbandCode.js";
import type { NoisePlan } from "./noisePlan.js";

/** Tiles after which each tiling repeats, at scales down to an eighth of the first octave's (periodic) or at its own (hashed). */
const PERIODS = { periodic: 8, wang: 128, stochastic: 128 };

/** For each octave, what far UVs and a long drift add to its coordinates, in tiles, less whole periods. */
export function fillPhaseTable(
    host: ShaderHost,
    { sum, sample, distortion, drift }: NoisePlan,
    surface: SurfaceHandle,
    table: Float32Array,
): void {
    let [x, y] = surface.origin();
    if (drift === "cpu" && !(numberAt(sample.loop) > 0)) {
        const velocity = knownValue<Vector2>(sample.drift);
        x -= (velocity?.x ?? 0) * secondsOf(host, sample);
        y -= (velocity?.y ?? 0) * secondsOf(host, sample);
    }
    const angle = knownValue<number>(distortion?.angle) ?? 0;
    const along = (x * Math.cos(angle) + y * Math.sin(angle)) / Math.max(knownValue<number>(distortion?.stretch) ?? 1, 1);
    const across = y * Math.cos(angle) - x * Math.sin(angle);
    const period = PERIODS[sample.tiling];
    let gain = (numberAt(sample.frequency) * TEXELS_PER_CYCLE) / sample.tileSize;
    for (let at = 0; at < table.length; at += 4, gain *= numberAt(sum.lacunarity)) {
        table[at] = along * gain - period * Math.round((along * gain) / period);
        table[at + 1] = across * gain - period * Math.round((across * gain) / period);
    }
}
