import type { SurfaceCode } from "../mappings/surfaceCode.js";
import { MAX_OCTAVES } from "../options/optionSpec.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { areKnown, isOn, valueOf } from "../plan/param.js";
import { floatCode } from "../shader/paramCode.js";
import { DescriptionError, type Draw } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import { isTimeKnown, secondsOf } from "../time/clockCode.js";
import { fillPhaseTable, type Grid } from "./phaseTable.js";
import glsl from "./steering.glsl";
import wgsl from "./steering.wgsl";

/** Whether the CPU knows the map from the surface to the grid, and so can work out a phase. */
function isPhased(writer: ProgramWriter, { params, steering, repeating }: NoisePlan): boolean {
    return !writer.target.frozen && steering !== "varying" && !repeating && areKnown(params.frequency, params.lacunarity);
}

/** Whether the drift is a part of the phase. Otherwise the shader works it out. */
export function driftsOnCpu(writer: ProgramWriter, plan: NoisePlan): boolean {
    return plan.drifting && isPhased(writer, plan) && isTimeKnown(writer, plan) && areKnown(plan.params.drift);
}

/** Adds `noiseSteer`, which stretches a chart along the streaks and reads the basis on it. */
export function writeStreaks(writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode, grid: Grid): void {
    const drifts = driftsOnCpu(writer, plan);
    const phased = isPhased(writer, plan) && (drifts || surface.farOrigin);
    const fillPhases = (table: Float32Array, draw: Draw): void => {
        const origin = surface.placement(draw)?.farOrigin?.coord;
        if (!origin && !drifts) return;
        // In a loop, each keyframe drifts on its own.
        const seconds = drifts && !(valueOf(plan.params.loop) > 0) ? secondsOf(plan, draw) : 0;
        const [u, v] = drifts ? valueOf(plan.params.drift) : [0, 0];
        fillPhaseTable(plan, grid, (origin?.[0] ?? 0) - u * seconds, (origin?.[1] ?? 0) - v * seconds, table);
    };
    writer.include(
        { glsl, wgsl },
        {
            GRID_CYCLES: float(grid.cycles),
            STEERED: plan.steering !== "none",
            STEERING_VARIES: plan.steering === "varying",
            PHASED: phased,
            PHASE_TABLE: phased && writer.uniform("phases", fillPhases, plan.separate ? MAX_OCTAVES : 1),
        },
    );
}

function writeAxis(writer: ProgramWriter, { params: { angle } }: NoisePlan): string {
    if (!isOn(angle)) return writer.make("vec2", 1, 0);
    if (writer.target.frozen || !areKnown(angle)) return writer.call("noiseStreakAxis", floatCode(writer, "angle", angle));
    // A GPU's sine may be off by 1 in 2,000, which would shift the pattern far from the origin.
    const axis = writer.uniform("along", (out) => {
        out[0] = Math.cos(valueOf(angle));
        out[1] = Math.sin(valueOf(angle));
    });
    return `${axis}.xy`;
}

/** The streaks' fields of `NoiseInputs`. */
export function streakInputs(writer: ProgramWriter, plan: NoisePlan): Record<"along" | "direction", string> {
    const { direction } = plan;
    const along = writeAxis(writer, plan);
    if (!direction) return { along, direction: writer.make("vec3", 1, 0, 0) };
    if (!direction.code) throw new DescriptionError('has the option "flowMap", but its host does not read the texture.');
    return { along, direction: direction.space === "object" ? direction.code : writer.make("vec3", direction.code, 0) };
}
