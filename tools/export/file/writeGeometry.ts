import type { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { uvKind } from "../../../src/shader/program.js";
import { UV_SETS } from "../../bake/standIns.js";
import { gather, type Layout } from "../atlas/layout.js";
import { computeTangents } from "../atlas/tangents.js";
import type { Frames } from "../maps/tangentSpace.js";
import { type Attribute, type Part, TRIANGLES } from "../scene/shape.js";
import type { GlbFile } from "./glbFile.js";
import { type GltfMaterial, type Primitive, texturesOf, uvSetOf } from "./gltf.js";
import { mirror, pick, pickColors, pickSkin, toUnit } from "./vertexData.js";

/** How a part is written. */
export interface GeometryRequest {
    part: Part;
    layout: Layout & Partial<Frames>;
    material: GltfMaterial;
    /** Whether x is negated, which is how a left-handed scene becomes glTF's right-handed one. */
    isMirrored: boolean;
    /** 0 without a skin. */
    jointCount: number;
}

const VECTORS = { position: "POSITION", normal: "NORMAL", tangent: "TANGENT" };
/** One more would be the value that restarts a strip. */
const MAX_SHORT_INDEX = 65534;

/** Babylon lets a material choose its normal map's axes, and glTF does not. Tangents can say the same, so the relief stays upright. */
function tangentsForAxes({ part, layout, material: { normalTexture } }: GeometryRequest): Float32Array | undefined {
    const { attributes, mesh } = part.shape;
    if (!normalTexture || !attributes.normal || part.mode !== TRIANGLES) return undefined;
    const { invertNormalMapX, invertNormalMapY } = part.material as PBRMaterial;
    const isRightHanded = mesh.getScene().useRightHandedSystem;
    const signs = [Boolean(invertNormalMapX) !== isRightHanded, Boolean(invertNormalMapY) === isRightHanded].map((isSame) =>
        isSame ? 1 : -1,
    );
    if (!signs.includes(-1)) return undefined;
    const scale = normalTexture.extensions?.KHR_texture_transform?.scale ?? [1, 1];
    const uvs = pick(attributes[uvKind(uvSetOf(normalTexture) + 1)], layout.sources, 2).map(
        (value, i) => value * signs[i & 1] * scale[i & 1],
    );
    return computeTangents(
        pick(attributes.position, layout.sources, 3),
        toUnit(pick(attributes.normal, layout.sources, 3), 3),
        uvs,
        layout.indices,
    );
}

/** The arrays of a shape or of a morph target, by glTF's names. */
function readArrays(from: Record<string, Attribute>, { part, layout, isMirrored }: GeometryRequest): Record<string, Attribute> {
    const { sources, atlas, steps } = layout;
    const arrays: Record<string, Attribute> = {};
    for (const [kind, name] of Object.entries(VECTORS)) {
        if (!from[kind] || (kind === "tangent" && (atlas || !part.shape.attributes.normal))) continue;
        const size = kind === "tangent" && from === part.shape.attributes ? 4 : 3;
        const data = pick(from[kind], sources, size);
        if (kind !== "position") toUnit(data, size);
        else if (steps) gather(steps, 3, sources).forEach((step, i) => (data[i] += step));
        arrays[name] = { data: isMirrored ? mirror(data, size) : data, size };
    }
    // A bake holds the colours already.
    if (from.color && !atlas) arrays.COLOR_0 = pickColors(from.color, part, sources);
    for (const set of atlas ? [] : UV_SETS) {
        if (from[uvKind(set)]) arrays[`TEXCOORD_${set - 1}`] = { data: pick(from[uvKind(set)], sources, 2), size: 2 };
    }
    return arrays;
}

/** Adds a part's vertices, indices and morph targets. */
export function writeGeometry(file: GlbFile, request: GeometryRequest): Omit<Primitive, "material"> {
    const { part, layout, material, isMirrored, jointCount } = request;
    const { sources, atlas } = layout;
    const { attributes: own, morphs } = part.shape;
    const arrays = readArrays(own, request);
    const tangents = atlas ? material.normalTexture && layout.tangents?.slice() : !own.tangent && tangentsForAxes(request);
    if (tangents) arrays.TANGENT = { data: isMirrored ? mirror(tangents, 4) : tangents, size: 4 };
    if (atlas) arrays.TEXCOORD_0 = { data: atlas, size: 2 };
    // Sets are numbered without gaps, and a texture's must be there.
    const lastSet = Math.max(
        ...texturesOf(material).map(uvSetOf),
        UV_SETS.findLastIndex((set) => arrays[`TEXCOORD_${set - 1}`]),
    );
    for (let set = 0; set <= lastSet; set++)
        arrays[`TEXCOORD_${set}`] ??= { data: pick(own[uvKind(atlas ? set : set + 1)], sources, 2), size: 2 };

    const addAll = (named: Record<string, Attribute>): Record<string, number> =>
        Object.fromEntries(
            Object.entries(named).map(([name, { data, size }]) => [name, file.addAccessor(data, size, "vertices", name === "POSITION")]),
        );
    const attributes = addAll(arrays);
    for (const [set, { joints, weights }] of (jointCount ? pickSkin(part, sources, jointCount) : []).entries()) {
        attributes[`JOINTS_${set}`] = file.addAccessor(joints, 4, "vertices");
        attributes[`WEIGHTS_${set}`] = file.addAccessor(weights, 4, "vertices");
    }
    const targets = morphs.map((morph) => {
        const moved = readArrays({ position: own.position, ...morph.attributes }, request);
        for (const [name, { data, size }] of Object.entries(moved)) {
            const base = arrays[name];
            for (let i = 0; i < data.length; i++) data[i] -= base.data[Math.floor(i / size) * base.size + (i % size)];
        }
        return addAll(moved);
    });

    // glTF's front faces run counter-clockwise.
    const isReversed = part.mode === TRIANGLES && part.facing < 0 !== isMirrored;
    const order = isReversed ? layout.indices.map((_, i, all) => all[i + [0, 1, -1][i % 3]]) : layout.indices;
    const indices = file.addAccessor(sources.length > MAX_SHORT_INDEX + 1 ? order : Uint16Array.from(order), 1, "indices");
    return { attributes, indices, mode: part.mode, targets: targets.length ? targets : undefined };
}
