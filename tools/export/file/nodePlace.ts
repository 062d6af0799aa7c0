import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { GltfNode } from "./gltf.js";

/** Where a node is within its parent. */
export type Place = Required<Pick<GltfNode, "translation" | "rotation" | "scale">>;

/** Negates x, which takes a left-handed scene to glTF's right-handed one, and back. */
export const MIRROR = /* @__PURE__ */ Matrix.Scaling(-1, 1, 1);

export const mirrored = (matrix: Matrix): Matrix => MIRROR.multiply(matrix).multiply(MIRROR);

/** A matrix as a node holds it. */
export function toPlace(matrix: Matrix, isMirrored: boolean): Place {
    const [scale, rotation, translation] = [new Vector3(), new Quaternion(), new Vector3()] as const;
    (isMirrored ? mirrored(matrix) : matrix).decompose(scale, rotation, translation);
    return { translation: translation.asArray(), rotation: rotation.normalize().asArray(), scale: scale.asArray() };
}

/** A node's own position, rotation and scaling, which its animations replace one by one. */
export function placeOf({ position, rotation, rotationQuaternion, scaling }: TransformNode, isMirrored: boolean): Place {
    const { x, y, z, w } = (rotationQuaternion ?? Quaternion.FromEulerVector(rotation)).normalizeToNew();
    const sign = isMirrored ? -1 : 1;
    return { translation: [sign * position.x, position.y, position.z], rotation: [x, sign * y, sign * z, w], scale: scaling.asArray() };
}

/** One property of each of some places, as an accessor holds them. */
export const listOf = (places: Place[], key: keyof Place): Float32Array => Float32Array.from(places.flatMap((place) => place[key]));
