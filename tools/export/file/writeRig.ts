import type { Rig, Track } from "../scene/rigs.js";
import type { GlbFile } from "./glbFile.js";
import type { GltfNode } from "./gltf.js";
import { listOf, mirrored, toPlace } from "./nodePlace.js";

function writeTrack(file: GlbFile, { clip, seconds, places }: Track, node: number, isMirrored: boolean): void {
    const animations = (file.json.animations ??= []);
    // A group's bones play with its other targets.
    if (!animations.some(({ name }) => name === clip)) animations.push({ name: clip, channels: [], samplers: [] });
    const { channels, samplers } = animations.find(({ name }) => name === clip)!;
    const input = file.addAccessor(Float32Array.from(seconds), 1, undefined, true);
    const keys = places.map((place) => toPlace(place, isMirrored));
    for (const path of ["translation", "rotation", "scale"] as const) {
        const output = file.addAccessor(listOf(keys, path), keys[0][path].length);
        channels.push({ sampler: samplers.push({ input, output }) - 1, target: { node, path } });
    }
}

/**
 * Adds a rig's joints, skin and animations below a mesh's node. Gives a new node for the mesh itself: glTF ignores the place of
 * a skinned one, and takes that of its joints.
 */
export function writeRig(file: GlbFile, parent: GltfNode, { joints, tracks }: Rig, isMirrored: boolean): GltfNode {
    const adopt = (node: GltfNode, child: number): number => (node.children ??= []).push(child);
    // A skin's joints need one root.
    const root: GltfNode = { name: `${parent.name ?? "mesh"} skeleton` };
    adopt(parent, file.add("nodes", root));
    const nodes: GltfNode[] = joints.map(({ name, place }) => ({ name, ...toPlace(place, isMirrored) }));
    const numbers = nodes.map((node) => file.add("nodes", node));
    joints.forEach((joint, i) => adopt(nodes[joint.parent] ?? root, numbers[i]));
    for (const track of tracks) writeTrack(file, track, numbers[track.joint], isMirrored);

    const named = joints.filter(({ index }) => index >= 0).sort((a, b) => a.index - b.index);
    const matrices = named.flatMap(({ inverseBind }) => [...(isMirrored ? mirrored(inverseBind) : inverseBind).asArray()]);
    // glTF wants each last row exact.
    const exact = Float32Array.from(matrices, (value, i) => (i % 4 === 3 ? Number(i % 16 === 15) : value));
    const skin = { joints: named.map((joint) => numbers[joints.indexOf(joint)]), inverseBindMatrices: file.addAccessor(exact, 16) };
    const skinned: GltfNode = { name: parent.name, skin: file.add("skins", skin) };
    adopt(parent, file.add("nodes", skinned));
    for (const { target } of (file.json.animations ?? []).flatMap(({ channels }) => channels)) {
        if (target.path === "weights" && file.json.nodes![target.node ?? -1] === parent) target.node = file.json.nodes!.length - 1;
    }
    return skinned;
}
