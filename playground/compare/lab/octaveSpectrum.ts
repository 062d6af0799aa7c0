import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { averagedPeriodogram, type PowerSpectrum } from "babylon-anisotropic-noise";
import type { Contender } from "../noises/contenders.js";
import { toNoiseImage, type NoiseImage } from "./filterError.js";
import { Rig } from "./rig.js";
import { flatStage } from "./stages.js";

const SIDE = 384;
const SEGMENT = 64;
const PIXELS_PER_WAVELENGTH = 6;

/** The ring of the spectrum that the noise's frequency falls on. */
export const CENTRE_RING = SEGMENT / PIXELS_PER_WAVELENGTH;

/** One unfiltered octave of a noise, seen face on, at frequency 1. */
export async function drawOctave(
    engine: AbstractEngine,
    contender: Contender,
    side: number,
    pixelsPerWavelength: number,
): Promise<NoiseImage> {
    const rig = new Rig(engine, flatStage(side / pixelsPerWavelength));
    try {
        const material = await contender.create(rig.scene, { frequency: 1, octaves: 1, persistence: 0.5, filterWidth: 0 });
        return toNoiseImage(await rig.capture(rig.wear(material), rig.target(side)), side, side);
    } finally {
        rig.dispose();
    }
}

/** The power spectrum of one octave, and the share of its power within a factor of two of its frequency. */
export async function measureSpectrum(engine: AbstractEngine, contender: Contender): Promise<{ spectrum: PowerSpectrum; inBand: number }> {
    const spectrum = averagedPeriodogram(await drawOctave(engine, contender, SIDE, PIXELS_PER_WAVELENGTH), { size: SEGMENT });
    let [inside, total] = [0, 0];
    spectrum.power.forEach((power, i) => {
        const radius = Math.hypot((i % SEGMENT) - SEGMENT / 2, Math.floor(i / SEGMENT) - SEGMENT / 2) / CENTRE_RING;
        total += power;
        if (radius > 0.5 && radius < 2) inside += power;
    });
    return { spectrum, inBand: inside / total };
}
