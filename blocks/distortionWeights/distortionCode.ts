import { MAX_OCTAVES } from "../../src/options/optionSpec.js";
import { lobeCovariance, lobeProjection } from "../../src/spectrum/steerable.js";
import { spectrumRow } from "../../src/spectrum/targetSpectrum.js";
import { sheetOrientations } from "../../src/tiles/tiles.js";
import { type ShaderHost, vector } from "../common/shaderHost.js";
import { float, type Fragment, type Symbols } from "../../src/shader/template.js";
import glsl from "../../src/distortionWeights/distortionWeights.glsl";
import wgsl from "../../src/distortionWeights/distortionWeights.wgsl";
import type { DistortionWeightsBlock } from "./distortionWeightsBlock.js";

export const DISTORTION_FRAGMENT: Fragment = { glsl, wgsl };

/** The constants of the weights, and the target spectrum if the block has one. */
export function distortionSymbols(host: ShaderHost, block: DistortionWeightsBlock | undefined, orientations: number): Symbols {
    const groups = orientations / 4;
    const leastSquares = block?.compensation === "least-squares";
    const directions = leastSquares ? 2 * orientations : orientations;
    const symbols: Symbols = {
        GROUPS: groups,
        EIGHT_ORIENTATIONS: groups > 1,
        LEAST_SQUARES: leastSquares,
        SHARPENED: directions === 4,
        DIRECTION_GROUPS: directions / 4,
    };
    const turn = (index: number, count: number): string =>
        vector(host, 2, ...[Math.cos, Math.sin].map((wave) => float(Number(wave((2 * Math.PI * index) / count).toFixed(8)))));

    lobeCovariance(orientations)[0].forEach((entry, distance) => (symbols[`COVARIANCE${distance}`] = float(entry)));
    const projection = leastSquares ? lobeProjection(orientations) : undefined;
    for (let direction = 0; direction < directions / 4; direction++) {
        symbols[`DIRECTION${direction}`] = turn(direction, directions);
        symbols[`TURN${direction}`] = turn(direction, orientations);
        for (let group = 0; projection && group < groups; group++) {
            const columns = sheetOrientations(direction, directions).map((n) =>
                sheetOrientations(group, orientations).map((i) => projection[i][n]),
            );
            symbols[`PROJECTION${group}${direction}`] = `${host.wgsl ? "mat4x4f" : "mat4"}(${columns.flat().map(float).join()})`;
        }
    }

    if (block?.spectrum) {
        const fill = (table: Float32Array): void => {
            for (let octave = 0; octave < MAX_OCTAVES; octave++) {
                const row = spectrumRow(block.spectrum ?? [1], octave, orientations);
                row.forEach((amplitude, i) => (table[orientations * octave + 4 * (i % groups) + Math.floor(i / groups)] = amplitude));
            }
        };
        Object.assign(symbols, { SPECTRUM: true, SPECTRUM_TABLE: host.uniform("spectrum", fill, MAX_OCTAVES * groups) });
    }
    return symbols;
}
