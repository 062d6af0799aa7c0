// Babylon's exporter reads a node's position, rotation and scaling, and its parent only if that is no bone.
import type { Bone } from "@babylonjs/core/Bones/bone.js";
import { Matrix, Quaternion } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { Node } from "@babylonjs/core/node.js";

/** Where a node really is. */
export interface Placing {
    /** Within its parent. */
    place: Matrix;
    /** The node of the bone that it is attached to, which becomes its parent. */
    joint?: TransformNode;
}

/** Matrices that differ by no more than this are one but for rounding. */
const ROUNDING = 1e-4;

/** The bone that a node is attached to. */
export const boneOf = ({ parent }: Node): Bone | undefined => (parent?.getClassName() === "Bone" ? (parent as Bone) : undefined);

const mayDiffer = (node: TransformNode): boolean => node.isUsingPivotMatrix() || node.isWorldMatrixFrozen || node.billboardMode !== 0;

/** Finds the nodes that the exporter would put elsewhere. */
export function readPlacings(nodes: Set<Node>): Map<Node, Placing> {
    const placings = new Map<Node, Placing>();
    for (const node of nodes) {
        const bone = boneOf(node);
        if (!(node instanceof TransformNode) || !(bone || mayDiffer(node))) continue;
        bone?.getSkeleton().prepare(true);
        const joint = bone?.getTransformNode() ?? undefined;
        const parent = (bone ? joint : node.parent)?.computeWorldMatrix(true) ?? Matrix.Identity();
        const place = node.computeWorldMatrix(true).multiply(Matrix.Invert(parent));
        const said = Matrix.Compose(node.scaling, node.rotationQuaternion ?? Quaternion.FromEulerVector(node.rotation), node.position);
        if (parent.determinant() && (bone || !place.equalsWithEpsilon(said, ROUNDING))) placings.set(node, { place, joint });
    }
    return placings;
}
