import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { NormalizeBlock } from "@babylonjs/core/Materials/Node/Blocks/normalizeBlock.js";
import { ScaleBlock } from "@babylonjs/core/Materials/Node/Blocks/scaleBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { VectorMergerBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorMergerBlock.js";
import { BonesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/bonesBlock.js";
import { InstancesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/instancesBlock.js";
import { MorphTargetsBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/morphTargetsBlock.js";
import { VertexOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/vertexOutputBlock.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector2, Vector3, Vector4 } from "@babylonjs/core/Maths/math.vector.js";
import { WeldedNormalBlock } from "../weldedNormal/weldedNormalBlock.js";
import { attribute, type Feed, system, value, type Wire, wire } from "./graphParts.js";

/** A mesh's vertices, after morphs, instances and bones. */
export interface MeshWires {
    /** At rest, in object space. */
    position: Wire;
    /** The same, after morphs. */
    morphedPosition: Wire;
    /** The color attribute after morphs, if it was asked for. */
    color?: Wire;
    /** The matrix of the mesh or instance, without bones. */
    world: Wire;
    worldPosition: Wire;
    worldNormal: Wire;
}

/** A value that is written into the shader. */
export function constant(name: string, initial: Exclude<Feed, Wire>): Wire {
    const output = value(name, initial);
    Object.assign(output.ownerBlock, { isConstant: true, visibleInInspector: false });
    return output;
}

/** The stock blocks that place a vertex. */
export function createMeshGraph({ vertexColors = false } = {}): MeshWires {
    const position = attribute("position");
    // Constants stand in for the attributes that nothing reads: each would take one of WebGPU's eight vertex buffers.
    const noUv = constant("no uv", Vector2.Zero());
    const morphs = wire(new MorphTargetsBlock("morph targets"), {
        position,
        normal: attribute("normal"),
        tangent: constant("no tangent", Vector4.Zero()),
        uv: noUv,
        uv2: noUv,
        color: vertexColors ? attribute("color") : constant("no color", new Color4()),
    });
    const [world0, world1, world2, world3] = [0, 1, 2, 3].map((column) => attribute(`world${column}`));
    const instances = wire(new InstancesBlock("instances"), { world0, world1, world2, world3, world: system("World") });
    const bones = wire(new BonesBlock("bones"), {
        matricesIndices: attribute("matricesIndices"),
        matricesWeights: attribute("matricesWeights"),
        matricesIndicesExtra: attribute("matricesIndicesExtra"),
        matricesWeightsExtra: attribute("matricesWeightsExtra"),
        world: instances.output,
    });
    // Keeps lighting finite on a mesh without normals, where NoiseBump supplies those of the faces.
    const trace = constant("trace", new Vector3(0, 1e-6, 0));
    const normal = wire(new AddBlock("nonzero normal"), { left: morphs.normalOutput, right: trace });
    const worldNormal = wire(new TransformBlock("world normal"), { vector: normal.output, transform: bones.output });
    worldNormal.transformAsDirection = true;
    return {
        position,
        morphedPosition: morphs.positionOutput,
        color: vertexColors ? morphs.colorOutput : undefined,
        world: instances.output,
        worldPosition: wire(new TransformBlock("world position"), { vector: morphs.positionOutput, transform: bones.output }).output,
        worldNormal: worldNormal.output,
    };
}

/** Moves a world position along its normal. */
export function displace({ worldPosition, worldNormal }: MeshWires, height: Wire): Wire {
    const direction = wire(new VectorMergerBlock("direction"), { xyzwIn: worldNormal, w: constant("zero", 0) });
    const unit = wire(new NormalizeBlock("unit normal"), { input: direction.xyzOut });
    const step = wire(new ScaleBlock("step"), { input: unit.output, factor: height });
    const offset = wire(new VectorMergerBlock("offset"), { xyzIn: step.output });
    return wire(new AddBlock("displaced position"), { left: worldPosition, right: offset.xyzw }).output;
}

/** The same wires, with a normal that is one for all vertices at a point. Displacing along it opens no cracks at hard edges. */
export function withWeldedNormal(mesh: MeshWires): MeshWires {
    const { vector, transform } = mesh.worldNormal.ownerBlock as TransformBlock;
    const { welded } = wire(new WeldedNormalBlock(), { normal: vector.connectedPoint as Wire });
    const worldNormal = wire(new TransformBlock("welded world normal"), { vector: welded, transform: transform.connectedPoint as Wire });
    worldNormal.transformAsDirection = true;
    return { ...mesh, worldNormal: worldNormal.output };
}

/** Projects a world position. */
export function createVertexOutput(worldPosition: Wire): VertexOutputBlock {
    const projected = wire(new TransformBlock("clip position"), { vector: worldPosition, transform: system("ViewProjection") });
    return wire(new VertexOutputBlock("vertex output"), { vector: projected.output });
}
