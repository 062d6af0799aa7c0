import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { DotBlock } from "@babylonjs/core/Materials/Node/Blocks/dotBlock.js";
import { LengthBlock } from "@babylonjs/core/Materials/Node/Blocks/lengthBlock.js";
import { LerpBlock } from "@babylonjs/core/Materials/Node/Blocks/lerpBlock.js";
import { MultiplyBlock } from "@babylonjs/core/Materials/Node/Blocks/multiplyBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { VectorMergerBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorMergerBlock.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { NoiseOptions } from "../../src/options/noiseOptions.js";
import { resolveNoiseOptions } from "../../src/options/optionTable.js";
import { ColorLUTBlock } from "../../blocks/colorLut/colorLutBlock.js";
import { type Feed, value, type Wire, wire } from "../../blocks/graphs/graphParts.js";
import { createMeshGraph } from "../../blocks/graphs/meshGraph.js";
import { createNoiseGraph } from "../../blocks/graphs/noiseGraph.js";
import type { SurfaceWires } from "../../blocks/graphs/shadingGraph.js";
import { NoiseBumpBlock } from "../../blocks/noiseBump/noiseBumpBlock.js";
import type { OctaveSumBlock } from "../../blocks/octaveSum/octaveSumBlock.js";
import type { SubbandSampleBlock } from "../../blocks/subbandSample/subbandSampleBlock.js";

/** What a ramp looks up: a position on it, and the variance that filtering took from that. */
type Field = Pick<OctaveSumBlock, "output" | "variance">;

/** What a recipe gives. With a `bump` the colour is lit by PBR; without one it is written as it is. */
type Look = Partial<Omit<SurfaceWires, "baseColor">> & { color: Wire };

/** A preset. Its lengths suit an object two units across. */
export interface Recipe {
    description: string;
    unlit?: boolean;
    create(kit: PresetKit): Look;
}

/** The options of one noise. A recipe always states its scales. */
type RecipeNoise = NoiseOptions & Required<Pick<NoiseOptions, "frequency" | "octaves" | "persistence">>;

/** How a ramp is looked up: the ColorLUT block's ports of these names, and whether it repeats past its ends. */
interface RampLookup {
    phase?: Feed;
    contrast?: Feed;
    repeat?: boolean;
}

/** Relief that is `height` times `gain` high, either on a surface of some `roughness` or `over` an earlier bump. */
type Relief = { height: number; gain: Feed } & ({ roughness: Feed } | { over: NoiseBumpBlock });

/** A ramp spans the noise from -3 to 3 standard deviations. */
const DEVIATIONS_PER_RAMP = 6;

// Stock blocks, as functions.
export const add = (left: Feed, right: Feed): Wire => wire(new AddBlock("add"), { left, right }).output;
export const multiply = (left: Feed, right: Feed): Wire => wire(new MultiplyBlock("multiply"), { left, right }).output;
export const mix = (left: Feed, right: Feed, gradient: Feed): Wire => wire(new LerpBlock("mix"), { left, right, gradient }).output;
export const dot = (left: Feed, right: Feed): Wire => wire(new DotBlock("dot"), { left, right }).output;

/** A noise with some of another added. Their removed variances add too, so a ramp over the two stays filtered. */
export function blend(base: Field, detail: OctaveSumBlock, { gain }: { gain: number }): Field {
    return {
        output: add(base.output, multiply(detail.value, gain / DEVIATIONS_PER_RAMP)),
        variance: add(base.variance, multiply(detail.variance, gain * gain)),
    };
}

/** Makes the blocks of one preset, at the user's scale and seed. */
export class PresetKit {
    readonly mesh = createMeshGraph();
    /** The InputBlocks that are meant to be turned. */
    readonly knobs: NodeMaterialBlock[] = [];

    constructor(
        readonly scale: number,
        private readonly seed: number | undefined,
        private readonly lit: boolean,
    ) {}

    /** A value for the artist to turn. */
    knob(name: string, initial: number | Color3, { min = 0, max = 1 } = {}): Wire {
        const output = value(name, initial);
        this.knobs.push(Object.assign(output.ownerBlock, { min, max, convertToLinearSpace: this.lit && initial instanceof Color3 }));
        return output;
    }

    /** A colour for the artist, in sRGB. */
    tint(name: string, hex: string): Wire {
        return this.knob(name, Color3.FromHexString(hex));
    }

    /** A noise. All have one seed, and so share their tiles; different frequencies make them independent. `ports` overrides values. */
    noise(name: string, options: RecipeNoise, ports?: Record<string, Wire>): OctaveSumBlock {
        const { scale, seed } = this;
        const drift = options.drift?.map((speed) => speed * scale);
        const period = (options.period ?? 0) * scale;
        const settings = {
            tiling: "wang",
            mapping: "projected",
            ...options,
            frequency: options.frequency / scale,
            seed,
            drift,
            period,
        } as const;
        return createNoiseGraph(resolveNoiseOptions(settings), `${name} `, ports);
    }

    /** Bends a noise's lookup by another noise. */
    warp(noise: OctaveSumBlock, { port, by, amount }: { port: "warpU" | "warpV"; by: OctaveSumBlock; amount: number }): void {
        wire(noise.subbands.sourceBlock as SubbandSampleBlock, { [port]: by.value, warp: amount * this.scale });
    }

    /** A filtered ramp. `stops` maps percentages to colours; alpha often carries a mask or a roughness. */
    ramp(
        name: string,
        { output, variance }: Field,
        stops: Record<number, string>,
        { phase, contrast, repeat }: RampLookup = {},
    ): ColorLUTBlock {
        return Object.assign(wire(new ColorLUTBlock(`${name} ramp`), { input: output, variance, phase, contrast }), {
            colors: Object.entries(stops).map(([at, color]) => ({ at: Number(at) / 100, color })),
            rampMode: repeat ? "repeat" : "clamp",
            convertToLinearSpace: this.lit,
        });
    }

    /** Relief from a noise. */
    bump(noise: OctaveSumBlock, relief: Relief): NoiseBumpBlock {
        return wire(new NoiseBumpBlock(), {
            gradient: noise.gradient,
            slopeVariance: noise.slopeVariance,
            height: multiply(relief.gain, relief.height * this.scale),
            roughness: "over" in relief ? relief.over.filteredRoughness : relief.roughness,
            worldNormal: "over" in relief ? relief.over.perturbedNormal : this.mesh.worldNormal,
        });
    }

    /** A surface without relief. */
    smooth({ roughness }: { roughness: Feed }): NoiseBumpBlock {
        return wire(new NoiseBumpBlock(), { roughness, worldNormal: this.mesh.worldNormal });
    }

    /** Distance along a direction of the mesh, none of whose parts is negative. Like the noise, it does not stretch with the mesh. */
    along(direction: { x?: number; y?: number; z?: number }): Wire {
        const [x, y, z] = [direction.x, direction.y, direction.z].map((gain = 0, axis) => {
            const vector = Vector4.FromArray([0, 1, 2, 3].map((i) => (i === axis ? gain / this.scale : 0)));
            const scaled = wire(new TransformBlock("axis"), { vector, transform: this.mesh.world });
            return wire(new LengthBlock("scaling"), { value: scaled.output }).output;
        });
        const distance = dot(this.mesh.position, wire(new VectorMergerBlock("direction"), { x, y, z }).xyzOut);
        // So it takes only one of WebGPU's sixteen varyings.
        distance.ownerBlock.target = NodeMaterialBlockTargets.Vertex;
        return distance;
    }
}
