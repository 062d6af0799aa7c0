import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets as Targets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { compileWeldedNormal } from "../../src/bump/compileWeldedNormal.js";
import { type Compiled, DescriptionError, type Target } from "../../src/shader/program.js";
import { NoiseBlock } from "../common/noiseBlock.js";
import type { Wires } from "../common/ports.js";
import { registerBlock } from "../common/registerBlock.js";

/**
 * The direction in which to displace a vertex. At a hard edge several vertices share a point and differ in their normals; this gives
 * them all one, so that the faces stay joined.
 */
export class WeldedNormalBlock extends NoiseBlock {
    /** The vertex's normal in object space. Required. */
    readonly normal = this.addInput("normal", Types.Vector3);
    /** That normal, or at a hard edge the mean of those that meet there. */
    readonly welded = this.addOutput("welded", Types.Vector3);

    constructor(name = "WeldedNormal") {
        super(name);
    }

    /** Stock blocks of the vertex stage accept no wire from a block that might be the fragment stage's. */
    override get target(): Targets {
        return Targets.Neutral;
    }

    override set target(_ignored: Targets) {}

    override getClassName(): string {
        return "WeldedNormalBlock";
    }

    /** @internal */
    override compile(wires: Wires, target: Target): Compiled {
        if (!this.normal.isConnected) throw new DescriptionError('has no normal. Connect the mesh\'s to its "normal" input.');
        return compileWeldedNormal(wires.read(this.normal), target);
    }
}

registerBlock(WeldedNormalBlock, []);
