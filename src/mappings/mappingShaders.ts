import { type Fragment, float } from "../shader/syntax.js";
import type { Symbols } from "../shader/template.js";
import type { MappingName } from "./mapping.js";
import { CREASE_COSINE, LEAST_COSINE, LEAST_WEIGHT, SIDE_SHIFT, SMOOTH_COSINE } from "./projected/projected.js";
import projectedChartsGlsl from "./projected/projectedCharts.glsl";
import projectedChartsWgsl from "./projected/projectedCharts.wgsl";
import projectedSurfaceGlsl from "./projected/projectedSurface.glsl";
import projectedSurfaceWgsl from "./projected/projectedSurface.wgsl";
import solidSurfaceGlsl from "./solid/solidSurface.glsl";
import solidSurfaceWgsl from "./solid/solidSurface.wgsl";
import uvChartsGlsl from "./uv/uvCharts.glsl";
import uvChartsWgsl from "./uv/uvCharts.wgsl";
import uvSurfaceGlsl from "./uv/uvSurface.glsl";
import uvSurfaceWgsl from "./uv/uvSurface.wgsl";

/** A mapping on the GPU. */
export interface MappingShader {
    /** Defines `noiseSurface`, from a `NoiseVertex` to a `NoiseSurface`. */
    surface: Fragment;
    /** Defines `noiseMapped`, which sums the noise on the surface's charts. A solid has none. */
    charts?: Fragment;
    constants?: Symbols;
}

export const MAPPING_SHADERS: Record<MappingName, MappingShader> = {
    uv: { surface: { glsl: uvSurfaceGlsl, wgsl: uvSurfaceWgsl }, charts: { glsl: uvChartsGlsl, wgsl: uvChartsWgsl } },
    solid: { surface: { glsl: solidSurfaceGlsl, wgsl: solidSurfaceWgsl } },
    projected: {
        surface: { glsl: projectedSurfaceGlsl, wgsl: projectedSurfaceWgsl },
        charts: { glsl: projectedChartsGlsl, wgsl: projectedChartsWgsl },
        constants: {
            LEAST_COSINE: float(LEAST_COSINE),
            LEAST_WEIGHT: float(LEAST_WEIGHT),
            CREASE_COSINE: float(CREASE_COSINE),
            SMOOTH_COSINE: float(SMOOTH_COSINE),
            SIDE_SHIFT_U: float(SIDE_SHIFT[0]),
            SIDE_SHIFT_V: float(SIDE_SHIFT[1]),
        },
    },
};
