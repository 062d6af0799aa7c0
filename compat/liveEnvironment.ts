import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { ReflectionBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/reflectionBlock.js";
import type { NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBuildStateSharedData } from "@babylonjs/core/Materials/Node/nodeMaterialBuildStateSharedData.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { StageText } from "./stageText.js";

/** Babylon writes a ReflectionBlock's code only if there is an environment during the build. This has it always written. */
export function expectEnvironment({ nodeMaterial, fragmentOutputNodes }: NodeMaterialBuildStateSharedData): void {
    // Not all blocks may be attached yet.
    const blocks = new Set([...nodeMaterial.attachedBlocks, ...fragmentOutputNodes]);
    for (const block of blocks) {
        for (const { sourceBlock } of block.inputs) if (sourceBlock) blocks.add(sourceBlock);
        if (block.getClassName() === "ReflectionBlock") Object.defineProperty(block, "hasTexture", { value: true, configurable: true });
    }
}

/** Leaves that code out while there is no environment, and declares the irradiance map, which it names but never supplies. */
export function guardEnvironment(fragment: StageText, reflection: ReflectionBlock): void {
    const { state, wgsl } = fragment;
    Reflect.deleteProperty(reflection, "hasTexture");
    const guard = (code: string): string => `#ifdef REFLECTION\n${code}\n#endif\n`;
    const samplers = new RegExp(`#ifdef ${reflection._define3DName}\n[^]*?#endif\n`);
    state._samplerDeclaration = state._samplerDeclaration.replace(samplers, (declaration) => {
        const irradiance = declaration
            .replaceAll(reflection._cubeSamplerName, "irradianceSampler")
            .replaceAll(reflection._2DSamplerName, "irradianceSampler");
        return guard(`${declaration}#ifdef USEIRRADIANCEMAP\n${irradiance}#endif`);
    });
    state.samplers.push("irradianceSampler");
    // Its WGSL for a local cube map, like that for the dominant direction below, names uniforms without `uniforms.`.
    const coordinates = state.functions.computeReflectionCoordsPBR;
    state.functions.computeReflectionCoordsPBR = guard(wgsl ? coordinates.replace(/ (vReflectionPosition)/g, " uniforms.$1") : coordinates);
    const direction = wgsl ? "vReflectionDominantDirection: vec3f" : "vec3 vReflectionDominantDirection";
    fragment.declare(`#ifdef USE_IRRADIANCE_DOMINANT_DIRECTION\nuniform ${direction};\n#endif\n`);
    if (wgsl) fragment.replace(", vReflectionDominantDirection", () => ", uniforms.vReflectionDominantDirection");
    // The block tests its own name for "is a cube" everywhere but here.
    fragment.replace("defined(REFLECTIONMAP_3D)", () => `defined(${reflection._define3DName})`);
}

/** As PBRMaterial does, waits for the diffuse light of an environment, which is worked out after it has loaded. */
export function isEnvironmentReady(environment: BaseTexture): boolean {
    if (environment.irradianceTexture) return environment.irradianceTexture.isReadyOrNotBlocking();
    return Boolean(environment.sphericalPolynomial) || !environment.getInternalTexture()?._sphericalPolynomialPromise;
}

/** Called after the ReflectionBlock has set its own defines. `map` is the irradiance map, if any. */
export function defineEnvironment(defines: NodeMaterialDefines, map: BaseTexture | null | undefined): void {
    // PBRMaterial's default, which the PBR block lacks: a rough surface reflects some of the diffuse light.
    defines.setValue("MIX_IBL_RADIANCE_WITH_IRRADIANCE", true);
    defines.setValue("NOISE_IRRADIANCE_MAP", Boolean(map), true);
    defines.setValue("USEIRRADIANCEMAP", Boolean(map));
    defines.setValue("USE_IRRADIANCE_DOMINANT_DIRECTION", Boolean(map?._dominantDirection), true);
    if (map) defines.setValue("USESPHERICALFROMREFLECTIONMAP", false);
}

export function bindIrradianceMap(effect: Effect, map: BaseTexture): void {
    effect.setTexture("irradianceSampler", map);
    if (map._dominantDirection) effect.setVector3("vReflectionDominantDirection", map._dominantDirection);
}
