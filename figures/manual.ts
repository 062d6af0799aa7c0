// The pictures of the README, docs/concepts.md and docs/analysis.md.
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { DynamicTexture } from "@babylonjs/core/Materials/Textures/dynamicTexture.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import { CreateCylinderVertexData } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { fitNoise, type NoiseOptions, rampColor, resolveNoiseOptions } from "babylon-anisotropic-noise";
import { createEngine } from "../playground/compare/lab/engine.js";
import { ERROR_PROBE } from "../playground/compare/lab/filterError.js";
import { flatStage, STAGES, type Stage } from "../playground/compare/lab/stages.js";
import { CONTENDERS } from "../playground/compare/noises/contenders.js";
import { PLANET, VASE } from "./models.js";
import { type Look, photograph } from "./photograph.js";
import { blank, composeSheet, type Panel } from "./sheet.js";

const SEA_AND_GOLD = [
    { at: 0.2, color: "#0a2440" },
    { at: 0.48, color: "#1f7f8c" },
    { at: 0.66, color: "#a9d6c2" },
    { at: 0.8, color: "#f6dc96" },
];

/** Samples a pixel of the ideal picture, along each axis. */
const SAMPLES = 8;

type Looks = Record<string, Look>;

async function photographEach(engine: AbstractEngine, stage: Stage, looks: Looks, width: number, height = width): Promise<Panel[]> {
    const panels: Panel[] = [];
    for (const [caption, look] of Object.entries(looks)) panels.push([await photograph(engine, stage, look, width, height), caption]);
    return panels;
}

/** What the errors are measured against: a picture of `SAMPLES` times the size, reduced under a Gaussian. */
function reduce(large: HTMLCanvasElement): HTMLCanvasElement {
    const blurred = Object.assign(blank(large.width, large.height), { filter: `blur(${SAMPLES * ERROR_PROBE.filterWidth}px)` });
    blurred.drawImage(large, 0, 0);
    const small = Object.assign(blank(large.width / SAMPLES, large.height / SAMPLES), { imageSmoothingEnabled: false });
    small.drawImage(blurred.canvas, 0, 0, small.canvas.width, small.canvas.height);
    // The blur fades the rim, and a canvas gives colours with that fading undone.
    const image = small.getImageData(0, 0, small.canvas.width, small.canvas.height);
    for (let i = 3; i < image.data.length; i += 4) image.data[i] = 255;
    small.putImageData(image, 0, 0);
    return small.canvas;
}

/** The floor, the view and the noise on which the errors are measured. */
async function filtering(engine: AbstractEngine): Promise<Panel[][]> {
    const [width, height] = [438, 219];
    const look: NoiseOptions = { frequency: 2, octaves: 5, persistence: 0.8, colors: SEA_AND_GOLD, lit: false };
    const looks: Looks = {
        "No filter: the distance is speckle, which shimmers in motion": { ...look, filter: "none" },
        "The usual filter: blurred": { ...look, filter: "isotropic" },
        "This noise": look,
    };
    const [none, usual, ours] = await photographEach(engine, STAGES.floor, looks, width, height);
    const large = await photograph(engine, STAGES.floor, { ...look, filter: "none" }, SAMPLES * width, SAMPLES * height);
    return [
        [none, usual],
        [ours, [reduce(large), "The ideal: 64 samples a pixel"]],
    ];
}

function createCheckers(scene: Scene): PBRMaterial {
    const [squares, side] = [16, 32];
    const albedoTexture = new DynamicTexture("checkers", squares * side, scene, true);
    const context = albedoTexture.getContext();
    for (let i = 0; i < squares ** 2; i++) {
        const [column, row] = [i % squares, Math.floor(i / squares)];
        context.fillStyle = (column + row) % 2 ? "#1f8a94" : "#e8e2d0";
        context.fillRect(column * side, row * side, side, side);
    }
    albedoTexture.update();
    return Object.assign(new PBRMaterial("checkers", scene), { albedoTexture, metallic: 0, roughness: 0.35 });
}

async function uniformity(engine: AbstractEngine): Promise<Panel[][]> {
    const look: NoiseOptions = { octaves: 1, mapping: "uv", colors: SEA_AND_GOLD, roughness: 0.35 };
    const looks: Looks = {
        "The vase's UVs": createCheckers,
        // Per UV unit. The vase's square of UVs is about two world units across, so the mean size is the same.
        "Noise that follows them": { ...look, compensation: "none", frequency: 32 },
        "This noise, on the same UVs": { ...look, frequency: 16 },
    };
    return [await photographEach(engine, VASE, looks, 288, 400)];
}

/** A grey picture in the colours of the others. */
function tint(picture: HTMLCanvasElement): HTMLCanvasElement {
    const { colors } = resolveNoiseOptions({ colors: SEA_AND_GOLD });
    const context = blank(picture.width, picture.height);
    const image = picture.getContext("2d")!.getImageData(0, 0, picture.width, picture.height);
    for (let i = 0; i < image.data.length; i += 4) {
        const isSky = image.data[i] !== image.data[i + 2];
        const { r, g, b } = rampColor(colors, image.data[i] / 255);
        if (!isSky) image.data.set([255 * r, 255 * g, 255 * b], i);
    }
    context.putImageData(image, 0, 0);
    return context.canvas;
}

