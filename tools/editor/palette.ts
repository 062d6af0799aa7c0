import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { AnisoFilterWeightsBlock } from "../../blocks/anisoFilterWeights/anisoFilterWeightsBlock.js";
import { ColorLUTBlock } from "../../blocks/colorLut/colorLutBlock.js";
import { DistortionWeightsBlock } from "../../blocks/distortionWeights/distortionWeightsBlock.js";
import { attribute, wire } from "../../blocks/graphs/graphParts.js";
import { NoiseBumpBlock } from "../../blocks/noiseBump/noiseBumpBlock.js";
import { NoiseMaskBlock } from "../../blocks/noiseMask/noiseMaskBlock.js";
import { OctaveSumBlock } from "../../blocks/octaveSum/octaveSumBlock.js";
import { PerlinNoiseBlock } from "../../blocks/perlin/perlinNoiseBlock.js";
import { SceneSettingsBlock } from "../../blocks/sceneSettings/sceneSettingsBlock.js";
import { SubbandSampleBlock } from "../../blocks/subbandSample/subbandSampleBlock.js";
import { VertexColorsBlock } from "../../blocks/vertexColors/vertexColorsBlock.js";
import { storeAsFrames } from "../../compat/editor/customFrames.js";
import { WeldedNormalBlock } from "../../blocks/weldedNormal/weldedNormalBlock.js";
import { fitToPort } from "./portDefaults.js";

/** Wires a slider to each of the named ports. */
function withValues<Block extends NodeMaterialBlock>(block: Block, ...ports: string[]): Block {
    for (const port of ports) fitToPort(new InputBlock(port), port, block).output.connectTo(block.getInputByName(port)!);
    return block;
}

const sample = (): SubbandSampleBlock => withValues(new SubbandSampleBlock(), "frequency");
const filter = (): AnisoFilterWeightsBlock => withValues(new AnisoFilterWeightsBlock(), "filterWidth");
const sum = (): OctaveSumBlock => withValues(new OctaveSumBlock(), "octaves", "persistence");

function wholeNoise(settings: Partial<Pick<SubbandSampleBlock, "mapping">> = {}): ColorLUTBlock {
    const { output } = wire(sum(), {
        subbands: Object.assign(sample(), settings).subbands,
        distortionWeights: new DistortionWeightsBlock().distortionWeights,
        filterWeights: filter().filterWeights,
    });
    return wire(new ColorLUTBlock(), { input: output });
}

/** Puts our blocks in the palette of editors that open from now on. */
export function addToPalette(): void {
    storeAsFrames([
        {
            block: wholeNoise(),
            tooltip: "The five noise blocks, ready wired. Connect ColorLUT's rgb to any colour input",
            frameName: "Anisotropic noise",
        },
        {
            block: wholeNoise({ mapping: "solid" }),
            tooltip: "The same as a solid, which runs on round hard edges and needs no UVs",
            frameName: "Solid noise",
        },
        { block: sample(), tooltip: "The noise tiles, and where they are read. Connect it to OctaveSum" },
        {
            block: new DistortionWeightsBlock(),
            tooltip: "Keeps noise uniform on distorted UVs, and steers streaks. Connect it to OctaveSum",
        },
        { block: filter(), tooltip: "Anti-aliases noise, even at grazing angles. Connect it to OctaveSum" },
        { block: sum(), tooltip: "Sums the octaves of a SubbandSample into noise and its gradient" },
        { block: new ColorLUTBlock(), tooltip: "A colour ramp that stays right at a distance. Feed it OctaveSum's output" },
        { block: withValues(new NoiseBumpBlock(), "height"), tooltip: "Turns OctaveSum's gradient into a normal and a roughness for PBR" },
        {
            block: withValues(new NoiseMaskBlock(), "strength"),
            tooltip: "Gathers noise by facing, height, edges, cavities or a colour. It goes between OctaveSum and ColorLUT",
        },
        {
            block: withValues(new PerlinNoiseBlock("PerlinNoise"), "position", "frequency"),
            tooltip: "Solid 3D Perlin noise, without the octaves too fine to see",
        },
        {
            block: wire(new WeldedNormalBlock(), { normal: attribute("normal") }),
            tooltip: "A normal to displace along, which opens no cracks at hard edges",
        },
        {
            block: new SceneSettingsBlock("SceneSettings"),
            tooltip: "An output that makes the graph fade, clip and take fog as a PBRMaterial does",
        },
        {
            block: wire(new VertexColorsBlock("VertexColors"), { input: attribute("color"), fallback: new Color4(1, 1, 1, 1) }),
            tooltip: "The colour of a vertex times that of its instance",
        },
    ]);
}
