import { MAPPING_SHADERS } from "../mappings/mappingShaders.js";
import type { SurfaceCode } from "../mappings/surfaceCode.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { offsetSymbols, planOffset } from "../streaks/offset.js";
import type { Grid } from "../streaks/phaseTable.js";
import { writeStreaks } from "../streaks/streakCode.js";
import glsl from "./charts.glsl";
import wgsl from "./charts.wgsl";

/** Adds all that lies between a flat basis and the surface: streaks, repeats, and each mapping's `noiseMapped`. */
export function writeCharts(writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode, grid: Grid): void {
    // A warp changes the footprint from pixel to pixel.
    const perVertex = plan.filtered && plan.settings.filterStage === "vertex" && !plan.warpSources && !plan.flowing;
    const directionInSpace = plan.direction?.space === "object";
    if (perVertex) surface.need("footprint");
    if (directionInSpace) surface.need("carry");

    const offset = planOffset(writer, plan, surface);
    writeStreaks(writer, plan, surface, grid, offset);
    writer.include(
        { glsl, wgsl },
        {
            REPEATING: plan.repeating,
            ...offsetSymbols(offset),
            VERTEX_FOOTPRINT: perVertex && surface.vertexFootprint,
        },
    );
    const symbols = {
        DIRECTION_IN_SPACE: directionInSpace,
        FACETED: surface.faceted,
        STRAINED: surface.strained,
        WORLD_ANCHOR: surface.worldAnchor,
    };
    for (const { name, when } of surface.mappings) {
        const { charts, constants } = MAPPING_SHADERS[name];
        if (charts) writer.include(charts, { ...symbols, ...constants }, when);
    }
}
