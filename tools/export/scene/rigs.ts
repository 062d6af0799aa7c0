// Skeletons whose bones have no transform nodes, as those of a .babylon file or made in code. Babylon's exporter drops them.
import type { Animation } from "@babylonjs/core/Animations/animation.js";
import type { Bone } from "@babylonjs/core/Bones/bone.js";
import type { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";

/** One bone. */
export interface Joint {
    name: string;
    /** In the rig's list, or -1. */
    parent: number;
    /** The number by which vertices name it, or -1. */
    index: number;
    place: Matrix;
    inverseBind: Matrix;
}

/** One joint's places during a clip. */
export interface Track {
    clip: string;
    joint: number;
    seconds: number[];
    places: Matrix[];
}

export interface Rig {
    joints: Joint[];
    tracks: Track[];
}

interface Clip {
    name: string;
    from: number;
    to: number;
    animationsOf(bone: Bone): Animation[];
}

/** The animation groups; and the skeleton's ranges, or without any, all the frames of its bones. */
function clipsOf(skeleton: Skeleton): Clip[] {
    const groups = skeleton.getScene().animationGroups.map(({ name, from, to, targetedAnimations }) => ({
        name,
        from,
        to,
        animationsOf: (bone: Bone) => targetedAnimations.filter(({ target }) => target === bone).map(({ animation }) => animation),
    }));
    const to = skeleton.bones.flatMap(({ animations }) => animations).reduce((last, next) => Math.max(last, next.getHighestFrame()), 0);
    const ranges = skeleton.getAnimationRanges().flatMap((range) => range ?? []);
    const own = ranges.length ? ranges : [{ name: skeleton.name, from: 0, to }];
    return [...groups, ...own.map(({ name, from, to }) => ({ name, from, to, animationsOf: (bone: Bone) => bone.animations }))];
}

/** A bone's place at a frame. The bone itself is not moved. */
function placeAt(bone: Bone, animations: Animation[], frame: number): Matrix {
    const [scaling, rotationQuaternion, position] = [new Vector3(), new Quaternion(), new Vector3()] as const;
    bone.getLocalMatrix().decompose(scaling, rotationQuaternion, position);
    const pose = { scaling, rotationQuaternion, position, rotation: rotationQuaternion.toEulerAngles() };
    for (const animation of animations) {
        const value: unknown = animation.evaluate(frame);
        if (value instanceof Matrix) return value.clone();
        const [property, axis] = animation.targetPropertyPath as [keyof typeof pose, string?];
        if (!(property in pose)) continue;
        Reflect.set(axis ? pose[property] : pose, axis ?? property, value);
        if (property === "rotation") pose.rotationQuaternion = Quaternion.FromEulerVector(pose.rotation);
    }
    return Matrix.Compose(pose.scaling, pose.rotationQuaternion, pose.position);
}

function readRig(skeleton: Skeleton, pose: Matrix): Rig {
    const { bones } = skeleton;
    const within = (bone: Bone, place: Matrix): Matrix => (bone.getParent() ? place.clone() : place.multiply(pose));
    const joints = bones.map((bone) => ({
        name: bone.name,
        parent: bones.indexOf(bone.getParent() as Bone),
        index: bone.getIndex(),
        place: within(bone, bone.getLocalMatrix()),
        inverseBind: bone.getAbsoluteInverseBindMatrix().clone(),
    }));
    const tracks = clipsOf(skeleton).flatMap(({ name, from, to, animationsOf }) =>
        bones.flatMap((bone, joint) => {
            const animations = animationsOf(bone).filter((animation) => animation.getKeys()?.length);
            if (!animations.length || !(to >= from)) return [];
            // Every frame, since glTF has no easing and cannot blend matrices.
            const frames = Array.from({ length: Math.ceil(to - from) + 1 }, (_, step) => Math.min(from + step, to));
            const seconds = frames.map((frame) => (frame - from) / animations[0].framePerSecond);
            return { clip: name, joint, seconds, places: frames.map((frame) => within(bone, placeAt(bone, animations, frame))) };
        }),
    );
    return { joints, tracks };
}

/** The rig of each mesh that has such a skeleton. */
export function readRigs(meshes: AbstractMesh[]): Map<AbstractMesh, Rig> {
    const rigs = new Map<AbstractMesh, Rig>();
    for (const mesh of meshes) {
        const { skeleton } = mesh;
        if (!skeleton || skeleton.bones.every((bone) => bone.getTransformNode()) || !mesh.isVerticesDataPresent("matricesWeights"))
            continue;
        rigs.set(mesh, readRig(skeleton, skeleton.needInitialSkinMatrix ? mesh.getPoseMatrix() : Matrix.Identity()));
    }
    return rigs;
}
