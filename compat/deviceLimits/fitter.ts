import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { type Excess, findExcessBindings, skipDraws } from "./bindings.js";
import { GLSL } from "./glsl.js";
import { countSlots, packVaryings, type Stages } from "./packing.js";
import { WGSL } from "./wgsl.js";

/** The define that tells our shaders from all others. */
export const FIT_MARK = "NOISE_FIT_LIMITS";

/** Sees every shader of one engine just before it is compiled. Babylon has no hook for that, so this patches its processor. */
class Fitter {
    /** Of the material whose shader comes next. */
    materialName = "";
    /** What else its user could do without. */
    otherWayOut = "";
    private readonly reported = new Set<string>();

    constructor(private readonly engine: AbstractEngine) {
        const processor = engine._getShaderProcessor(engine.isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL);
        if (!processor?.postProcessor) return;
        const postProcess = processor.postProcessor.bind(processor);
        const finalize = processor.finalizeShaders?.bind(processor);
        // Only the first of these two steps is told the defines. They follow each other within one task.
        let defines: readonly string[] = [];
        processor.postProcessor = (code, given, ...rest): string => {
            defines = given;
            return postProcess(code, given, ...rest);
        };
        processor.finalizeShaders = (vertexCode, fragmentCode, context): Stages => {
            const stages = finalize?.(vertexCode, fragmentCode, context) ?? { vertexCode, fragmentCode };
            if (!defines.some((line) => line.startsWith(`#define ${FIT_MARK}`))) return stages;
            if (engine.isWebGPU) this.checkBindings(engine as WebGPUEngine, stages, context!);
            return this.fitVaryings(stages, defines);
        };
    }

    private checkBindings(engine: WebGPUEngine, { fragmentCode }: Stages, context: object): void {
        const excess = findExcessBindings(engine, fragmentCode);
        if (!excess) return;
        this.report(excess);
        skipDraws(engine, context);
    }

    private fitVaryings(stages: Stages, defines: readonly string[]): Stages {
        const dialect = this.engine.isWebGPU ? WGSL : GLSL;
        const limit = this.engine.getCaps().maxVaryingVectors;
        const { varyings, uses } = dialect.read(stages, defines);
        if (dialect.reserved + countSlots(varyings) <= limit) return stages;

        const packing = packVaryings(varyings, uses);
        const needed = dialect.reserved + packing.vectors.length + countSlots(packing.whole);
        if (needed <= limit) return dialect.write(stages, packing);

        this.report({ what: "varyings", needed, limitName: dialect.limitName, limit });
        // A shader that draws nothing, and not a material that is never ready: an app may be waiting for its scene.
        return dialect.write(stages, { vectors: [], whole: [], hidden: true });
    }

    private report({ what, needed, limitName, limit }: Excess): void {
        const { materialName, engine } = this;
        if (this.reported.has(materialName)) return;
        this.reported.add(materialName);
        const raise = engine.isWebGPU ? ", or create the engine with setMaximumLimits: true" : "";
        Logger.Error(
            `A mesh with the material "${materialName}" is not drawn: it needs ${needed} ${what}, and ${limitName} is ${limit}. ` +
                `Give it fewer lights that cast shadows${this.otherWayOut}${raise}.`,
        );
    }
}

const fitters = new WeakMap<AbstractEngine, Fitter>();

/**
 * Keeps shaders with the define `FIT_MARK` within the device's limits, since one shader over a limit loses WebGPU's whole frame.
 * Babylon gives each varying a slot, be it a lone float or never read, so one cascaded shadow takes 9 of 16: a shader with too many
 * has them packed. One that is still over a limit draws nothing, and one message says why. Call it just before a shader is made.
 */
export function fitNextShader(material: Material, otherWayOut = ""): void {
    const engine = material.getScene().getEngine();
    const fitter = fitters.get(engine) ?? new Fitter(engine);
    fitters.set(engine, fitter);
    fitter.materialName = material.name;
    fitter.otherWayOut = otherWayOut;
}
