import { writeFilterWeights } from "../../anisoFilterWeights/filterCode.js";
import { BAND_SPREAD } from "../../anisoFilterWeights/filterWeights.js";
import { lobeTurn, writeDistortionWeights } from "../../distortionWeights/distortionCode.js";
import { SLIDING_WINDOW } from "../../distortionWeights/distortionWeights.js";
import type { SurfaceCode } from "../../mappings/surfaceCode.js";
import { MAX_OCTAVES, SEPARATE_STRIDE } from "../../options/optionSpec.js";
import type { NoisePlan } from "../../plan/noisePlan.js";
import { areKnown, valueOf } from "../../plan/param.js";
import type { Sheet } from "../../shader/program.js";
import type { ProgramWriter } from "../../shader/programWriter.js";
import { float } from "../../shader/syntax.js";
import type { Symbols } from "../../shader/template.js";
import { writeSmoothing } from "../../smooth/smoothCode.js";
import { spectrumRow } from "../../spectrum/targetSpectrum.js";
import type { Grid } from "../../streaks/phaseTable.js";
import { CORNER_TILE_SLOTS } from "../../tiles/cornerTiles.js";
import { TEXELS_PER_CYCLE, type TilePart } from "../../tiles/subbandFields.js";
import { sheetSize, synthesizeSheet, type TileSettings, tileSpan } from "../../tiles/tiles.js";
import { writeKeyframes } from "../../time/clockCode.js";
import scalesGlsl from "./scales.glsl";
import scalesWgsl from "./scales.wgsl";
import sampleGlsl from "./subbandSample.glsl";
import sampleWgsl from "./subbandSample.wgsl";
import spectrumGlsl from "./targetSpectrum.glsl";
import spectrumWgsl from "./targetSpectrum.wgsl";

/** The letter of each part in the shader's names. */
const LETTERS: Record<TilePart, string> = { value: "V", dx: "X", dy: "Y" };

/** Tiles after which each tiling repeats, at scales down to an eighth of the first octave's (periodic) or at its own (hashed). */
const PERIODS = { periodic: 8, wang: 128, stochastic: 128 };

/** Octaves to compile where only the shader knows their number, and nobody has said. */
const COMPUTED_OCTAVES = 8;

/** The subbands' unit is a tile. */
export const subbandGrid = ({ tileSize, tiling }: TileSettings): Grid => ({ cycles: tileSize / TEXELS_PER_CYCLE, period: PERIODS[tiling] });

export function tileSymbols(settings: TileSettings): Symbols {
    return { TILE_SPAN: float(tileSpan(settings.orientations)), TILE_CYCLES: float(subbandGrid(settings).cycles) };
}

/** Eight slots of the Wang atlas, at four bits each. */
const packSlots = (first: number): number =>
    CORNER_TILE_SLOTS.slice(first, first + 8).reduce((bits, slot, i) => bits | (slot << (4 * i)), 0);

/** Adds the SubbandSample fragment, with a `noiseBands` function for each of these parts and groups of four orientations. */
export function writeSubbandSample(writer: ProgramWriter, plan: NoisePlan, parts: TilePart[], groups: number): void {
    const { seed, orientations, tileSize, tiling } = plan.settings;
    const settings = { seed, orientations, tileSize, tiling };
    const size = sheetSize(settings);
    const names: string[] = [];
    const fetches: Record<string, string> = {};
    for (const part of parts) {
        for (let group = 0; group < groups; group++) {
            const name = LETTERS[part] + group;
            const key = ["tile", seed, orientations, tileSize, size, name].join();
            const sheet: Sheet = { key, width: size, height: size, createBytes: () => synthesizeSheet(settings, group, part) };
            names.push(name);
            fetches[`FETCH${name}`] = writer.sheet(name, () => sheet);
        }
    }
    writeKeyframes(writer, plan);
    const smoothing = writeSmoothing(writer, plan.settings, TEXELS_PER_CYCLE);
    writer.include(
        { glsl: sampleGlsl, wgsl: sampleWgsl },
        {
            ...fetches,
            ...smoothing,
            SHEET_SIZE: float(size),
            SHEETS: names,
            STOCHASTIC: tiling === "stochastic",
            WANG: tiling === "wang",
            LOW_SLOTS: `${packSlots(0) >>> 0}u`,
            SLOTS_STEP: `${(packSlots(8) - packSlots(0)) >>> 0}u`,
            ANIMATED: plan.animated,
        },
    );
}

