import type { ImageSourceBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/imageSourceBlock.js";
import { NodeMaterialModes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialModes.js";
import { NodeMaterialSystemValues as SystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { FETCH_FRAGMENT } from "./fragments.js";
import { type ShaderHost, type Sheet, vector } from "./shaderHost.js";
import { float } from "../../src/shader/template.js";
import { MaterialRuntime } from "./materialRuntime.js";
import { sceneSeconds } from "../../runtime/sceneClock.js";
import { StageWriter } from "./stageWriter.js";
import { SurfaceStage } from "./surfaceStage.js";

function emitFetch(stage: StageWriter, current: () => Sheet | undefined, define?: string): string {
    const { state, wgsl, vertex } = stage;
    const { sampler, layer } = stage.runtime.sheets.add(current, !define);
    const layered = layer !== undefined;
    const suffix = `_${sampler}_${layer ?? 0}`;
    if (layered) state._emit2DArraySampler(sampler);
    else state._emit2DSampler(sampler, define && `defined(${define})`);
    const symbols = {
        SAMPLER: sampler,
        SAMPLER_STATE: `${sampler}Sampler`,
        LAYERED: layered,
        LAYER: wgsl ? Number(layer) : float(layer ?? 0),
        VERTEX: vertex,
    };
    const guard = (source: string): string => (define ? `#ifdef GUARD\n${source}#endif\n` : source);
    stage.include(
        suffix,
        [{ glsl: guard(FETCH_FRAGMENT.glsl), wgsl: guard(FETCH_FRAGMENT.wgsl) }],
        { ...symbols, GUARD: define ?? true },
        suffix,
    );
    return `noiseFetch${suffix}`;
}

/** Lets a block write to the material that is being built. */
export function createLiveHost(state: NodeMaterialBuildState, block: NodeMaterialBlock): ShaderHost {
    const runtime = MaterialRuntime.of(state);
    const stage = new StageWriter(state, runtime);
    const suffix = runtime.nextSuffix();
    const { scene, nodeMaterial } = state.sharedData;
    const hasMesh = nodeMaterial.mode === NodeMaterialModes.Material;
    const host: ShaderHost = {
        wgsl: stage.wgsl,
        vertex: stage.vertex,
        live: true,
        suffix,
        read: (port) => port.associatedVariableName,
        write: (output, expression) => stage.line(`${state._declareOutput(output)} = ${expression};`),
        declare: (type, name, expression) => stage.declare(type, `noise_${name}${suffix}`, expression),
        line: (code) => stage.line(code),
        include: (name, fragments, symbols) => stage.include(name, fragments, symbols, suffix),
        uniform: (name, fill, count) => stage.uniform(`u_noise_${name}${suffix}`, fill, count),
        define(name, value) {
            runtime.defines.set(`NOISE_${name}${suffix}`, value);
            return `NOISE_${name}${suffix}`;
        },
        sheet: (current, define) => emitFetch(stage, current, define),
        sampler(port) {
            const { samplerName } = port.sourceBlock as ImageSourceBlock;
            state._emit2DSampler(samplerName);
            return samplerName;
        },
        surface(request) {
            if (!hasMesh) return undefined;
            const key = JSON.stringify(request, Object.keys(request).sort());
            const surface = runtime.surfaces.get(key) ?? new SurfaceStage(stage.vertexStage, request, runtime.nextSuffix());
            runtime.surfaces.set(key, surface);
            return surface.handle(stage);
        },
        screenCoordinates() {
            if (nodeMaterial.mode !== NodeMaterialModes.PostProcess && nodeMaterial.mode !== NodeMaterialModes.ProceduralTexture) {
                host.fail('has no coordinates in this mode. Connect a Vector2 to the "uv" input of its SubbandSample block.');
                return vector(host, 2, "0.0");
            }
            return `${stage.receive("v_noise_screen", (vertex) => vector(host, 3, `0.5 * ${vertex.input("position2d")} + 0.5`, "0.0"))}.xy`;
        },
        geometry(name) {
            if (!hasMesh)
                return name === "normal" ? vector(host, 3, "0.0", "0.0", "-1.0") : vector(host, 3, host.screenCoordinates(), "-1.0");
            return name === "normal"
                ? stage.receive("v_noise_normal", (vertex) => `(${vertex.world()} * ${vector(host, 4, vertex.input("normal"), "0.0")}).xyz`)
                : stage.receive(
                      "v_noise_toEye",
                      (vertex) => `${vertex.input(SystemValues.CameraPosition)} - ${vertex.worldPosition()}.xyz`,
                      "NORMAL",
                  );
        },
        seconds: () => sceneSeconds(scene),
        clock: () => `${host.uniform("seconds", (out) => out.fill(host.seconds()))}.x`,
        fail: (message) => state.sharedData.raiseBuildError(`${block.getClassName()} ${JSON.stringify(block.name)} ${message}`),
    };
    const engine = scene.getEngine();
    if ("webGLVersion" in engine && engine.webGLVersion === 1 && engine.getRenderingCanvas()) host.fail("needs WebGL2 or WebGPU.");
    return host;
}
