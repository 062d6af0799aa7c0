import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { ReflectionBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/reflectionBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { floatAt } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";
import { type ShaderHost, vector } from "../common/shaderHost.js";
import glsl from "../../src/bump/noiseBump.glsl";
import wgsl from "../../src/bump/noiseBump.wgsl";

/** The relief while `height` is unwired. */
export const DEFAULT_HEIGHT = 0.01;

/**
 * Turns a noise's gradient into a normal and a roughness for PBR. It is a block of its own so that a ramp over the same noise can
 * drive `height`. To layer bumps, wire one's outputs to the next one's `worldNormal` and `roughness`.
 */
export class NoiseBumpBlock extends NoiseBlock {
    /** An OctaveSum's `gradient`. Unwired, the normal stays as it is. */
    readonly gradient = this.addInput("gradient", Types.Vector3);
    /** An OctaveSum's `slopeVariance`. Default 0. */
    readonly slopeVariance = this.addInput("slopeVariance");
    /** Height of the relief, in world units per standard deviation. Default 0.01. */
    readonly height = this.addInput("height");
    /** Roughness of the surface between the bumps. Default 0.6. */
    readonly roughness = this.addInput("roughness");
    /** Default: the normal of a rigid mesh. Wire it for bones and morphs. A mesh without normals is flat-shaded. */
    readonly worldNormal = this.addInput("worldNormal", Types.Vector4, Types.Vector3);

    /** For PBR's `perturbedNormal`, or a light block's `worldNormal`. */
    readonly perturbedNormal = this.addOutput("perturbedNormal", Types.Vector4);
    /** `roughness`, widened by the bumps that are too small to see. */
    readonly filteredRoughness = this.addOutput("filteredRoughness");

    constructor(name = "NoiseBump") {
        super(name);
    }

    override getClassName(): string {
        return "NoiseBumpBlock";
    }

    /** Bumps need irradiance per pixel, where Babylon's WGSL names the reflection's matrix without `uniforms.`. This declares that name. */
    protected override _buildBlock(state: NodeMaterialBuildState): this {
        const reflection = state.sharedData.nodeMaterial.getBlockByPredicate((block) => block.getClassName() === "ReflectionBlock");
        const matrix = (reflection as ReflectionBlock | null)?._reflectionMatrixName;
        const alias = `let ${matrix} = uniforms.${matrix};\n`;
        if (
            matrix &&
            state.uniforms.includes(matrix) &&
            state.shaderLanguage === ShaderLanguage.WGSL &&
            !state.compilationString.includes(alias)
        ) {
            state.compilationString += alias;
        }
        return super._buildBlock(state);
    }

    /** @internal */
    emit(host: ShaderHost): void {
        const { suffix } = host;
        host.include(suffix, [{ glsl, wgsl }], { VERTEX: host.vertex });
        const normal = host.declare(
            "vec3",
            "normal",
            this.worldNormal.isConnected ? `${host.read(this.worldNormal)}.xyz` : host.geometry("normal"),
        );
        const isChained = this.worldNormal.sourceBlock instanceof NoiseBumpBlock;
        if (!host.vertex && !isChained)
            host.line(`#ifndef NORMAL\n${normal} = noiseFaceNormal${suffix}(${host.geometry("toEye")});\n#endif`);

        const height = floatAt(host, this.height, DEFAULT_HEIGHT);
        const gradient = this.gradient.isConnected ? host.read(this.gradient) : vector(host, 3, "0.0");
        host.write(this.perturbedNormal, `noisePerturb${suffix}(${normal}, ${gradient}, ${height})`);
        host.write(
            this.filteredRoughness,
            `noiseRoughen${suffix}(${floatAt(host, this.roughness)}, ${floatAt(host, this.slopeVariance)}, ${height})`,
        );
    }
}

registerBlock(NoiseBumpBlock, []);
