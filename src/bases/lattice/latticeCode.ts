import type { Flag, SurfaceCode } from "../../mappings/surfaceCode.js";
import { MAX_OCTAVES } from "../../options/optionSpec.js";
import { NOISE_OPTIONS } from "../../options/optionTable.js";
import { writePixel } from "../../histogram/histogramCode.js";
import type { NoisePlan } from "../../plan/noisePlan.js";
import { floatCode } from "../../shader/paramCode.js";
import type { Draw } from "../../shader/program.js";
import type { ProgramWriter } from "../../shader/programWriter.js";
import { float, floats, type Fragment, unsigned } from "../../shader/syntax.js";
import type { Symbols } from "../../shader/template.js";
import { type Offset, offsetSymbols, planOffset } from "../../streaks/offset.js";
import { writeKeyframes } from "../../time/clockCode.js";
import { LATTICES } from "../bases.js";
import type { Lattice, LatticeName } from "../basis.js";
import { writeTargetSpectrum } from "../subband/subbandCode.js";
import latticeGlsl from "./lattice.glsl";
import * as shared from "./lattice.js";
import latticeWgsl from "./lattice.wgsl";
import placeGlsl from "./place.glsl";
import placeWgsl from "./place.wgsl";
import siteGlsl from "./site.glsl";
import siteWgsl from "./site.wgsl";

/** A basis's own fragment, which defines `noiseTraits` and `noiseRead`, and its symbols. `OWN_NEAR` says that it fills `near`. */
export type LatticeCode = (plan: NoisePlan, solid: boolean) => { fragment: Fragment; symbols: Symbols };

/** Whether the octave sum must first call `noiseLayOnce`. A flow moves each octave, and a period rounds its map. */
export const isLaidOnce = ({ settings, flowing, repeating }: NoisePlan): boolean => settings.basis !== "subband" && !flowing && !repeating;

/** For each octave, a point in cells: its fraction, and then its whole part. A float holds 24 bits of that, and w the three top bytes. */
function fillPhases(lattice: Lattice, plan: NoisePlan, solid: boolean, [x, y, z]: number[], table: Float32Array): void {
    const form = { ...plan, solid };
    const matrix = new Float64Array(12);
    for (let octave = 0; octave < MAX_OCTAVES; octave++) {
        shared.cellMatrix(lattice, form, octave, matrix);
        table[8 * octave + 7] = 0;
        for (let i = 0; i < 3; i++) {
            const cells = matrix[i] * x + matrix[4 + i] * y + matrix[8 + i] * z;
            const whole = Math.round(cells);
            table[8 * octave + i] = cells - whole;
            table[8 * octave + 4 + i] = whole & 0xffffff;
            table[8 * octave + 7] += (whole >>> 24) << (8 * i);
        }
    }
}

function placeSymbols(writer: ProgramWriter, lattice: Lattice, plan: NoisePlan, solid: boolean, offset: Offset): Symbols {
    const fill = (table: Float32Array, draw: Draw): void => fillPhases(lattice, plan, solid, offset.at(draw), table);
    return {
        ...offsetSymbols(offset),
        PHASE_TABLE: offset.phased && writer.uniform(solid ? "solidPhases" : "phases", fill, 2 * MAX_OCTAVES),
        SEED: unsigned(plan.settings.seed),
        STEERED: plan.steering !== "none",
        REPEATING: plan.repeating && !solid,
        LAID_ONCE: isLaidOnce(plan),
        FADING: plan.animated && !lattice.moves,
        CELL_MAP: lattice.turn ? writer.make("mat3", ...shared.solidCellMap(lattice)) : float(lattice.cellsPerCycle(true)),
        CELLS_PER_CYCLE: float(lattice.cellsPerCycle(solid)),
        FIRST_SHIFT: floats(lattice.firstShift(solid)),
        OCTAVE_SHIFT: floats(shared.OCTAVE_SHIFT),
        SHIFT_CELLS: float(shared.SHIFT_CELLS),
        ROUND_UP: float(shared.ROUND_UP),
        CELL_PRIMES: shared.CELL_PRIMES.map(unsigned).join(", "),
        OCTAVE_KEY: unsigned(shared.OCTAVE_KEY),
        STREAM_Y: unsigned(shared.STREAM_Y),
        STREAM_Z: unsigned(shared.STREAM_Z),
    };
}

function filterSymbols({ vertex }: ProgramWriter, lattice: Lattice, { settings, filtered, computes }: NoisePlan, solid: boolean): Symbols {
    const constants = ["SIDE_WEIGHT", "TAP_SPAN", "TAPS_FROM", "TAPS_TO", "UNSEEN_BLUR", "TAP_LIKENESS", "FAR_FROM", "FAR_TO"] as const;
    return {
        ...Object.fromEntries(constants.map((name) => [name, float(shared[name])])),
        FILTERED: filtered,
        BY_SPACING: vertex && solid,
        ISOTROPIC: settings.filter === "isotropic",
        DIRECTED: settings.filter === "anisotropic" && !(vertex && solid),
        VARIANCE: computes.variance || computes.histogram,
        TAPPED: settings.filter === "anisotropic" && !vertex,
        GRADIENT: computes.gradient,
        SLOPE_VARIANCE: computes.slopeVariance,
        POINTWISE: computes.histogram && filtered && lattice.pointwise && settings.shape === "fractal",
    };
}

/** A graph may compute a knob, and one that is out of range could make a loop endless. */
function writeKnobs(writer: ProgramWriter, { knobs }: Lattice, { params }: NoisePlan): void {
    const values = knobs.map((name) => {
        const { min, max } = NOISE_OPTIONS[name] as { min: number; max: number };
        return `clamp(${floatCode(writer, name, params[name])}, ${float(min)}, ${float(max)})`;
    });
    if (!values.length) return;
    writer.include({ glsl: "vec2 noiseKnobs$;", wgsl: "var<private> noiseKnobs$: vec2f;" });
    writer.statement(`noiseKnobs${writer.suffix} = ${writer.make("vec2", ...values)};`);
}

/** Makes the shader of a lattice basis from its own code. Where the mapping is settled for each mesh, so is the form. */
export function latticeShader(name: LatticeName, code: LatticeCode) {
    return (writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode): void => {
        const lattice = LATTICES[name];
        const offset = planOffset(writer, plan, surface);
        const forms = surface.mappings.map(({ name, when }): [boolean, Flag] => [plan.solid || name === "solid", when]);
        if (!lattice.moves) writeKeyframes(writer, plan);
        writePixel(writer, plan);
        writeKnobs(writer, lattice, plan);
        for (const [solid, when] of forms) {
            const { fragment, symbols: own } = code(plan, solid);
            const symbols = {
                SOLID: solid,
                DEPTH: solid ? 3 : 1,
                DIMENSIONS: solid ? "3.0" : "2.0",
                CELL_CENTRE: floats([0.5, 0.5, solid ? 0.5 : 0]),
                OWN_NEAR: false,
                ...placeSymbols(writer, lattice, plan, solid, offset),
                ...filterSymbols(writer, lattice, plan, solid),
                ...own,
            };
            const parts = [
                { glsl: siteGlsl, wgsl: siteWgsl },
                fragment,
                { glsl: placeGlsl, wgsl: placeWgsl },
                { glsl: latticeGlsl, wgsl: latticeWgsl },
            ];
            for (const part of parts) writer.include(part, symbols, when);
        }
        writeTargetSpectrum(writer, plan);
    };
}
