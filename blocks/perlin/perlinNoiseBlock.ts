import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialModes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialModes.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { compileNoise } from "../../src/compile/compileNoise.js";
import { createSpec } from "../../src/plan/noiseSpec.js";
import { type Compiled, DescriptionError, type Target } from "../../src/shader/program.js";
import { construct } from "../../src/shader/syntax.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import { optionParams, type Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";
import { attribute } from "../graphs/graphParts.js";

/**
 * Improved Perlin noise, for objects that should look carved from a solid. It has the feature size, contrast and outputs of an
 * OctaveSum, and needs no tile. Its filter is isotropic, so it blurs at grazing angles.
 */
export class PerlinNoiseBlock extends NoiseBlock {
    /** Picks the pattern. Default 1. */
    declare seed: number;
    /** Fades out the octaves that are too fine for a pixel. Default true. */
    declare frequencyClamping: boolean;

    /** The point in the solid; a Vector2 lies at z = 0. A material's first build wires the mesh's own position. */
    readonly position = this.addInput("position", Types.Vector3, Types.Vector4, Types.Vector2);
    /** Cycles per unit of `position` in the first octave. Default 4. */
    readonly frequency = this.addInput("frequency");
    /** 1 to 16; a fraction fades the last one in. Default 4. */
    readonly octaves = this.addInput("octaves");
    /** Amplitude of each octave over the one before. Default 0.5. */
    readonly persistence = this.addInput("persistence");
    /** Frequency of each octave over the one before. Default 2. */
    readonly lacunarity = this.addInput("lacunarity");
    /** Standard deviation of the filter that clamping imitates, in pixels. Default 0.6. */
    readonly filterWidth = this.addInput("filterWidth");
    /** Where the noise moves vertices, the distance between them, which stands in for the pixel. Default 0. */
    readonly spacing = this.addInput("spacing");

    /** `0.5 + value / 6`, for a ColorLUT. */
    readonly output = this.addOutput("output");
    /** The signed noise: mean 0 and standard deviation 1 before clamping. */
    readonly value = this.addOutput("value");
    /** The variance that clamping removed from `value`, 0 to 1. */
    readonly variance = this.addOutput("variance");

    constructor(name = "PerlinNoise") {
        super(name);
    }

    override getClassName(): string {
        return "PerlinNoiseBlock";
    }

    override autoConfigure(material: NodeMaterial): void {
        if (this.position.isConnected || material.mode !== NodeMaterialModes.Material) return;
        const existing = material.getInputBlockByPredicate((input) => input.isAttribute && input.name === "position");
        (existing?.output ?? attribute("position")).connectTo(this.position);
    }

    /** @internal */
    override compile(wires: Wires, target: Target): Compiled {
        const source = this.position.connectedPoint;
        if (!source) throw new DescriptionError('has no coordinates. Connect a position to its "position" input.');
        const given = wires.read(this.position);
        const spec = createSpec({
            coordinates: {
                code: source.type === Types.Vector2 ? construct(target.language, "vec3", given, 0) : `${given}.xyz`,
                dimensions: 3,
            },
            settings: { basis: "perlin", seed: this.seed, filter: this.frequencyClamping ? "isotropic" : "none" },
            params: optionParams(wires, [this.frequency, this.octaves, this.persistence, this.lacunarity, this.filterWidth, this.spacing]),
            wants: { variance: true },
        });
        return compileNoise(spec, target);
    }
}

registerBlock(PerlinNoiseBlock, ["seed"], {
    frequencyClamping: { kind: "boolean", description: "Fades out octaves too fine for a pixel", default: true },
});
