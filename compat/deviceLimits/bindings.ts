import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { WebGPUPipelineContext } from "@babylonjs/core/Engines/WebGPU/webgpuPipelineContext.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";

/** A limit of the device that a shader is over. */
export interface Excess {
    /** What is counted, in the plural. */
    what: string;
    needed: number;
    limitName: string;
    limit: number;
}

/** What a WGSL stage binds, with the declaration of one and the name of its limit. */
const BINDINGS = [
    ["textures", /@binding.*: ?texture_/g, "maxSampledTexturesPerShaderStage"],
    ["samplers", /@binding.*: ?sampler/g, "maxSamplersPerShaderStage"],
    ["uniform buffers", /@binding.*var<uniform>/g, "maxUniformBuffersPerShaderStage"],
] as const;

/** The first kind of binding of which a fragment shader has too many. */
export function findExcessBindings(engine: WebGPUEngine, fragmentCode: string): Excess | undefined {
    return BINDINGS.map(([what, declaration, limitName]) => {
        return { what, needed: fragmentCode.match(declaration)?.length ?? 0, limitName, limit: engine.currentLimits[limitName] };
    }).find(({ needed, limit }) => needed > limit);
}

const skipped = new WeakMap<WebGPUEngine, WeakSet<object>>();

/** Drops the draw calls of one shader, known by its processing context. Babylon would make an invalid pipeline, and lose the frame. */
export function skipDraws(engine: WebGPUEngine, context: object): void {
    if (!skipped.has(engine)) {
        const contexts = new WeakSet<object>();
        skipped.set(engine, contexts);
        const draw = engine["_draw"] as (...given: unknown[]) => void;
        engine["_draw"] = (...given: unknown[]): void => {
            const pipeline = (engine["_currentEffect"] as Effect).getPipelineContext() as WebGPUPipelineContext;
            if (!contexts.has(pipeline.shaderProcessingContext)) draw.apply(engine, given);
        };
    }
    skipped.get(engine)!.add(context);
}
