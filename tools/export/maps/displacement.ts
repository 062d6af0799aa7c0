// glTF has no displacement, so the file gets the vertices where the graph puts them.
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { CustomBlock } from "@babylonjs/core/Materials/Node/Blocks/customBlock.js";
import { SubtractBlock } from "@babylonjs/core/Materials/Node/Blocks/subtractBlock.js";
import { VectorMergerBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorMergerBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { drawnPosition, posedPosition } from "../../../blocks/common/ports.js";
import { type Wire, wire } from "../../../blocks/graphs/graphParts.js";
import { createUnlitOutput } from "../../../blocks/graphs/shadingGraph.js";
import { feederOf, GraphCopy } from "../../bake/copyGraph.js";
import { drawStrips, type FlatMaterial, flattenGraph } from "../../bake/drawStrips.js";
import { ATLAS } from "../../bake/standIns.js";
import { type Copy, matrixAt } from "../scene/copies.js";
import { copyShape } from "./standIn.js";
import type { Surface } from "./surface.js";

/** Passes a vector on. WebGL draws no point whose size the vertex shader leaves unset. */
function withPointSize(input: Wire): Wire {
    const block = new CustomBlock("point size");
    block.options = {
        name: "point size",
        target: "Vertex",
        functionName: "noisePointSize",
        inParameters: [{ name: "input", type: "Vector3" }],
        outParameters: [{ name: "output", type: "Vector3" }],
        code: ["void noisePointSize(vec3 given, out vec3 passed) { gl_PointSize = 1.0; passed = given; }"],
    };
    input.connectTo(block.inputs[0]);
    return block.outputs[0];
}

/** The input by which a graph projects its vertices, if it has moved them. */
export function displacedPosition(material: NodeMaterial): Wire | undefined {
    const [drawn, posed] = [drawnPosition(material), posedPosition(material)];
    return posed && feederOf(drawn) !== posed ? drawn : undefined;
}

/** A material that draws each vertex as a point, whose colour is how far the graph moves it in the world. */
export function copyDisplacement(material: NodeMaterial, studio: Scene): FlatMaterial | undefined {
    const drawn = displacedPosition(material);
    if (!drawn) return undefined;
    const copy = new GraphCopy(studio);
    const xyzOf = (point: Wire): Wire =>
        wire(new VectorMergerBlock("point"), point.type === Types.Vector3 ? { xyzIn: point } : { xyzwIn: point }).xyzOut;
    const posed = copy.block(posedPosition(material)!.ownerBlock).outputs[0];
    const step = wire(new SubtractBlock("step"), { left: xyzOf(copy.feed(drawn)!), right: xyzOf(posed) });
    // The noise is filtered otherwise for a vertex than for a pixel.
    step.target = NodeMaterialBlockTargets.Vertex;
    const flat = flattenGraph(studio, createUnlitOutput(studio.getEngine().isWebGPU ? step.output : withPointSize(step.output)));
    flat.material.fillMode = Constants.MATERIAL_PointFillMode;
    return flat;
}

/**
 * How far a surface moves each of a copy's vertices, in the mesh's own space.
 * @param pause Gives way to the page, and throws if the export must stop.
 */
export async function measureDisplacement(surface: Surface, copy: Copy, pause: () => Promise<void>): Promise<Float32Array | undefined> {
    if (!surface.displacement) return undefined;
    const mesh = copyShape(surface, copy);
    const count = mesh.getTotalVertices();
    const size = Math.ceil(Math.sqrt(count));
    const texelOf = (vertex: number, axis: number): number => (axis ? size - 1 - Math.floor(vertex / size) : vertex % size);
    mesh.setVerticesData(
        ATLAS,
        new Float32Array(2 * count).map((_, i) => (texelOf(i >> 1, i & 1) + 0.5) / size),
        false,
        2,
    );

    const steps = new Float32Array(3 * count);
    const [step, toMesh] = [new Vector3(), new Matrix()] as const;
    await drawStrips(surface.displacement, { mesh, passes: [{ x: 0, y: 0 }] }, size, pause, (texels, row) => {
        for (let x = 0, vertex = row * size; x < size && vertex < count; x++, vertex++) {
            Vector3.TransformNormalToRef(step.fromArray(texels, 4 * x), matrixAt(copy, vertex).invertToRef(toMesh), step);
            if (Number.isFinite(step.length())) step.toArray(steps, 3 * vertex);
        }
    });
    mesh.dispose();
    return steps;
}
