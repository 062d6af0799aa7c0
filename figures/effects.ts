import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { TextureBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/textureBlock.js";
import { VectorMergerBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorMergerBlock.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
    createNoiseMaterial,
    OctaveSumBlock,
    SubbandSampleBlock,
    AnisoFilterWeightsBlock,
    DistortionWeightsBlock,
    type NoiseOptions,
} from "babylon-anisotropic-noise";
import { heat } from "../playground/compare/lab/pictures.js";
import { flatStage } from "../playground/compare/lab/stages.js";
import { attribute, constant, createGreyMaterial, scaled } from "../playground/compare/noises/graph.js";
import { loadHead, PLANET, VASE } from "./models.js";
import { photograph, type Look } from "./photograph.js";
import { blank, type Drawing, type Panel } from "./sheet.js";

const ramp = (stops: Record<number, string>): NoiseOptions["colors"] =>
    Object.entries(stops).map(([at, color]) => ({ at: Number(at), color }));

function textureOf(scene: Scene, colour: (u: number, v: number) => number[]): RawTexture {
    const side = 256;
    const bytes = new Uint8ClampedArray(4 * side * side).fill(255);
    for (let i = 0; i < side * side; i++) bytes.set(colour(((i % side) + 0.5) / side, (Math.floor(i / side) + 0.5) / side), 4 * i);
    return RawTexture.CreateRGBATexture(new Uint8Array(bytes.buffer), side, side, scene, false, false, Texture.BILINEAR_SAMPLINGMODE);
}

/** Turbulence moves the lookup of a picture that is only a gradient, from white heat at the foot to black. */
function flames(scene: Scene): NodeMaterial {
    const sum = Object.assign(new OctaveSumBlock("turbulence"), { shape: "turbulence" });
    const sample = Object.assign(new SubbandSampleBlock("subbands"), { mapping: "uv" });
    const [shift, moved, picture] = [new VectorMergerBlock("shift"), new AddBlock("moved"), new TextureBlock("picture")];
    picture.texture = textureOf(scene, (_, v) => heat(1.15 - 1.35 * v));
    constant(3).connectTo(sample.frequency);
    sample.subbands.connectTo(sum.subbands);
    new DistortionWeightsBlock("distortion").distortionWeights.connectTo(sum.distortionWeights);
    new AnisoFilterWeightsBlock("filter").filterWeights.connectTo(sum.filterWeights);
    scaled(sum.value, 0.08).connectTo(shift.y);
    attribute("uv").connectTo(moved.left);
    shift.xyOut.connectTo(moved.right);
    moved.output.connectTo(picture.uv);
    return createGreyMaterial("flames", scene, picture.rgb);
}

function checkers(scene: Scene): StandardMaterial {
    const material = new StandardMaterial("checkers", scene);
    material.disableLighting = true;
    material.emissiveTexture = textureOf(scene, (u, v) => {
        const [column, row] = [Math.floor(16 * u), Math.floor(16 * v)];
        return (column + row) % 2 ? [45, 48, 58] : row % 15 ? [225, 225, 225] : [255, 150, 70];
    });
    return material;
}

/** Figure 11: non-linear effects on a surface whose UVs are distorted. */
export async function figure11(engine: AbstractEngine): Promise<Drawing> {
    const colors = ramp({ 0.2: "#2b1608", 0.4: "#8a4f1d", 0.55: "#2f8f83", 0.8: "#b9e6d2" });
    const patina = { mapping: "uv", shape: "turbulence", frequency: 4, colors, bump: 0.006, roughness: 0.4 } as const;
    const looks: Record<string, Look> = {
        "(a) bump, turbulence, ramp": patina,
        "(b) a displaced lookup": flames,
        "(c) uncompensated": { ...patina, compensation: "none", frequency: 8 },
        "(d) the UVs": checkers,
    };
    const panels: Panel[] = [];
    for (const [caption, look] of Object.entries(looks)) panels.push([await photograph(engine, VASE, look, 280, 400), caption]);
    return { panels: [panels] };
}

/** Figure 12: closed surfaces without a seam. */
export async function figure12(engine: AbstractEngine): Promise<Drawing> {
    const stone = ramp({ 0.15: "#3b3a44", 0.33: "#9a9490", 0.5: "#ddd5c6", 0.8: "#f4efe4" });
    const land = ramp({
        0.2: "#071f45",
        0.47: "#12558c",
        0.52: "#3d9bb0",
        0.53: "#cdbb84",
        0.56: "#4c7d35",
        0.67: "#2b5226",
        0.74: "#6f5f4c",
        0.83: "#ffffff",
    });
    const relief = ramp({ 0.52: "#000000", 0.58: "#404040", 0.75: "#ffffff" });
    const head = { frequency: 5, octaves: 5, shape: "turbulence", colors: stone, bump: 0.002, roughness: 0.45 } as const;
    const planet = { frequency: 2, octaves: 7, persistence: 0.55, seed: 4, colors: land, bump: 0.012, bumpRamp: relief, roughness: 0.5 };
    return {
        panels: [
            [
                [await photograph(engine, await loadHead(engine), head, 560, 440), "bump and a ramp, on a mesh without UVs"],
                [await photograph(engine, PLANET, planet, 440, 440), "terrain, its bump scaled by a ramp"],
            ],
        ],
    };
}

/** The direction of the streaks: round two centres, like the lines of a magnet. */
function flow(u: number, v: number): [number, number] {
    const angle = Math.atan2(v - 0.35, u - 0.3) + Math.atan2(v - 0.65, u - 0.7);
    return [Math.cos(angle), Math.sin(angle)];
}

function drawField(side: number): HTMLCanvasElement {
    const context = Object.assign(blank(side, side), { strokeStyle: "#6cc4ff", lineWidth: 2, lineCap: "round" });
    const cells = 22;
    for (let i = 0; i < cells * cells; i++) {
        const [u, v] = [((i % cells) + 0.5) / cells, (Math.floor(i / cells) + 0.5) / cells];
        const [du, dv] = flow(u, v).map((part) => (0.35 * part) / cells);
        context.moveTo((u - du) * side, (1 - v + dv) * side);
        context.lineTo((u + du) * side, (1 - v - dv) * side);
    }
    context.stroke();
    return context.canvas;
}

/** Figure 13: streaks that follow a painted field. */
export async function figure13(engine: AbstractEngine): Promise<Drawing> {
    const side = 380;
    const panels: Panel[] = [];
    const fur = ramp({ 0.15: "#2a1405", 0.5: "#a8681f", 0.85: "#f6dca4" });
    const looks: Record<string, NoiseOptions> = {
        "two octaves": { octaves: 2, lit: false },
        "with a ramp and bump": { octaves: 3, persistence: 0.7, colors: fur, bump: 0.0008, roughness: 0.5 },
    };
    for (const [caption, look] of Object.entries(looks)) {
        const steered = (scene: Scene): NodeMaterial => {
            const flowMap = textureOf(scene, (u, v) => flow(u, v).map((part) => 127.5 * (1 + part)));
            return createNoiseMaterial(scene, { flowMap, stretch: 8, frequency: 36, mapping: "uv", ...look });
        };
        panels.push([await photograph(engine, flatStage(1), steered, side, side), caption]);
    }
    return { panels: [[...panels, [drawField(side), "the flow map"]]] };
}
