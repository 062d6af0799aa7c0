import { projectedOrigins } from "../mappings/projected/projected.js";
import type { SurfaceCode } from "../mappings/surfaceCode.js";
import { MAX_OCTAVES } from "../options/optionSpec.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { areKnown, isOn, valueOf } from "../plan/param.js";
import { floatCode } from "../shader/paramCode.js";
import { DescriptionError, type Draw } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import type { Offset } from "./offset.js";
import { fillPhaseTable, type Grid } from "./phaseTable.js";
import glsl from "./steering.glsl";
import wgsl from "./steering.wgsl";

/** Adds `noiseSteer`, which stretches a chart along the streaks and reads the basis on it. */
export function writeStreaks(writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode, grid: Grid, offset: Offset): void {
    // In the world, each projection sees the origin elsewhere.
    const chartOrigins = surface.worldAnchor ? projectedOrigins : (origin: readonly number[]): number[][] => [[origin[0], origin[1]]];
    const charts = chartOrigins([0, 0, 0]).length;
    const fillPhases = (table: Float32Array, draw: Draw): void => {
        if (!plan.drifting && !surface.origin(draw)) return;
        const [u, v] = offset.drifted(draw);
        fillPhaseTable(
            plan,
            grid,
            chartOrigins(offset.origin(draw)).map(([x, y]) => [x - u, y - v]),
            table,
        );
    };
    writer.include(
        { glsl, wgsl },
        {
            GRID_CYCLES: float(grid.cycles),
            STEERED: plan.steering !== "none",
            STEERING_VARIES: plan.steering === "varying",
            CHARTS: charts,
            PHASED: offset.phased,
            PHASE_TABLE: offset.phased && writer.uniform("phases", fillPhases, charts * (plan.separate ? MAX_OCTAVES : 1)),
        },
    );
}

function writeAxis(writer: ProgramWriter, { params: { angle } }: NoisePlan): string {
    if (!isOn(angle)) return writer.make("vec2", 1, 0);
    if (writer.target.frozen || !areKnown(angle)) return `noiseTurn(${floatCode(writer, "angle", angle)})`;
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