/** The two materials that the benchmark times. */
async function speed(engine: AbstractEngine): Promise<Panel[][]> {
    const settings = { frequency: 1.5, octaves: 4, persistence: 0.6, filterWidth: ERROR_PROBE.filterWidth };
    const looks: Looks = {
        "Babylon's simplex block, 4 octaves": (scene) => CONTENDERS.simplex.create(scene, settings),
        "This noise, 4 octaves": (scene) => CONTENDERS.anisotropic4.create(scene, settings),
    };
    const panels = await photographEach(engine, STAGES.horizon, looks, 438, 240);
    return [panels.map(([picture, caption]) => [tint(picture), caption])];
}

async function steps(engine: AbstractEngine): Promise<Panel[][]> {
    const coloured: NoiseOptions = { frequency: 5, octaves: 5, colors: SEA_AND_GOLD };
    const looks: Looks = {
        "One octave": { frequency: 5, octaves: 1, lit: false },
        "Five octaves": { frequency: 5, octaves: 5, lit: false },
        "Through a ramp": { ...coloured, lit: false },
        "With light and bump": { ...coloured, bump: 0.004, roughness: 0.35 },
    };
    return [await photographEach(engine, PLANET, looks, 214)];
}

async function shaping(engine: AbstractEngine): Promise<Panel[][]> {
    const look: NoiseOptions = { frequency: 5, mapping: "solid", colors: SEA_AND_GOLD, roughness: 0.35 };
    const looks: Looks = {
        'shape: "ridged"': { ...look, shape: "ridged" },
        "stretch: 8": { ...look, stretch: 8, frequency: 10 },
        "warp: 0.06": { ...look, warp: 0.06 },
        'basis: "cellular"': { ...look, basis: "cellular", octaves: 1, frequency: 9 },
    };
    return [await photographEach(engine, PLANET, looks, 214)];
}

/** A cone with its tip cut off, and its UVs' seam toward the camera. */
const STUMP: Stage = {
    surface: () =>
        CreateCylinderVertexData({ height: 0.7, diameterTop: 0.8, diameterBottom: 1.1, tessellation: 96 }).transform(Matrix.RotationY(1.2)),
    aim(camera) {
        camera.position.set(0, Math.sin(0.55), -Math.cos(0.55)).scaleInPlace(3.1);
        camera.position.y -= 0.07;
        camera.rotation.set(0.55, 0, 0);
        camera.fov = 0.4;
    },
};

async function mappings(engine: AbstractEngine): Promise<Panel[][]> {
    const look: NoiseOptions = { frequency: 4, octaves: 3, colors: SEA_AND_GOLD, roughness: 0.6 };
    const looks: Looks = {
        '"uv": breaks at the seam and the rim': { ...look, mapping: "uv" },
        '"projected": breaks at the rim': { ...look, mapping: "projected" },
        '"solid": no breaks': { ...look, mapping: "solid" },
    };
    return [await photographEach(engine, STUMP, looks, 288, 270)];
}

async function loadImage(src: string): Promise<HTMLImageElement> {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return image;
}

/** A quarter of each photo of the test data, above as much of the noise that is fitted to the whole photo. */
async function fits(engine: AbstractEngine): Promise<Panel[][]> {
    const side = 214;
    const rows: Panel[][] = [[], []];
    for (const file of ["wood.jpg", "bark.jpg", "grass.png", "gravel.png"]) {
        const photo = await loadImage(`/data/photos/${file}`);
        const [whole, quarter] = [blank(photo.width, photo.height), Object.assign(blank(side, side), { imageSmoothingQuality: "high" })];
        whole.drawImage(photo, 0, 0);
        quarter.drawImage(photo, 0, 0, photo.width / 2, photo.width / 2, 0, 0, side, side);
        const options = fitNoise(whole.getImageData(0, 0, photo.width, photo.height), { width: 2 });
        rows[0].push([quarter.canvas, `A photo of ${file.split(".")[0]}`]);
        rows[1].push([await photograph(engine, flatStage(1), { ...options, lit: false }, side, side), "Its fit"]);
    }
    return rows;
}

const PICTURES = { filtering, uniformity, speed, steps, shaping, mappings, fits };

/** The names of the pictures. */
export const NAMES = Object.keys(PICTURES);

/** Draws one picture, as a JPEG data URL. */
export async function drawPicture(name: keyof typeof PICTURES): Promise<string> {
    const engine = await createEngine("webgl2");
    try {
        return composeSheet(await PICTURES[name](engine)).toDataURL("image/jpeg", 0.92);
    } finally {
        engine.dispose();
    }
}

/** Lays out rows of captioned images, given by their addresses, at one width. Returns a JPEG data URL. */
export async function layOut(rows: [url: string, caption?: string][][], width: number): Promise<string> {
    const toPanel = async ([url, caption]: [string, string?]): Promise<Panel> => {
        const image = await loadImage(url);
        const context = Object.assign(blank(width, Math.round((width * image.height) / image.width)), { imageSmoothingQuality: "high" });
        context.drawImage(image, 0, 0, width, context.canvas.height);
        return [context.canvas, caption];
    };
    return composeSheet(await Promise.all(rows.map((row) => Promise.all(row.map(toPanel))))).toDataURL("image/jpeg", 0.88);
}
