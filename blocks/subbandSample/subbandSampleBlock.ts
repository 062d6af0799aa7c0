import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { compileSample, type SampleOutput } from "../../src/compile/compileNoise.js";
import { propertyOptions } from "../../src/options/optionTable.js";
import { isSolid } from "../../src/plan/noisePlan.js";
import { createSpec, type SpecPart } from "../../src/plan/noiseSpec.js";
import { type Compiled, DescriptionError, type Target, uvKind } from "../../src/shader/program.js";
import { NoiseBlock, type OptionPorts, type OptionProperties } from "../common/noiseBlock.js";
import { inputOf, paramAt, type Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";

/** While `warp` is unwired and `warpU` or `warpV` is not. */
const UNWIRED_WARP = 0.1;
const UV_SETS = [1, 2, 3, 4, 5, 6];

export interface SubbandSampleBlock extends OptionPorts<"SubbandSample">, OptionProperties<"SubbandSample"> {}

/**
 * The noise tiles, and the coordinates and the moment at which they are read. Rebuild the material after changing a property.
 * It wraps the fragment `subbandSample`.
 */
export class SubbandSampleBlock extends NoiseBlock {
    /** Coordinates, used as they are. A UV attribute wired straight in is compensated like the mesh's own. */
    readonly uv = this.addInput("uv", Types.Vector2);
    /** Displaces the lookup along U, times `warp` (0.1 if unwired). An OctaveSum's `value` brings its gradient and removed variance along. */
    readonly warpU = this.addInput("warpU");
    /** The same along V. */
    readonly warpV = this.addInput("warpV");
    /** In a solid, `warpU` and `warpV` run along x and y, and this along z. */
    readonly warpW = this.addInput("warpW");
    /** A point in a solid noise, used as it is. Wiring it makes `mapping: "auto"` solid. */
    readonly position = this.addInput("position", Types.Vector3, Types.Vector4, Types.Color3);

    /** For an OctaveSum. */
    readonly subbands: NodeMaterialConnectionPoint = this.addLink("subbands", Direction.Output, SubbandSampleBlock, "SubbandSampleBlock");
    /** The first scale's subbands at 0°, 45°, 90° and 135°, over plain UVs, with no compensation or filter. */
    readonly bands = this.addOutput("bands", Types.Vector4);
    /** The point at which a solid noise is read, by `anchor` and `units`: for rings and layers that must lie as the noise does. */
    readonly point = this.addOutput("point", Types.Vector3);
    /** Under `vary`, three numbers from 0 to 1 that differ for each mesh and instance. Else zeros. */
    readonly variant = this.addOutput("variant", Types.Vector3);

    constructor(name = "SubbandSample") {
        super(name);
        const moment = ["time", "speed", "loop", "drift"];
        this.addOptionPorts("SubbandSample", ["uv", "frequency", "period", ...moment, "warp", "warpU", "warpV", "warpW", "position"]);
    }

    override getClassName(): string {
        return "SubbandSampleBlock";
    }

    /** @internal */
    describe(wires: Wires): SpecPart {
        const { settings, params } = this.describeOptions(wires, "SubbandSample");
        const part = { settings, params: { ...params, warp: paramAt(wires, this.warp, UNWIRED_WARP) } };
        if (this.position.isConnected) {
            if (this.uv.isConnected) throw new DescriptionError('has both "position" and "uv" wired; a noise takes one.');
            this.refuseBeside("position", ["uv", "projected"]);
            return {
                ...part,
                settings: { ...settings, mapping: "solid" },
                coordinates: { code: `${wires.read(this.position)}.xyz`, dimensions: 3 },
            };
        }
        if (this.warpW.isConnected) this.refuseBeside("warpW", ["auto", "uv", "projected"], []);
        if (!this.uv.isConnected) return part;
        this.refuseBeside("uv", ["solid"]);
        const input = inputOf(this.uv);
        const uvSet = UV_SETS.find((set) => input?.isAttribute && input.name === uvKind(set));
        if (uvSet) return { ...part, settings: { ...settings, mapping: "uv", uvSet } };
        return { ...part, coordinates: { code: wires.read(this.uv), dimensions: 2 } };
    }

    /** @internal */
    override compile(wires: Wires, target: Target): Compiled | undefined {
        const wanted = [this.bands, this.point, this.variant].filter((port) => port.hasEndpoints).map(({ name }) => name as SampleOutput);
        return wanted.length > 0 ? compileSample(createSpec(this.describe(wires)), wanted, target) : undefined;
    }

    /** @internal */
    get isSolid(): boolean {
        return isSolid(this) || this.position.isConnected;
    }

    /** @internal The inputs that displace the lookup. */
    get warpPorts(): NodeMaterialConnectionPoint[] {
        return [this.warpU, this.warpV, this.warpW];
    }

    /** Throws if an input that is wired cannot work with the block's mapping or anchor. */
    private refuseBeside(port: string, mappings: string[], anchors = ["world"]): void {
        const refuse = (option: string, value: string): never => {
            throw new DescriptionError(`has "${port}" wired, which does not work with "${option}": "${value}".`);
        };
        if (mappings.includes(this.mapping)) refuse("mapping", this.mapping);
        if (anchors.includes(this.anchor)) refuse("anchor", this.anchor);
    }
}

registerBlock(SubbandSampleBlock, propertyOptions("SubbandSample"));
