import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { NodeMaterialConnectionPointDirection as Direction } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { compileBands } from "../../src/compile/compileNoise.js";
import { propertyOptions } from "../../src/options/optionTable.js";
import { createSpec, type SpecPart } from "../../src/plan/noiseSpec.js";
import { type Compiled, type Target, uvKind } from "../../src/shader/program.js";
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

    /** For an OctaveSum. */
    readonly subbands: NodeMaterialConnectionPoint = this.addLink("subbands", Direction.Output, SubbandSampleBlock, "SubbandSampleBlock");
    /** The first scale's subbands at 0°, 45°, 90° and 135°, over plain UVs, with no compensation or filter. */
    readonly bands = this.addOutput("bands", Types.Vector4);

    constructor(name = "SubbandSample") {
        super(name);
        this.addOptionPorts("SubbandSample", ["uv", "frequency", "period", "time", "speed", "loop", "drift", "warp", "warpU", "warpV"]);
    }

    override getClassName(): string {
        return "SubbandSampleBlock";
    }

    /** @internal */
    describe(wires: Wires): SpecPart {
        const { settings, params } = this.describeOptions(wires, "SubbandSample");
        const part = { settings, params: { ...params, warp: paramAt(wires, this.warp, UNWIRED_WARP) } };
        if (!this.uv.isConnected) return part;
        const input = inputOf(this.uv);
        const uvSet = UV_SETS.find((set) => input?.isAttribute && input.name === uvKind(set));
        if (uvSet) return { ...part, settings: { ...settings, mapping: "uv", uvSet } };
        return { ...part, coordinates: { code: wires.read(this.uv), dimensions: 2 } };
    }

    /** @internal */
    override compile(wires: Wires, target: Target): Compiled | undefined {
        return this.bands.hasEndpoints ? compileBands(createSpec(this.describe(wires)), target) : undefined;
    }
}

registerBlock(SubbandSampleBlock, propertyOptions("SubbandSample"));
