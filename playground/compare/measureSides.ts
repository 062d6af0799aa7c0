import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Card } from "./card.js";
import type { Choices } from "./choices.js";
import { ERROR_PROBE, measureFilterError } from "./lab/filterError.js";
import { leastFrameTimes } from "./lab/frameTimes.js";
import { measureSpectrum } from "./lab/octaveSpectrum.js";
import { Rig } from "./lab/rig.js";
import { STAGES } from "./lab/stages.js";
import { CONTENDERS } from "./noises/contenders.js";

const ROUNDS = 4;

/** The moment and the frame to measure, and whom to tell. */
export interface Measurement {
    time: number;
    width: number;
    height: number;
    signal: AbortSignal;
    /** Is told each step. During "frame time" nothing else should draw. */
    onStep(step: "frame time" | "spectrum" | "error"): void;
}

/** Measures both noises off screen, and fills their cards as the figures come. */
export async function measureSides(engine: AbstractEngine, choices: Choices, cards: Card[], measurement: Measurement): Promise<void> {
    const { time, width, height, signal, onStep } = measurement;
    const { settings } = choices;
    const contenders = choices.noises.map((name) => CONTENDERS[name]);
    const rig = new Rig(engine, STAGES[choices.stage]);
    try {
        rig.stage.aim(rig.camera, time);
        const meshes: Mesh[] = [];
        for (const contender of contenders) meshes.push(rig.wear(await contender.create(rig.scene, settings)));

        onStep("frame time");
        const shots = meshes.map((mesh) => ({ rig, mesh, target: rig.target(width, height) }));
        (await leastFrameTimes(shots, ROUNDS, () => signal.throwIfAborted())).forEach((ms, side) => cards[side].showTime(ms));

        onStep("spectrum");
        for (const [side, contender] of contenders.entries()) {
            const { spectrum, inBand } = await measureSpectrum(engine, contender);
            signal.throwIfAborted();
            cards[side].showSpectrum(spectrum, inBand);
        }

        onStep("error");
        for (const [side, contender] of contenders.entries()) {
            const unfiltered = rig.wear(await contender.create(rig.scene, { ...settings, filterWidth: 0 }));
            const probe = { ...ERROR_PROBE, filterWidth: settings.filterWidth, signal };
            cards[side].showError(await measureFilterError(rig, meshes[side], unfiltered, probe));
        }
    } finally {
        rig.dispose();
    }
}
