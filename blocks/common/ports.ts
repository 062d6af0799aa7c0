import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialTeleportInBlock } from "@babylonjs/core/Materials/Node/Blocks/Teleport/teleportInBlock.js";
import type { NodeMaterialTeleportOutBlock } from "@babylonjs/core/Materials/Node/Blocks/Teleport/teleportOutBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { firstVertexOutput } from "../../compat/materialBuild.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import type { OptionName } from "../../src/options/noiseOptions.js";
import { off, type Param } from "../../src/plan/param.js";

/** How a block's wires are named in the code that is being written. */
export interface Wires {
    /** The expression for a connected input, or for an output of a block upstream. */
    read(port: NodeMaterialConnectionPoint): string;
    /** The name of the texture that an ImageSourceBlock feeds to a port. */
    texture(port: NodeMaterialConnectionPoint): string;
}

const isElbow = (block: NodeMaterialBlock): boolean => block.getClassName() === "ElbowBlock";

/** The output that feeds an input, seen through the editor's elbows and teleports, which only tidy a wire. */
export function sourceOf(port: NodeMaterialConnectionPoint): NodeMaterialConnectionPoint | null {
    const block = port.sourceBlock;
    if (block && isElbow(block)) return sourceOf(block.inputs[0]);
    const entry = block?.isTeleportOut && (block as NodeMaterialTeleportOutBlock).entryPoint;
    return entry ? sourceOf(entry.input) : port.connectedPoint;
}

/** The inputs that an output feeds, seen the same way. */
export function targetsOf(port: NodeMaterialConnectionPoint): NodeMaterialConnectionPoint[] {
    return port.endpoints.flatMap((end) => {
        const block = end.ownerBlock;
        if (isElbow(block)) return targetsOf(block.outputs[0]);
        return block.isTeleportIn ? (block as NodeMaterialTeleportInBlock).endpoints.flatMap((exit) => targetsOf(exit.output)) : end;
    });
}

/** The InputBlock that feeds a port directly, if any. */
export function inputOf(port: NodeMaterialConnectionPoint): InputBlock | undefined {
    const block = sourceOf(port)?.ownerBlock;
    return block?.isInput ? (block as InputBlock) : undefined;
}

const valueIn = (input: InputBlock): unknown => input.valueCallback?.() ?? input.value;

/** The value of a float port that is wired straight to one. */
export function numberAt(port: NodeMaterialConnectionPoint): number | undefined {
    const input = inputOf(port);
    return input && (valueIn(input) as number);
}

/** The expression for a port, if it is wired. */
export function codeAt(wires: Wires, port: NodeMaterialConnectionPoint): string | undefined {
    return port.isConnected ? wires.read(port) : undefined;
}

/** A float or vector port as a parameter. It is live if it is wired straight to a plain value. */
export function paramAt<Value extends number | readonly number[]>(
    wires: Wires,
    port: NodeMaterialConnectionPoint,
    unwired: Value,
): Param<Value> {
    if (!port.isConnected) return off(unwired);
    const code = wires.read(port) + (port.connectedPoint?.type === Types.Vector2 ? ", 0.0" : "");
    const input = inputOf(port);
    if (!input?.isUniform || input.isSystemValue) return { kind: "computed", code };
    const read = typeof unwired === "number" ? () => valueIn(input) : () => (valueIn(input) as Vector2 | Vector3).asArray();
    return { kind: "live", code, read: read as () => Value };
}

/** Ports that are named after options, as parameters. Unwired, each takes its option's default. */
export function optionParams<Params>(wires: Wires, ports: NodeMaterialConnectionPoint[]): Params {
    const entries = ports.map((port) => {
        const option = NOISE_OPTIONS[port.name as OptionName] as (typeof NOISE_OPTIONS)[OptionName] | undefined;
        if (option?.kind !== "number" && option?.kind !== "vector") throw new Error(`The port "${port.name}" is no continuous option.`);
        // `time` has no default, and is 0 where only the clock runs.
        return [port.name, paramAt(wires, port, option.default ?? 0)];
    });
    return Object.fromEntries(entries) as Params;
}

/** Whether a block's result moves vertices. */
export function feedsVertexOutput(block: NodeMaterialBlock, seen = new Set<NodeMaterialBlock>()): boolean {
    if (seen.has(block)) return false;
    seen.add(block);
    const next = block.outputs.flatMap(targetsOf).map((port) => port.ownerBlock);
    return block.getClassName() === "VertexOutputBlock" || next.some((other) => feedsVertexOutput(other, seen));
}

/** The world position that a graph projects, after morphs, bones and displacement, if it has the usual form. */
export function drawnPosition(material: NodeMaterial): NodeMaterialConnectionPoint | undefined {
    const projection = firstVertexOutput(material)?.inputs[0]?.sourceBlock;
    const [point, matrix] = projection?.getClassName() === "TransformBlock" ? projection.inputs : [];
    return matrix?.connectInputBlock?.systemValue === NodeMaterialSystemValues.ViewProjection ? point : undefined;
}

function placesVertex(block: NodeMaterialBlock): boolean {
    if (block.getClassName() !== "TransformBlock") return false;
    const [point, matrix] = block.inputs;
    const isVertex = inputOf(point)?.name === "position" || sourceOf(point)?.name === "positionOutput";
    const placer = sourceOf(matrix)?.ownerBlock.getClassName();
    return (
        isVertex &&
        (placer === "BonesBlock" || placer === "InstancesBlock" || inputOf(matrix)?.systemValue === NodeMaterialSystemValues.World)
    );
}

/** The world position after morphs and bones and before any displacement, if a graph has the usual form. */
export function posedPosition(material: NodeMaterial): NodeMaterialConnectionPoint | undefined {
    return material.attachedBlocks.find((block) => placesVertex(block) && feedsVertexOutput(block))?.outputs[0];
}
