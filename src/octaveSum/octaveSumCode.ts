import { isLaidOnce } from "../bases/lattice/latticeCode.js";
import { writeFlow } from "../flow/flowCode.js";
import { writeShapeMoments } from "../histogram/histogramCode.js";
import { MAX_OCTAVES } from "../options/optionSpec.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import sumGlsl from "./octaveSum.glsl";
import sumWgsl from "./octaveSum.wgsl";
import shapeGlsl from "./shape.glsl";
import shapeWgsl from "./shape.wgsl";
import { FOLDED_MEAN, FOLDED_VARIANCE, SHAPES, SOFTNESS } from "./shapes.js";

/** Adds the OctaveSum fragment, whose `noiseEvaluate` is the whole noise. */
export function writeOctaveSum(writer: ProgramWriter, plan: NoisePlan): void {
    const { settings, separate, computes } = plan;
    const lattice = settings.basis !== "subband";
    const shape = SHAPES[settings.shape];
    if (shape) {
        writer.include(
            { glsl: shapeGlsl, wgsl: shapeWgsl },
            {
                FOLDED_MEAN: float(FOLDED_MEAN),
                FOLDED_VARIANCE: float(FOLDED_VARIANCE),
                SOFTNESS: float(SOFTNESS),
                ROUNDED: shape.rounded,
                LATTICE: lattice,
                OWN_MOMENTS: lattice && writeShapeMoments(writer, plan),
                SHAPE_MEAN: float(shape.mean),
                SHAPE_GAIN: float(shape.gain),
                SHAPE_STEEPNESS: float(shape.steepness),
            },
        );
    }
    writeFlow(writer, plan);
    writer.include(
        { glsl: sumGlsl, wgsl: sumWgsl },
        {
            SEPARATE: separate,
            SHAPED: Boolean(shape),
            LAID_ONCE: isLaidOnce(plan),
            FLOWING: plan.flowing,
            HISTOGRAM: computes.histogram,
            SLOPES: plan.hasSlopes,
            SKIPPABLE: Boolean(plan.needed),
            VERTEX: writer.vertex,
            MAX_OCTAVES: float(MAX_OCTAVES),
        },
    );
}
