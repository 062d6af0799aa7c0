import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { MultiplyBlock } from "@babylonjs/core/Materials/Node/Blocks/multiplyBlock.js";
import { PBRMetallicRoughnessBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/pbrMetallicRoughnessBlock.js";
import { VectorMergerBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorMergerBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { NoiseBlock } from "../../blocks/common/noiseBlock.js";
import { attribute, type Feed, system, value, type Wire, wire } from "../../blocks/graphs/graphParts.js";
import { createUnlitOutput } from "../../blocks/graphs/shadingGraph.js";
import { DEFAULT_HEIGHT, NoiseBumpBlock } from "../../blocks/noiseBump/noiseBumpBlock.js";
import type { OctaveSumBlock } from "../../blocks/octaveSum/octaveSumBlock.js";
import { fragmentOutputsOf } from "../../compat/graphAccess.js";
import type { BakedMapName } from "./bakeOptions.js";
import { type GraphCopy, upstreamOf } from "./copyGraph.js";
import { ATLAS } from "./standIns.js";
import { TangentNormalBlock } from "./tangentNormalBlock.js";

/** Where a material's maps come from. */
export interface MapSources {
    output: FragmentOutputBlock;
    pbr?: PBRMetallicRoughnessBlock;
    /** The noise nearest to the output. */
    noise: OctaveSumBlock;
    /** The bumps that have a noise, last of a chain first. */
    bumps: { bump: NoiseBumpBlock; noise: OctaveSumBlock }[];
}

// A PerlinNoise block has the outputs that a bake reads of an OctaveSum.
export const isNoise = (block: NodeMaterialBlock): block is OctaveSumBlock => block instanceof NoiseBlock && "value" in block;

/** Finds them. Throws if the material is no graph of noise. */
export function findMapSources(material: NodeMaterial): MapSources {
    const output = fragmentOutputsOf(material).find((block) => block instanceof FragmentOutputBlock);
    const blocks = upstreamOf(output?.inputs ?? []);
    const noise = blocks.find(isNoise);
    if (!output || !noise || material.mode) {
        throw new Error(
            `Material ${JSON.stringify(material.name)} has no noise to bake: it must be a mesh's node material with an OctaveSum.`,
        );
    }
    const bumps = blocks
        .filter((block) => block instanceof NoiseBumpBlock)
        .flatMap((bump) =>
            upstreamOf([bump.gradient])
                .filter(isNoise)
                .slice(0, 1)
                .map((noise) => ({ bump, noise })),
        );
    return { output, noise, bumps, pbr: blocks.find((block) => block instanceof PBRMetallicRoughnessBlock) };
}

/** The place of a vertex in the image. */
export const atlasAttribute = (): Wire => new InputBlock(ATLAS, undefined, Types.Vector2).setAsAttribute().output;

const triple = (x: Feed, y: Feed, z: Feed): FragmentOutputBlock =>
    createUnlitOutput(wire(new VectorMergerBlock("map"), { x, y, z }).xyzOut);

/** For each map, the end of a graph that writes it. `relief` is the height for a graph without bumps. */
export const MAP_GRAPHS: Record<BakedMapName, (sources: MapSources, copy: GraphCopy, relief: number, mesh: Mesh) => FragmentOutputBlock> = {
    color({ output, pbr }, copy) {
        if (!pbr) return copy.block(output);
        const color = createUnlitOutput(copy.feed(pbr.baseColor) ?? value("white", 1), copy.feed(pbr.opacity) ?? copy.feed(output.a));
        color.convertToGammaSpace = true;
        return color;
    },

    // Red is the relief in world units, and green its variance.
    height({ bumps, noise }, copy, relief) {
        const layers = bumps.map(({ bump, noise }) => ({ noise, height: copy.feed(bump.height) ?? value("height", DEFAULT_HEIGHT) }));
        if (!bumps.length) layers.push({ noise, height: value("height", relief || 1) });
        const sum = (factor: (layer: (typeof layers)[0]) => Wire): Wire =>
            layers
                .map((layer) => wire(new MultiplyBlock("layer"), { left: layer.height, right: factor(layer) }).output)
                .reduce((left, right) => wire(new AddBlock("layers"), { left, right }).output);
        return triple(
            sum((layer) => copy.block(layer.noise).value),
            sum((layer) => layer.height),
            0,
        );
    },

    normal({ bumps, noise, pbr }, copy, relief, mesh) {
        const bumped =
            relief && !bumps.length
                ? wire(new NoiseBumpBlock(), { gradient: copy.block(noise).gradient, height: relief }).perturbedNormal
                : (copy.feed(pbr?.perturbedNormal) ?? (bumps[0] && copy.block(bumps[0].bump).perturbedNormal));
        if (!bumped) return triple(0.5, 0.5, 1);
        const ifPresent = (kind: string): Feed => mesh.isVerticesDataPresent(kind) && attribute(kind);
        const normal = ifPresent("normal");
        const frame = { world: system("World"), position: attribute("position"), atlas: atlasAttribute(), normal };
        return createUnlitOutput(wire(new TangentNormalBlock("frame"), { ...frame, bumped, tangent: normal && ifPresent("tangent") }).rgb);
    },

    metallicRoughness: ({ pbr }, copy) => triple(1, copy.feed(pbr?.roughness) ?? 1, copy.feed(pbr?.metallic) ?? 0),
};
