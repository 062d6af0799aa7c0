import type { NoiseSettings } from "../plan/noiseSpec.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import glsl from "./anisoFilterWeights.glsl";
import wgsl from "./anisoFilterWeights.wgsl";
import { lobeFocus } from "./filterWeights.js";

/** Adds the AnisoFilterWeights fragment, for tiles of so many wavelengths. */
export function writeFilterWeights(writer: ProgramWriter, { filter, filterPoints, orientations }: NoiseSettings, tileCycles: number): void {
    writer.include(
        { glsl, wgsl },
        {
            ISOTROPIC: filter === "isotropic",
            THREE_POINTS: filterPoints === 3,
            LOBE_FOCUS: float(lobeFocus(orientations)),
            TILE_CYCLES: float(tileCycles),
        },
    );
}
