import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import { AnisoFilterWeightsBlock } from "../../blocks/anisoFilterWeights/anisoFilterWeightsBlock.js";
import { ColorLUTBlock } from "../../blocks/colorLut/colorLutBlock.js";
import { DistortionWeightsBlock } from "../../blocks/distortionWeights/distortionWeightsBlock.js";
import { wire } from "../../blocks/graphs/graphParts.js";
import { NoiseBumpBlock } from "../../blocks/noiseBump/noiseBumpBlock.js";
import { OctaveSumBlock } from "../../blocks/octaveSum/octaveSumBlock.js";
import { PerlinNoiseBlock } from "../../blocks/perlin/perlinNoiseBlock.js";
import { SubbandSampleBlock } from "../../blocks/subbandSample/subbandSampleBlock.js";
import type { EditorState } from "./editorState.js";
import { frameJson } from "./frameJson.js";
import { fitToPort } from "./portDefaults.js";

/** The editor's palette is fixed, but it lists the frames that it finds under these keys of localStorage. */
const FRAME_LIST = "Custom-Frame-List";
const frameKey = (name: string): string => `${name}Custom`;

/** Tells our frames from the user's. Its value says whether the frame only carries a block to the canvas. */
const MARK = "anisotropicNoiseCarrier";
const WHOLE_NOISE = "Anisotropic noise";

/** Wires a slider to each of the named ports. */
function withValues<Block extends NodeMaterialBlock>(block: Block, ...ports: string[]): Block {
    for (const port of ports) fitToPort(new InputBlock(port), port).output.connectTo(block.getInputByName(port)!);
    return block;
}

const sample = (): SubbandSampleBlock => withValues(new SubbandSampleBlock(), "frequency");
const filter = (): AnisoFilterWeightsBlock => withValues(new AnisoFilterWeightsBlock(), "filterWidth");
const sum = (): OctaveSumBlock => withValues(new OctaveSumBlock(), "octaves", "persistence");

function wholeNoise(): ColorLUTBlock {
    const { output } = wire(sum(), {
        subbands: sample().subbands,
        distortionWeights: new DistortionWeightsBlock().distortionWeights,
        filterWeights: filter().filterWeights,
    });
    return wire(new ColorLUTBlock(), { input: output });
}

function paletteItems(): [block: NodeMaterialBlock, tooltip: string, name?: string][] {
    return [
        [wholeNoise(), "The five noise blocks, ready wired. Connect ColorLUT's rgb to any colour input", WHOLE_NOISE],
        [sample(), "The noise tiles, and where they are read. Connect it to OctaveSum"],
        [new DistortionWeightsBlock(), "Keeps noise uniform on distorted UVs, and steers streaks. Connect it to OctaveSum"],
        [filter(), "Anti-aliases noise, even at grazing angles. Connect it to OctaveSum"],
        [sum(), "Sums the octaves of a SubbandSample into noise and its gradient"],
        [new ColorLUTBlock(), "A colour ramp that stays right at a distance. Feed it OctaveSum's output"],
        [withValues(new NoiseBumpBlock(), "height"), "Turns OctaveSum's gradient into a normal and a roughness for PBR"],
        [
            withValues(new PerlinNoiseBlock("PerlinNoise"), "position", "frequency"),
            "Solid 3D Perlin noise, without the octaves too fine to see",
        ],
    ];
}

/** Puts our blocks in the palette of editors that open from now on. The user's own frames stay, even those with our names. */
export function addToPalette(): void {
    const list = JSON.parse(localStorage.getItem(FRAME_LIST) ?? "{}") as Record<string, string>;
    for (const [block, tooltip, name = block.name] of paletteItems()) {
        let label = name;
        while (localStorage.getItem(frameKey(label))?.startsWith(`{"${MARK}"`) === false) label += "+";
        localStorage.setItem(frameKey(label), JSON.stringify({ [MARK]: name !== WHOLE_NOISE, ...frameJson(name, block) }));
        list[frameKey(label)] = tooltip;
    }
    localStorage.setItem(FRAME_LIST, JSON.stringify(list));
}

/** Makes a block dropped from the palette behave like a stock one: no frame around it, selected, and a step that can be undone. */
export function unwrapDroppedBlocks(state: EditorState): void {
    const { onSelectionChangedObservable: onSelect, onRebuildRequiredObservable: onRebuild } = state.stateManager;
    let selected: { dispose(): void } | null | undefined;
    onSelect.add((event) => (selected = event?.selection));
    state.onImportFrameObservable.add((frame) => {
        if (!(MARK in frame)) return;
        // By then the editor has added the frame, and selected it.
        queueMicrotask(() => {
            if (frame[MARK]) {
                selected?.dispose();
                onSelect.notifyObservers(null);
                onSelect.notifyObservers({ selection: state.onGetNodeFromBlock(state.nodeMaterial.attachedBlocks.at(-1)!) });
            }
            onRebuild.notifyObservers();
        });
    });
}
