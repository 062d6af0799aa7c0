import type { NoisePlan } from "../plan/noisePlan.js";
import { floatCode } from "../shader/paramCode.js";
import { DescriptionError } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import { planPotential, whyNoCurl } from "./curl.js";

/** Writes a noise over a surface that `reshape` may replace, and returns its gradient. */
type WriteGradient = (writer: ProgramWriter, plan: NoisePlan, reshape: (surface: string) => string) => string;

/** A copy of the surface whose two steps, each as long as a pixel, run along the axes after this one. */
function acrossAxis(writer: ProgramWriter, surface: string, axis: number): string {
    const size = writer.vertex ? "1.0" : `max(0.5 * (length(${surface}.dx) + length(${surface}.dy)), 1e-9)`;
    const [dx, dy] = [1, 2].map((turn) => `${size} * ${writer.make("vec3", ...[0, 1, 2].map((i) => Number(i === (axis + turn) % 3)))}`);
    const across = writer.declare("NoiseSurface", "across", surface);
    writer.assign(across, { dx, dy, positionDx: dx, positionDy: dy });
    return across;
}

/** The expression for the curl, in the space of the noise's coordinates. */
export function writeCurl(writer: ProgramWriter, plan: NoisePlan, writeGradient: WriteGradient): string {
    if (!plan.solid)
        throw new DescriptionError(`has "curl" wired, which does not work with "mapping": "${plan.settings.mapping}". It needs "solid".`);
    if (plan.warpSources) throw new DescriptionError('has "curl" wired, which does not work with "warp".');
    const fault = whyNoCurl(plan);
    if (fault) throw new DescriptionError(`cannot be built. ${fault}`);
    const [x, y, z] = [0, 1, 2].map((axis) => {
        const own = writer.at({ suffix: writer.suffix + "xyz"[axis] });
        return writeGradient(own, planPotential(plan, axis), (surface) => acrossAxis(own, surface, axis));
    });
    const curl = writer.make("vec3", `${z}.y - ${y}.z`, `${x}.z - ${z}.x`, `${y}.x - ${x}.y`);
    return `${curl} / (${float(2 * Math.PI)} * ${floatCode(writer, "frequency", plan.params.frequency)})`;
}
