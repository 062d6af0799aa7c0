import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import type { OpenPBRMaterial } from "@babylonjs/core/Materials/PBR/openpbrMaterial.js";
import type { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { copyMaterial } from "../../../compat/copyMaterial.js";
import { addNoiseLayer, getNoiseLayers } from "../../../layers/addNoiseLayer.js";
import { kindOf } from "../../../layers/materialKinds.js";
import { resolveLayer } from "../../../src/layers/resolveLayer.js";
import type { FlatMaterial } from "../../bake/drawStrips.js";
import { AXES, type Dependence } from "../scene/looks.js";
import { ChannelPlugin, PLUGIN_CHANNELS } from "./channelPlugin.js";
import type { Surface } from "./surface.js";

/** Settings that depend on the view or the scene, or change what is drawn where. A copy takes those that its class has. */
const FOR_BAKING = {
    alphaMode: Constants.ALPHA_DISABLE,
    // Before backFaceCulling, which it sets.
    doubleSided: false,
    backFaceCulling: false,
    disableColorWrite: false,
    emissiveFresnelParameters: null,
    environmentTexture: null,
    fillMode: Constants.MATERIAL_TriangleFillMode,
    forceNormalForward: false,
    lightmapTexture: null,
    needDepthPrePass: false,
    opacityFresnelParameters: null,
    reflectionTexture: null,
    refractionTexture: null,
    separateCullingPass: false,
    twoSidedLighting: false,
    useAlphaFresnel: false,
    useLinearAlphaFresnel: false,
    useLogarithmicDepth: false,
    useParallax: false,
};

function dependenceOf(material: Material): Dependence {
    const layers = getNoiseLayers(material).map(({ options }) => resolveLayer(options));
    const masks = layers.flatMap(({ masks }) => masks);
    const isAnchored = layers.some(({ noise }) => noise.anchor === "world");
    const height = masks.some(({ by }) => by === "height");
    return {
        variant: layers.some(({ noise }) => noise.vary),
        directions: masks.flatMap((mask) => (mask.by === "facing" ? [mask.direction] : [])),
        positions: isAnchored ? AXES : height ? [AXES[1]] : [],
    };
}

/** Most materials do not, which saves a draw of every texel. */
function mayGlow(material: Material): boolean {
    const layers = getNoiseLayers(material).map(({ options }) => resolveLayer(options));
    const { emissiveColor, emissionColor } = material as Partial<
        Pick<PBRMaterial, "emissiveColor"> & Pick<OpenPBRMaterial, "emissionColor">
    >;
    // A StandardMaterial's map glows even where its colour is black.
    const glows = (emissiveColor ?? emissionColor)?.asArray().some(Boolean) || kindOf(material) === "standard";
    return glows || layers.some(({ emissive }) => emissive !== undefined);
}

function copyWithLayers(material: Material, studio: Scene): Material {
    const copy = copyMaterial(material, studio);
    const [from, to] = [material, copy] as Partial<Pick<PBRMaterial, "detailMap">>[];
    if (from.detailMap?.isEnabled) SerializationHelper.Instanciate(() => to.detailMap, from.detailMap);
    const settings: Record<string, unknown> = { ...FOR_BAKING };
    if (material.needAlphaTesting()) {
        // The map keeps the alpha itself, so that the viewer cuts along a smooth line.
        Object.assign(settings, {
            transparencyMode: Material.MATERIAL_ALPHATESTANDBLEND,
            alphaCutOff: 0,
            useAlphaFromDiffuseTexture: true,
        });
    }
    for (const [name, value] of Object.entries(settings)) if (name in copy) Reflect.set(copy, name, value);
    // A preset without a scale would be fitted to the meshes that the copy has.
    for (const { options } of getNoiseLayers(material)) addNoiseLayer(copy, options.preset ? { scale: 1, ...options } : options);
    return copy;
}

/** Copies a material and its layers into a studio. */
export function copyLayeredSurface(material: Material, studio: Scene): Surface {
    const { unlit, disableLighting, alphaCutOff = 0 } = material as Partial<Pick<PBRMaterial, "unlit" | "disableLighting" | "alphaCutOff">>;
    const isStandard = kindOf(material) === "standard";
    const isUnlit = Boolean(isStandard ? disableLighting : unlit);
    // A light that gives nothing leaves the emission alone, and still has StandardMaterial read its normals and specular map.
    for (const light of studio.lights) {
        light.intensity = 0;
        light.specular.setAll(1);
    }
    const copy = copyWithLayers(material, studio);
    const plugin = Object.assign(new ChannelPlugin(copy), { isSelfLit: isStandard && isUnlit });
    let fault = "";
    copy.onError = (_, errors): string => (fault = errors);
    const flatten = (channel: number): FlatMaterial => ({
        material: copy,
        aim: (strip) => Object.assign(plugin, { strip, channel }),
        check(): void {
            if (fault) throw new Error(`Material ${JSON.stringify(material.name)} does not compile for a bake. ${fault}`);
        },
    });
    const names = PLUGIN_CHANNELS.filter((name) => name === "color" || (!isUnlit && (name !== "emission" || mayGlow(material))));
    return {
        material,
        studio,
        channels: Object.fromEntries(names.map((name) => [name, flatten(PLUGIN_CHANNELS.indexOf(name))])),
        gammaChannels: isStandard ? ["color", "emission"] : [],
        isUnlit,
        alphaCutOff,
        dependence: dependenceOf(material),
    };
}
