// Babylon draws shadow maps with a shader that knows nothing of plugins. Here a material draws them with its own, which then ends
// as Babylon's does. ShadowDepthWrapper would compile a shader for each submesh, and only once that has been on screen.
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MaterialDefines } from "@babylonjs/core/Materials/materialDefines.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { ShadowDepthWrapper } from "@babylonjs/core/Materials/shadowDepthWrapper.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { onlyIf } from "../src/shader/syntax.js";

const PASS_DEFINE = "NOISE_SHADOW_PASS";
export const SHADOW_UNIFORMS = ["biasAndScaleSM", "depthValuesSM", "lightDataSM", "softTransparentShadowSM"];
/** A shadow map cannot read itself, and has one target. */
const NOT_IN_SHADOW_MAPS = /^(SHADOW|PREPASS|ORDER_INDEPENDENT|DEPTHPREPASS|LOGARITHMICDEPTH|FOG$|SCENE_MRT_COUNT)/;

/** While it is on, a material draws its meshes into shadow maps itself. */
export class PluginShadows {
    /** The lines of defines of the shadow map that the material is being readied for. */
    private passDefines?: string[];
    /** Babylon would download an include that it has not loaded, and loads these with the first shadow generator. */
    private hasIncludes = false;
    private readonly wrapper: ShadowDepthWrapper;

    constructor(private readonly material: Material) {
        const wrapper: Pick<ShadowDepthWrapper, "isReadyForSubMesh" | "getEffect" | "standalone" | "dispose"> = {
            isReadyForSubMesh: (subMesh, defines, generator, useInstances, passId) => {
                // `forceCompilation` asks from whatever pass is current.
                const passIds = generator.getShadowMap()?.renderPassIds ?? [passId];
                return this.ready(subMesh, useInstances, defines, passIds.includes(passId) ? passId : passIds[0]);
            },
            getEffect: (subMesh) => subMesh?._getDrawWrapper() ?? null,
            standalone: false,
            dispose: () => {},
        };
        this.wrapper = wrapper as ShadowDepthWrapper;
    }

    /** A wrapper that the user has set stays. */
    switch(on: boolean): void {
        const { material, wrapper } = this;
        const [from, to] = on ? [null, wrapper] : [wrapper, null];
        if (material.shadowDepthWrapper !== from) return;
        material.shadowDepthWrapper = to;
        // Babylon's shader and the material's keep different kinds of defines.
        const passIds = material.getScene().lights.flatMap((light) => {
            return [...(light.getShadowGenerators()?.values() ?? [])].flatMap((generator) => generator.getShadowMap()?.renderPassIds ?? []);
        });
        for (const subMesh of material.getScene().meshes.flatMap((mesh) => mesh.subMeshes ?? [])) {
            if (subMesh.getMaterial() === material) for (const passId of passIds) subMesh.resetDrawCache(passId);
        }
    }

    /** In a shadow map: turns off the material's defines that do not belong there, and returns the lines to add. */
    takeDefines(defines: MaterialDefines): string {
        if (!this.passDefines) return "";
        for (const name in defines) if (NOT_IN_SHADOW_MAPS.test(name)) defines[name] = typeof defines[name] === "number" ? 0 : false;
        return ["", `#define ${PASS_DEFINE}`, ...this.passDefines.filter((line) => line.startsWith("#define SM_"))].join("\n");
    }

    /** Code by point, to follow the plugin's own. It needs `resolveIncludes`. */
    get code(): Record<string, string | undefined> {
        if (!this.hasIncludes) return {};
        const include = (...names: string[]): string => onlyIf(PASS_DEFINE, names.map((name) => `#include<shadowMap${name}`).join("\n"));
        const normal = this.material.shaderLanguage === ShaderLanguage.WGSL ? "(vNormalW,vertexOutputs.vNormalW)" : "";
        return {
            CUSTOM_VERTEX_DEFINITIONS: include("VertexExtraDeclaration>"),
            CUSTOM_VERTEX_UPDATE_WORLDPOS: onlyIf("NORMAL", include(`VertexNormalBias>${normal}`)),
            CUSTOM_VERTEX_MAIN_END: include("VertexMetric>"),
            CUSTOM_FRAGMENT_DEFINITIONS: include("FragmentExtraDeclaration>"),
            CUSTOM_FRAGMENT_MAIN_END: include("FragmentSoftTransparentShadow>", "Fragment>"),
        };
    }

    private ready(subMesh: SubMesh, useInstances: boolean, defines: string[], passId: number): boolean {
        const engine = this.material.getScene().getEngine();
        const outerPassId = engine.currentRenderPassId;
        engine.currentRenderPassId = passId;
        this.passDefines = defines;
        this.hasIncludes = true;
        try {
            if (typeof subMesh._drawWrapper.defines === "string") subMesh.resetDrawCache(passId);
            return this.material.isReadyForSubMesh(subMesh.getRenderingMesh(), subMesh, useInstances);
        } finally {
            this.passDefines = undefined;
            engine.currentRenderPassId = outerPassId;
        }
    }
}
