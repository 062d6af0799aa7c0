import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialTeleportInBlock } from "@babylonjs/core/Materials/Node/Blocks/Teleport/teleportInBlock.js";
import type { NodeMaterialTeleportOutBlock } from "@babylonjs/core/Materials/Node/Blocks/Teleport/teleportOutBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NoiseOptions } from "../../src/options/noiseOptions.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import type { ShaderHost } from "./shaderHost.js";
import { float } from "../../src/shader/template.js";

/** The output that feeds an input, seen through the editor's elbows and teleports, which only tidy a wire. */
export function sourceOf(port: NodeMaterialConnectionPoint): NodeMaterialConnectionPoint | null {
    const block = port.sourceBlock;
    const entry = block?.isTeleportOut
        ? (block as NodeMaterialTeleportOutBlock).entryPoint
        : block?.getClassName() === "ElbowBlock" && block;
    return entry ? sourceOf(entry.inputs[0]) : port.connectedPoint;
}

/** The inputs that an output feeds, seen the same way. */
export function targetsOf(port: NodeMaterialConnectionPoint): NodeMaterialConnectionPoint[] {
    return port.endpoints.flatMap((end) => {
        const block = end.ownerBlock;
        const exits = block.isTeleportIn
            ? (block as NodeMaterialTeleportInBlock).endpoints
            : block.getClassName() === "ElbowBlock" && [block];
        return exits ? exits.flatMap((exit) => targetsOf(exit.outputs[0])) : end;
    });
}

/** The InputBlock that feeds a port directly, if any. */
export function inputOf(port: NodeMaterialConnectionPoint): InputBlock | undefined {
    const block = sourceOf(port)?.ownerBlock;
    return block?.isInput ? (block as InputBlock) : undefined;
}

/** Whether the CPU can read these ports' values: each is unwired, or wired straight to a plain value. */
export function areKnown(...ports: (NodeMaterialConnectionPoint | undefined)[]): boolean {
    return ports.every((port) => !port?.isConnected || (inputOf(port)?.isUniform && !inputOf(port)?.isSystemValue));
}

/** The value of a known port, in double precision. Nothing if it is unwired. */
export function knownValue<T>(port: NodeMaterialConnectionPoint | undefined): T | undefined {
    const input = port && inputOf(port);
    return input && ((input.valueCallback?.() ?? input.value) as T);
}

/** An unwired port takes the default of the option that has its name. */
const defaultOf = (name: string): number => Number(NOISE_OPTIONS[name as keyof NoiseOptions]?.default ?? 0);

/** The value of a known float port. */
export function numberAt(port: NodeMaterialConnectionPoint): number {
    return knownValue<number>(port) ?? defaultOf(port.name);
}

/** The expression for a float port. */
export function floatAt(host: ShaderHost, port: NodeMaterialConnectionPoint, unwired = defaultOf(port.name)): string {
    return port.isConnected ? host.read(port) : float(unwired);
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
    const projection = material._vertexOutputNodes[0]?.inputs[0]?.sourceBlock;
    const [point, matrix] = projection?.getClassName() === "TransformBlock" ? projection.inputs : [];
    return matrix?.connectInputBlock?.systemValue === NodeMaterialSystemValues.ViewProjection ? point : undefined;
}
