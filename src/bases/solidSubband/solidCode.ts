import type { SurfaceCode } from "../../mappings/surfaceCode.js";
import { MAX_OCTAVES } from "../../options/optionSpec.js";
import type { NoisePlan } from "../../plan/noisePlan.js";
import { valueOf } from "../../plan/param.js";
import type { Draw, Sheet } from "../../shader/program.js";
import type { ProgramWriter } from "../../shader/programWriter.js";
import { float, floats } from "../../shader/syntax.js";
import { writeSmoothing } from "../../smooth/smoothCode.js";
import { offsetSymbols, planOffset } from "../../streaks/offset.js";
import { SLOPE_UNIT, synthesizeVolume, VOLUME_CYCLES, VOLUME_PARTS, VOLUME_SIZE, VOLUME_SPAN } from "../../tiles/volume.js";
import { writeKeyframes } from "../../time/clockCode.js";
import { octaveCounter, writeTargetSpectrum } from "../subband/subbandCode.js";
import sampleGlsl from "./solidSample.glsl";
import sampleWgsl from "./solidSample.wgsl";
import scalesGlsl from "./solidScales.glsl";
import scalesWgsl from "./solidScales.wgsl";
import * as solid from "./solidSubband.js";

/** The letter of each part in the shader's names. */
const LETTERS = ["V", "S"];
/** Finer octaves than these are often filtered away. */
const USUALLY_SEEN = 6;

const SHEETS = VOLUME_PARTS.map((part): Sheet => ({
    key: `volume,${part}`,
    width: VOLUME_SIZE,
    height: VOLUME_SIZE,
    depth: VOLUME_SIZE,
    createBytes: () => synthesizeVolume(part),
}));

/** For each octave, a point in tiles, less whole ones. */
function fillPhases({ params }: NoisePlan, matrix: Float64Array, [x, y, z]: number[], table: Float32Array): void {
    let frequency = valueOf(params.frequency);
    for (let at = 0; at < table.length; at += 4, frequency *= valueOf(params.lacunarity)) {
        for (let i = 0; i < 3; i++) {
            const tiles = frequency * (matrix[i] * x + matrix[4 + i] * y + matrix[8 + i] * z);
            table[at + i] = tiles - Math.round(tiles);
        }
    }
}

/** Adds `noiseMapped` for a cut through the volume. */
export function writeSolidSubbands(writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode): void {
    const { settings, computes, separate, filtered } = plan;
    const { turn, shift } = solid.layVolume(settings.seed);
    const letters = computes.gradient ? LETTERS : LETTERS.slice(0, 1);
    const fetches = letters.map((letter, part) => [`FETCH${letter}`, writer.sheet(letter, () => SHEETS[part])]);
    const common = { ...writeSmoothing(writer, settings, VOLUME_SIZE / VOLUME_CYCLES), TILE_SIZE: float(VOLUME_SIZE) };
    writeKeyframes(writer, plan);
    writer.include(
        { glsl: sampleGlsl, wgsl: sampleWgsl },
        {
            ...(Object.fromEntries(fetches) as Record<string, string>),
            ...common,
            SHEETS: letters,
            ANIMATED: plan.animated,
            SEED_SHIFT: floats(shift),
            OCTAVE_SHIFT: floats(solid.OCTAVE_SHIFT),
            OWN_COVARIANCE: float(solid.OWN_COVARIANCE),
            CROSS_COVARIANCE: float(solid.CROSS_COVARIANCE),
        },
    );
    writeTargetSpectrum(writer, plan);

    const offset = planOffset(writer, plan, surface);
    const matrix = new Float64Array(12);
    const fill = (table: Float32Array, draw: Draw): void =>
        fillPhases(plan, solid.volumeMatrix(turn, plan.params, matrix), offset.at(draw), table);
    writer.include(
        { glsl: scalesGlsl, wgsl: scalesWgsl },
        {
            ...common,
            ...offsetSymbols(offset),
            PHASE_TABLE: offset.phased && writer.uniform("phases", fill, separate ? MAX_OCTAVES : 1),
            // Nine digits hold a float exactly.
            SEED_TURN: turn.map((entry) => entry.toPrecision(9)).join(", "),
            STEERED: plan.steering !== "none",
            WARPED: Boolean(plan.warpSources) || plan.flowing,
            VERTEX: writer.vertex,
            SEPARATE: separate,
            OCTAVES: separate ? 1 : writer.define("OCTAVES", octaveCounter(plan)),
            MAX_OCTAVES,
            USUALLY_SEEN,
            FILTERED: filtered,
            ISOTROPIC: settings.filter === "isotropic",
            GRADIENT: computes.gradient,
            VARIANCE: filtered && computes.variance,
            SLOPE_VARIANCE: filtered && computes.slopeVariance,
            TILE_SPAN: float(VOLUME_SPAN),
            SLOPE_UNIT: float(SLOPE_UNIT),
            TILES_PER_CYCLE: float(solid.TILES_PER_CYCLE),
            RADIANS_PER_TILE: float(solid.RADIANS_PER_TILE),
            BLUR_ALONG: float(solid.BLUR_ALONG),
            BLUR_AROUND: float(solid.BLUR_AROUND),
            LOBE_ALONG: float(solid.LOBE_ALONG),
            LOBE_AROUND: float(solid.LOBE_AROUND),
            BAND_SPREAD: float(solid.BAND_SPREAD),
            FAINTEST: float(solid.FAINTEST),
        },
    );
}
