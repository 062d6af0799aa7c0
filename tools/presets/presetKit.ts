import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { DotBlock } from "@babylonjs/core/Materials/Node/Blocks/dotBlock.js";
import { LengthBlock } from "@babylonjs/core/Materials/Node/Blocks/lengthBlock.js";
import { LerpBlock } from "@babylonjs/core/Materials/Node/Blocks/lerpBlock.js";
import { MultiplyBlock } from "@babylonjs/core/Materials/Node/Blocks/multiplyBlock.js";
import { SubtractBlock } from "@babylonjs/core/Materials/Node/Blocks/subtractBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { VectorMergerBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorMergerBlock.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import type { NoiseOptions, ResolvedNoiseOptions } from "../../src/options/noiseOptions.js";
import { resolveNoiseOptions } from "../../src/options/optionTable.js";
import { ColorLUTBlock } from "../../blocks/colorLut/colorLutBlock.js";
import { type Feed, value, type Wire, wire } from "../../blocks/graphs/graphParts.js";
import { createMeshGraph } from "../../blocks/graphs/meshGraph.js";
import { configure, createNoiseGraph } from "../../blocks/graphs/noiseGraph.js";
import type { SurfaceWires } from "../../blocks/graphs/shadingGraph.js";
import { NoiseBumpBlock } from "../../blocks/noiseBump/noiseBumpBlock.js";
import { OctaveSumBlock } from "../../blocks/octaveSum/octaveSumBlock.js";
import { SubbandSampleBlock } from "../../blocks/subbandSample/subbandSampleBlock.js";

/** What a ramp looks up: a position on it, the variance that filtering took from that, and the histogram of its main noise. */
type Field = Pick<OctaveSumBlock, "output" | "variance" | "histogram">;

/** What a recipe gives. With a `bump` the colour is lit by PBR; without one it is written as it is. `glow` is emitted. */
type Look = Partial<Omit<SurfaceWires, "baseColor">> & { color: Wire; glow?: Wire };

/** A preset. Its lengths suit an object two units across. */
export interface Recipe {
    description: string;
    unlit?: boolean;
    create(kit: PresetKit): Look;
}

/** The options of one noise. A recipe always states its scales. Those under `solid` replace the others in a solid. */
type RecipeNoise = NoiseOptions & Required<Pick<NoiseOptions, "frequency" | "octaves" | "persistence">> & { solid?: NoiseOptions };

/** What all noises of a preset share. */
type Layout = Pick<ResolvedNoiseOptions, "seed" | "mapping" | "anchor" | "vary">;

/** A vector by its parts. One that is left out is 0. */
type Parts = Partial<Record<"x" | "y" | "z", number>>;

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

/** How fast a noise that is drawn out into sheets still changes within one, so that a face along them is not blank. */
const WITHIN_SHEET = 0.15;

const toVector = ({ x = 0, y = 0, z = 0 }: Parts): Vector3 => new Vector3(x, y, z);
const sampleOf = (noise: OctaveSumBlock): SubbandSampleBlock => noise.subbands.sourceBlock as SubbandSampleBlock;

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
        histogram: base.histogram,
    };
}

/** Makes the blocks of one preset, at the user's scale and in their layout. */
export class PresetKit {
    readonly mesh = createMeshGraph();
    /** The InputBlocks that are meant to be turned. */
    readonly knobs: NodeMaterialBlock[] = [];
    readonly isSolid: boolean;
    /** Lies as the noises do, and tells their point and variant. It is in the graph only if one of those is read. */
    private readonly place: SubbandSampleBlock;

    constructor(
        readonly scale: number,
        private readonly layout: Layout,
        private readonly lit: boolean,
    ) {
        this.isSolid = layout.mapping === "solid";
        this.place = configure(new SubbandSampleBlock("place"), resolveNoiseOptions(layout));
    }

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
    noise(name: string, { solid, ...flat }: RecipeNoise, ports?: Record<string, Wire>): OctaveSumBlock {
        const { scale, layout } = this;
        const tiling = flat.basis ? undefined : ("wang" as const);
        const options = this.isSolid ? { ...flat, ...solid } : { tiling, ...flat };
        const drift = options.drift?.map((speed) => speed * scale);
        const period = (options.period ?? 0) * scale;
        const settings = resolveNoiseOptions({ ...options, ...layout, frequency: options.frequency / scale, drift, period });
        return createNoiseGraph(settings, `${name} `, ports);
    }

    /** Saves reading a noise where a mask hides it, which is where `shown` is 0. */
    skipHidden(noise: OctaveSumBlock, { shown }: { shown: Wire }): void {
        wire(noise, { needed: shown });
    }

