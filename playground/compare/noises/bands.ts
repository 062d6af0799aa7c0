import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { attribute, createGreyMaterial, listOctaves, type NoiseSettings } from "./graph.js";

/** One octave of a 2D noise: the shader function `<name>Band(p, dx, dy, filterWidth)`, of variance 1. */
export interface Band {
    name: string;
    glsl: string;
    wgsl: string;
    /** The length of one wavelength in the function's own units. */
    wavelength: number;
    /** Bound as `peerTexture`, set to repeat, and freed with the material. */
    texture?: RawTexture;
}

/** Sums a band over octaves, unrolled and with every setting a constant, which is the fastest form a peer can have. */
class BandSumBlock extends NodeMaterialBlock {
    constructor(
        private readonly band: Band,
        private readonly settings: NoiseSettings,
    ) {
        super(band.name, NodeMaterialBlockTargets.Fragment);
        this.registerInput("uv", Types.Vector2).registerOutput("output", Types.Float);
    }

    override bind(effect: Effect): void {
        effect.setTexture("peerTexture", this.band.texture!);
    }

    protected override _buildBlock(state: NodeMaterialBuildState): this {
        const { band, settings } = this;
        const wgsl = state.shaderLanguage === ShaderLanguage.WGSL;
        if (band.texture) {
            state._emit2DSampler("peerTexture");
            state.sharedData.bindableBlocks.push(this);
        }
        state._emitFunction(band.name, wgsl ? band.wgsl : band.glsl, "");
        const uv = this.inputs[0].associatedVariableName;
        const [dx, dy] = wgsl ? ["dpdx", "dpdy"] : ["dFdx", "dFdy"];
        const float = (value: number): string => value.toExponential();
        const terms = listOctaves(settings).map(({ frequency, amplitude }, k) => {
            const scale = float(frequency * band.wavelength);
            // The shift keeps the octaves, which share one pattern, from lining up at the origin.
            const at = `${uv} * ${scale} + ${float(k * 37.3)}, ${dx}(${uv}) * ${scale}, ${dy}(${uv}) * ${scale}`;
            return `${float(amplitude / 6)} * ${band.name}Band(${at}, ${float(settings.filterWidth)})`;
        });
        state.compilationString += `${state._declareOutput(this.outputs[0])} = 0.5 + ${terms.join(" + ")};\n`;
        return this;
    }
}

/** A grey material that sums `band` over octaves of the mesh's UVs. */
export function createBandMaterial(scene: Scene, band: Band, settings: NoiseSettings): NodeMaterial {
    const block = new BandSumBlock(band, settings);
    attribute("uv").connectTo(block.inputs[0]);
    const material = createGreyMaterial(band.name, scene, block.outputs[0]);
    const { texture } = band;
    if (texture) {
        texture.wrapU = texture.wrapV = Texture.WRAP_ADDRESSMODE;
        texture.anisotropicFilteringLevel = texture.noMipmap ? 1 : 16;
        material.onDisposeObservable.add(() => texture.dispose());
    }
    return material;
}
