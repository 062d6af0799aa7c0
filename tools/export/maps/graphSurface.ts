import { Constants } from "@babylonjs/core/Engines/constants.js";
import { DiscardBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/discardBlock.js";
import type { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { MultiplyBlock } from "@babylonjs/core/Materials/Node/Blocks/multiplyBlock.js";
import { PBRMetallicRoughnessBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/pbrMetallicRoughnessBlock.js";
import type { SheenBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/sheenBlock.js";
import { ScaleBlock } from "@babylonjs/core/Materials/Node/Blocks/scaleBlock.js";
import { VectorMergerBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorMergerBlock.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { numberAt } from "../../../blocks/common/ports.js";
import { type Feed, value, type Wire, wire } from "../../../blocks/graphs/graphParts.js";
import { createUnlitOutput } from "../../../blocks/graphs/shadingGraph.js";
import { NoiseBumpBlock } from "../../../blocks/noiseBump/noiseBumpBlock.js";
import { NoiseMaskBlock } from "../../../blocks/noiseMask/noiseMaskBlock.js";
import { SceneSettingsBlock } from "../../../blocks/sceneSettings/sceneSettingsBlock.js";
import { SubbandSampleBlock } from "../../../blocks/subbandSample/subbandSampleBlock.js";
import { fragmentOutputsOf } from "../../../compat/graphAccess.js";
import { feederOf, GraphCopy, upstreamOf } from "../../bake/copyGraph.js";
import { flattenGraph } from "../../bake/drawStrips.js";
import { findMapSources, isNoise, type MapSources } from "../../bake/mapGraphs.js";
import { AXES, type Dependence } from "../scene/looks.js";
import { copyDisplacement } from "./displacement.js";
import type { Channel, Surface } from "./surface.js";

/** Inputs that carry the mesh's place in the world, but from which a block takes only the surface's shape. */
const SHAPE_PORTS = ["worldPosition", "worldNormal", "world"];

const PREMULTIPLIED: number[] = [Constants.ALPHA_PREMULTIPLIED, Constants.ALPHA_PREMULTIPLIED_PORTERDUFF];

/** For a sheen whose roughness is not one number. */
const DEFAULT_SHEEN_ROUGHNESS = 0.5;

/** Whether a material is a mesh's graph whose pixels depend on a noise. Throws if its blocks cannot be copied. */
export function isNoiseGraph(material: Material): material is NodeMaterial {
    const graph = material as NodeMaterial;
    const blocks = graph.mode ? [] : upstreamOf(fragmentOutputsOf(graph).flatMap((output) => output.inputs));
    if (blocks.some((block) => block.getClassName() === "SubbandSampleBlock" && !(block instanceof SubbandSampleBlock))) {
        throw new Error(
            `Material ${JSON.stringify(material.name)} comes from another copy of babylon-anisotropic-noise, such as its UMD bundle. ` +
                "Import the materials and exportGlb from one installed package.",
        );
    }
    return blocks.some(isNoise);
}

function dependenceOf(ports: Wire[]): Dependence {
    const samples = upstreamOf(ports).filter((block) => block instanceof SubbandSampleBlock);
    const readers = new Set(ports.map((port) => feederOf(port)?.ownerBlock));
    for (const block of readers) {
        // A length is the same in any place.
        if (!block || block.getClassName() === "LengthBlock") continue;
        const takesShape = block instanceof NoiseBumpBlock || isNoise(block) || block.getClassName() === "PerturbNormalBlock";
        for (const port of block.inputs) if (!(takesShape && SHAPE_PORTS.includes(port.name))) readers.add(feederOf(port)?.ownerBlock);
    }
    const isPlaced =
        [...readers].some((block) => block instanceof NoiseMaskBlock) ||
        samples.some(({ anchor }) => anchor === "world") ||
        [...readers].some((block) => (block as InputBlock | undefined)?.systemValue === NodeMaterialSystemValues.World);
    return { variant: samples.some(({ vary }) => vary), directions: [], positions: isPlaced ? AXES : [] };
}

/** A copy in which PBR reflects nothing, so that what the graph adds to it is left. */
class DarkCopy extends GraphCopy {
    override feed(port: Wire | undefined): Wire | undefined {
        const source = feederOf(port);
        const block = source?.ownerBlock;
        if (block?.getClassName() === "FogBlock") return this.feed(block.getInputByName("input") ?? undefined);
        if (!(block instanceof PBRMetallicRoughnessBlock)) return super.feed(port);
        return value("dark", source === block.alpha || source === block.shadow ? 1 : Color3.Black());
    }
}

/** Whether the output is more than PBR's light in the fog. */
function addsLight({ output, pbr }: MapSources): boolean {
    let block = feederOf(output.rgb.isConnected ? output.rgb : output.rgba)?.ownerBlock;
    if (block?.getClassName() === "FogBlock") block = feederOf(block.getInputByName("input") ?? undefined)?.ownerBlock;
    return Boolean(pbr) && block !== pbr && block?.getClassName() !== "ColorMergerBlock";
}

const triple = (x: Feed, y: Feed, z: Feed): Wire => wire(new VectorMergerBlock("map"), { x, y, z }).xyzOut;
const times = (left: Wire | undefined, right: Wire | undefined): Wire | undefined =>
    left && right ? wire(new MultiplyBlock("product"), { left, right }).output : (left ?? right);

/** Copies a graph's channels into a studio. */
export function copyGraphSurface(material: NodeMaterial, studio: Scene): Surface {
    const sources = findMapSources(material);
    const { output, pbr, bumps } = sources;
    const settings = material.attachedBlocks.find((block) => block instanceof SceneSettingsBlock);
    const discard = fragmentOutputsOf(material).find((block) => block instanceof DiscardBlock);
    const sheen = feederOf(pbr?.sheen)?.ownerBlock as SheenBlock | undefined;
    const isLight = (block: NodeMaterialBlock): boolean => block.getClassName() === "LightBlock";
    const isUnlit = !pbr && !upstreamOf(output.inputs).some(isLight);
    const normal = pbr?.perturbedNormal.isConnected ? pbr.perturbedNormal : undefined;
    const hasRelief = !isUnlit && (bumps.length > 0 || (normal && !(feederOf(normal)?.ownerBlock instanceof NoiseBumpBlock)));

    const graphs: Record<Channel, false | undefined | ((copy: GraphCopy) => FragmentOutputBlock)> = {
        color(copy) {
            const own = pbr ? createUnlitOutput(copy.feed(pbr.baseColor) ?? value("white", Color3.White())) : copy.block(output);
            if (own.rgba.isConnected) return own;
            const alpha = copy.feed(pbr?.opacity) ?? copy.feed(output.a);
            const opacity = settings && times(copy.feed(settings.opacity), value("alpha", material.alpha));
            own.a.connectedPoint?.disconnectFrom(own.a);
            return wire(own, { a: times(alpha, opacity) });
        },
        finish:
            pbr &&
            ((copy) =>
                createUnlitOutput(triple(copy.feed(pbr.ambientOcc) ?? 1, copy.feed(pbr.roughness) ?? 1, copy.feed(pbr.metallic) ?? 0))),
        normal:
            hasRelief &&
            ((copy) => {
                const xyzwIn = copy.feed(normal) ?? copy.block(bumps[0].bump).perturbedNormal;
                return createUnlitOutput(wire(new VectorMergerBlock("normal"), { xyzwIn }).xyzOut);
            }),
        emission: addsLight(sources) && (() => new DarkCopy(studio).block(output)),
        sheen:
            sheen &&
            ((copy) => {
                const input = copy.feed(sheen.color) ?? Color3.White();
                return createUnlitOutput(wire(new ScaleBlock("sheen"), { input, factor: copy.feed(sheen.intensity) ?? 1 }).output);
            }),
    };
    const channels: Surface["channels"] = {};
    for (const [channel, build] of Object.entries(graphs)) {
        if (!build) continue;
        const copy = new GraphCopy(studio);
        channels[channel as Channel] = flattenGraph(studio, build(copy), ...(discard && channel === "color" ? [copy.block(discard)] : []));
    }
    const read =
        pbr && !graphs.emission
            ? [pbr.baseColor, pbr.opacity, pbr.ambientOcc, pbr.roughness, pbr.metallic, pbr.perturbedNormal, output.a]
            : output.inputs;
    return {
        material,
        studio,
        channels,
        displacement: copyDisplacement(material, studio),
        gammaChannels: pbr ? ["emission"] : ["color"],
        isUnlit,
        isPremultiplied: !pbr && PREMULTIPLIED.includes(material.alphaMode),
        alphaCutOff: pbr?.useAlphaTest ? pbr.alphaTestCutoff : 0,
        sheenRoughness: sheen && ((sheen.roughness.isConnected ? numberAt(sheen.roughness) : undefined) ?? DEFAULT_SHEEN_ROUGHNESS),
        dependence: dependenceOf([...read, ...(discard?.inputs ?? [])]),
    };
}
