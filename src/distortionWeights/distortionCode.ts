import type { SurfaceCode } from "../mappings/surfaceCode.js";
import type { NoiseSettings } from "../plan/noiseSpec.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import { lobeCovariance, lobeProjection } from "../spectrum/steerable.js";
import { sheetOrientations } from "../tiles/tiles.js";
import glsl from "./distortionWeights.glsl";
import wgsl from "./distortionWeights.wgsl";

/** The cosine and sine of twice the angle of one of `count` directions. Rounding makes zeros exact, so that they fold away. */
export function lobeTurn(writer: ProgramWriter, index: number, count: number): string {
    const angle = (2 * Math.PI * index) / count;
    return writer.make("vec2", Number(Math.cos(angle).toFixed(8)), Number(Math.sin(angle).toFixed(8)));
}

/** Adds the DistortionWeights fragment. */
export function writeDistortionWeights(writer: ProgramWriter, { orientations, compensation }: NoiseSettings, surface: SurfaceCode): void {
    const groups = orientations / 4;
    const leastSquares = compensation === "least-squares";
    const directions = leastSquares ? 2 * orientations : orientations;
    const projection = leastSquares ? lobeProjection(orientations) : undefined;

    const constants: Record<string, string> = {};
    lobeCovariance(orientations)[0].forEach((entry, distance) => (constants[`COVARIANCE${distance}`] = float(entry)));
    for (let direction = 0; direction < directions / 4; direction++) {
        constants[`DIRECTION${direction}`] = lobeTurn(writer, direction, directions);
        for (let group = 0; projection && group < groups; group++) {
            const rows = sheetOrientations(group, orientations);
            const entries = sheetOrientations(direction, directions).flatMap((column) => rows.map((row) => projection[row][column]));
            constants[`PROJECTION${group}${direction}`] = writer.make("mat4", ...entries);
        }
    }
    writer.include(
        { glsl, wgsl },
        {
            ...constants,
            GROUPS: groups,
            EIGHT_ORIENTATIONS: groups > 1,
            LEAST_SQUARES: leastSquares,
            SHARPENED: directions === 4,
            DIRECTION_GROUPS: directions / 4,
            WINDOW: surface.window,
            COARSER: surface.coarser,
        },
    );
}