/** Counts the octaves to unroll. The count only grows, so that a value that swings to and fro compiles once. */
export function octaveCounter({ settings, params, separate, octavesAhead = 0 }: NoisePlan): () => number {
    let most = Math.max(octavesAhead, 1);
    return () => {
        if (separate) return 1;
        const wanted = settings.spectrum?.length ?? (areKnown(params.octaves) ? valueOf(params.octaves) : octavesAhead || COMPUTED_OCTAVES);
        if (wanted > most) most = Math.min(Math.ceil(wanted), MAX_OCTAVES);
        return most;
    };
}

function spectrumTable(writer: ProgramWriter, { settings }: NoisePlan): string {
    const { orientations } = settings;
    const groups = orientations / 4;
    const fill = (table: Float32Array): void => {
        for (let octave = 0; octave < MAX_OCTAVES; octave++) {
            const row = spectrumRow(settings.spectrum ?? [1], octave, orientations);
            // Orientations alternate between the groups.
            row.forEach((amplitude, i) => (table[orientations * octave + 4 * (i % groups) + Math.floor(i / groups)] = amplitude));
        }
    };
    return writer.uniform("spectrum", fill, MAX_OCTAVES * groups);
}

/** Adds the amplitudes that the noise should have. For subbands, it needs their `noiseVariance`. */
export function writeTargetSpectrum(writer: ProgramWriter, plan: NoisePlan): void {
    const { spectrum, orientations } = plan.settings;
    writer.include(
        { glsl: spectrumGlsl, wgsl: spectrumWgsl },
        {
            GROUPS: orientations / 4,
            SEPARATE: plan.separate,
            LATTICE: plan.settings.basis !== "subband",
            SPECTRUM: Boolean(spectrum),
            SPECTRUM_TABLE: spectrum ? spectrumTable(writer, plan) : false,
        },
    );
}

/** Adds `noiseFlat`: the subbands, weighed for distortion and filter, and summed over scales. */
export function writeSubbands(writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode): void {
    const { settings, computes, separate, filtered } = plan;
    const { orientations } = settings;
    const groups = orientations / 4;
    writeSubbandSample(writer, plan, computes.gradient ? ["value", "dx", "dy"] : ["value"], groups);
    writeDistortionWeights(writer, settings, surface);
    if (filtered) writeFilterWeights(writer, settings, subbandGrid(settings).cycles);

    writeTargetSpectrum(writer, plan);
    const octaves = octaveCounter(plan);
    writer.include(
        { glsl: scalesGlsl, wgsl: scalesWgsl },
        {
            GROUPS: groups,
            SEPARATE: separate,
            SPECTRUM: Boolean(settings.spectrum),
            SMOOTH: settings.interpolation === "smooth",
            TILE_SIZE: float(settings.tileSize),
            ...tileSymbols(settings),
            TURN0: lobeTurn(writer, 0, orientations),
            TURN1: lobeTurn(writer, 1, orientations),
            WINDOW: surface.window,
            OCTAVES: separate ? 1 : writer.define("OCTAVES", octaves),
            SCALES: writer.define("SCALES", (draw) => octaves() + (surface.placement(draw)?.window.count ?? 1) - 1),
            MAX_SCALES: (separate ? 1 : MAX_OCTAVES) + SLIDING_WINDOW - 1,
            SCALE_STRIDE: float(separate ? SEPARATE_STRIDE : 1),
            FILTERED: filtered,
            GRADIENT: computes.gradient,
            // Without a filter, nothing is removed.
            VARIANCE: filtered && computes.variance,
            SLOPE_VARIANCE: filtered && computes.slopeVariance,
            BAND_SPREAD: float(BAND_SPREAD),
        },
    );
}