    /** A noise once more, for relief that shows only in places. Elsewhere its slopes, which cost as much as its value, are not read. */
    slopesOf(noise: OctaveSumBlock, { shown }: { shown: Wire }): OctaveSumBlock {
        const slopes = Object.assign(new OctaveSumBlock(`${noise.name} for relief`), { shape: noise.shape });
        noise.inputs.forEach((port, i) => port.connectedPoint?.connectTo(slopes.inputs[i]));
        return wire(slopes, { needed: shown });
    }

    /** Bends a noise's lookup by another noise. */
    warp(noise: OctaveSumBlock, { port, by, amount }: { port: "warpU" | "warpV"; by: OctaveSumBlock; amount: number }): void {
        wire(sampleOf(noise), { [port]: by.value, warp: amount * this.scale });
    }

    /**
     * Draws a solid's streaks along x out into slanting sheets, so that a face across them shows lines too, and no end grain.
     * @param sway Bends the sheets, as `warp` does.
     */
    laminate(noise: OctaveSumBlock, { sway }: { sway?: Wire } = {}): void {
        const depth = this.along({ z: 1 });
        wire(sampleOf(noise), { warpV: sway ? add(depth, sway) : depth, warpW: multiply(depth, WITHIN_SHEET - 1), warp: this.scale });
    }

    /** A filtered ramp. `stops` maps percentages to colours; alpha often carries a mask or a roughness. */
    ramp(
        name: string,
        { output, variance, histogram }: Field,
        stops: Record<number, string>,
        { phase, contrast, repeat }: RampLookup = {},
    ): ColorLUTBlock {
        const isGaussian = !(histogram.ownerBlock as OctaveSumBlock).planForRamp();
        const feeds = { input: output, variance, phase, contrast, histogram: !isGaussian && histogram };
        return Object.assign(wire(new ColorLUTBlock(`${name} ramp`), feeds), {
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

    /** Under `vary`, moves a ramp's phase on by a share of a turn that differs for each mesh and instance. */
    varied(phase: Wire): Wire {
        return this.layout.vary ? add(phase, dot(this.place.variant, Vector3.Right())) : phase;
    }

    /** Distance from a line that runs along x, `through` a point, and `leans` by so much a unit. `vary` moves it by up to `wander`. */
    around({ through, leans, wander }: Record<"through" | "leans" | "wander", Parts>): Wire {
        const { variant } = this.place;
        const [x, y] = (["y", "z"] as const).map((axis) => {
            const offset = add(this.along({ x: -toVector(leans)[axis], [axis]: 1 }), -toVector(through)[axis]);
            return this.layout.vary ? add(offset, dot(variant, toVector({ [axis]: -toVector(wander)[axis] }))) : offset;
        });
        return wire(new LengthBlock("radius"), { value: wire(new VectorMergerBlock("across"), { x, y }).xyOut }).output;
    }

    /** A position and UVs that run along two directions. Only their derivatives count, which give a tangent frame. */
    frame({ u, v }: Record<"u" | "v", Parts>): { worldPosition: Wire; uv: Wire } {
        const { world, worldPosition } = this.mesh;
        const merge = (x: Wire, y: Wire): Wire => wire(new VectorMergerBlock("across"), { x, y }).xyOut;
        if (this.layout.anchor === "mesh") return { worldPosition, uv: merge(this.along(u), this.along(v)) };
        // Measured from the mesh, since far from the world's origin a pixel's step is lost in rounding.
        const origin = wire(new TransformBlock("origin"), { vector: new Vector4(0, 0, 0, 1), transform: world });
        const near = wire(new SubtractBlock("from origin"), { left: worldPosition, right: origin.output });
        near.target = NodeMaterialBlockTargets.Vertex;
        const along = ({ x = 0, y = 0, z = 0 }: Parts): Wire => dot(near.output, new Vector4(x, y, z, 0));
        return { worldPosition: near.output, uv: merge(along(u), along(v)) };
    }

    /** A direction of the noise, in the world. */
    direction({ x = 0, y = 0, z = 0 }: Parts): Wire {
        const vector = value("direction", new Vector4(x, y, z, 0));
        if (this.layout.anchor === "world") return vector;
        const turned = wire(new TransformBlock("turned"), { vector, transform: this.mesh.world });
        // Or the whole matrix would take varyings.
        turned.target = NodeMaterialBlockTargets.Vertex;
        return turned.output;
    }

    /** Distance along a direction, whose parts only a solid allows to be negative. It lies as the noise does, and does not stretch. */
    along(direction: Parts): Wire {
        if (this.isSolid || this.layout.anchor === "world") return dot(this.place.point, toVector(direction).scale(1 / this.scale));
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
