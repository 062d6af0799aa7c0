import type { LatticeForm } from "../bases/basis.js";
import { placementOf } from "../mappings/meshSurfaceCode.js";
import { NOISE_OPTIONS } from "../options/optionTable.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { areKnown, off, valueOf } from "../plan/param.js";
import type { Draw } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import type { Symbols } from "../shader/template.js";
import { shapeOctave, sumHistogram } from "./noiseHistogram.js";
import glsl from "./pixel.glsl";
import wgsl from "./pixel.wgsl";
import { regroup } from "./slices.js";

/** Any noise of which the filter has removed more than this goes over to its histogram. */
const FAR_VARIANCE = 0.6;
/** A ramp is looked up once for each. */
const SLICES = 16;
/** Gaussians that are this much wider than their slices, in variance, add up without ripples. */
const OVERLAP = 1.5;

const SHAPING = ["octaves", "persistence", "jitter", "density", "spotSize"] as const;

/** Works something out from the options that shape the histogram, once for each form and change. What a graph computes is at its default. */
function followForm<Result>(writer: ProgramWriter, plan: NoisePlan, compute: (form: LatticeForm) => Result): (draw: Draw) => Result {
    const { settings } = plan;
    const params = { ...plan.params };
    for (const name of SHAPING) if (!areKnown(params[name])) params[name] = off(NOISE_OPTIONS[name].default as number);
    const placement = plan.solid || plan.coordinates || writer.target.canvas !== "mesh" ? undefined : placementOf(writer, plan.request);
    const last: unknown[] = [];
    const results = new Map<boolean, Result>();
    return (draw) => {
        for (let i = 0; i <= SHAPING.length; i++) {
            const value = i < SHAPING.length ? valueOf(params[SHAPING[i]]) : settings.spectrum;
            if (value !== last[i]) results.clear();
            last[i] = value;
        }
        const solid = plan.solid || placement?.(draw)?.mapping === "solid";
        if (!results.has(solid)) results.set(solid, compute({ settings, params, solid }));
        return results.get(solid) as Result;
    };
}

/** Adds `noisePixel`, if a ramp needs it. */
export function writePixel(writer: ProgramWriter, { computes }: NoisePlan): void {
    writer.include({ glsl, wgsl }, { FAR_VARIANCE: float(FAR_VARIANCE) }, computes.histogram);
}

/** A vec4 of the mean and the gain of a lattice basis's shaped octave. */
export function writeShapeMoments(writer: ProgramWriter, plan: NoisePlan): string {
    const current = followForm(writer, plan, shapeOctave);
    return writer.uniform("shape", (out, draw) => {
        out[0] = current(draw).mean;
        out[1] = current(draw).gain;
    });
}

/** The symbols with which a ramp reads a noise's histogram: each slice's mean, variance and share. */
export function histogramSymbols(writer: ProgramWriter, plan: NoisePlan): Symbols {
    const { cells, shape } = plan.settings;
    const current = followForm(writer, plan, (form) => {
        const slices = regroup(sumHistogram(form), SLICES);
        return Float32Array.from(slices.flatMap(({ mean, variance, share }) => [mean, OVERLAP * variance, share, 0]));
    });
    return {
        SLICES,
        SLICE_TABLE: writer.uniform("slices", (out, draw) => out.fill(0).set(current(draw)), SLICES),
        FOLDED: cells === "edges" && shape === "fractal",
        STEPPED: cells === "value" && shape === "fractal",
    };
}
