import { writeCharts } from "../charts/chartCode.js";
import type { SurfaceCode } from "../mappings/surfaceCode.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import type { BasisName } from "./basis.js";
import { cellularCode } from "./cellular/cellularCode.js";
import { latticeShader } from "./lattice/latticeCode.js";
import { perlinCode } from "./perlin/perlinCode.js";
import { writeSolidSubbands } from "./solidSubband/solidCode.js";
import { spotsCode } from "./spots/spotsCode.js";
import { subbandGrid, writeSubbands } from "./subband/subbandCode.js";

/** Adds `noiseMapped`, the basis on the surface, and for separate octaves `noiseDeviation`, the amplitude of the one at hand. */
type BasisShader = (writer: ProgramWriter, plan: NoisePlan, surface: SurfaceCode) => void;

export const BASIS_SHADERS: Record<BasisName, BasisShader> = {
    subband(writer, plan, surface) {
        if (plan.solid) return writeSolidSubbands(writer, plan, surface);
        writeSubbands(writer, plan, surface);
        writeCharts(writer, plan, surface, subbandGrid(plan.settings));
    },
    cellular: /* @__PURE__ */ latticeShader("cellular", cellularCode),
    spots: /* @__PURE__ */ latticeShader("spots", spotsCode),
    perlin: /* @__PURE__ */ latticeShader("perlin", perlinCode),
};
