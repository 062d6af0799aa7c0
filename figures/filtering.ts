import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { ERROR_PROBE, measureFilterError } from "../playground/compare/lab/filterError.js";
import { measureSpectrum } from "../playground/compare/lab/octaveSpectrum.js";
import { paint, paintDifference, paintSpectrum } from "../playground/compare/lab/pictures.js";
import { Rig } from "../playground/compare/lab/rig.js";
import { STAGES } from "../playground/compare/lab/stages.js";
import { CONTENDERS } from "../playground/compare/noises/contenders.js";
import { photograph, type Look } from "./photograph.js";
import { enlarge, type Drawing, type Panel } from "./sheet.js";

/** Figure 6: the unit square of UVs on a trapezoid, with and without compensation. */
export async function figure6(engine: AbstractEngine): Promise<Drawing> {
    const panels: Panel[] = [];
    for (const compensation of ["none", "least-squares", "heuristic"] as const) {
        const options = { compensation, frequency: 10, octaves: 2, mapping: "uv", lit: false } as const;
        panels.push([await photograph(engine, STAGES.trapezoid, options, 400, 200), `compensation: "${compensation}"`]);
    }
    return { panels: [panels] };
}

/** Figure 9: two octaves on a floor that runs to the horizon. */
export async function figure9(engine: AbstractEngine): Promise<Drawing> {
    const settings = { frequency: 3, octaves: 2, persistence: 0.8, filterWidth: 0.6 };
    const looks: Record<string, Look> = {
        "4 orientations": { ...settings, lit: false },
        "8 orientations": { ...settings, lit: false, orientations: 8 },
        "isotropic filter": { ...settings, lit: false, filter: "isotropic" },
        "Perlin, unfiltered": (scene) => CONTENDERS.perlin.create(scene, { ...settings, filterWidth: 0 }),
    };
    const panels: Panel[][] = [[], []];
    for (const [caption, look] of Object.entries(looks)) {
        const picture = await photograph(engine, STAGES.floor, look, 288, 192);
        panels[0].push([picture]);
        panels[1].push([enlarge(picture, 3, [96, 0, 96, 64]), caption]);
    }
    return { panels };
}

/** Every contender on the grazing floor, beside its own reference. */
export async function contenders(engine: AbstractEngine): Promise<Drawing> {
    const settings = { frequency: 2, octaves: 5, persistence: 0.8, filterWidth: ERROR_PROBE.filterWidth };
    const panels: Panel[][] = [];
    const table = [["noise", "error on the grazing floor", "power in band"]];
    for (const contender of Object.values(CONTENDERS)) {
        const rig = new Rig(engine, STAGES.floor);
        const filtered = rig.wear(await contender.create(rig.scene, settings));
        const unfiltered = rig.wear(await contender.create(rig.scene, { ...settings, filterWidth: 0 }));
        const { rendered, reference, error } = await measureFilterError(rig, filtered, unfiltered, ERROR_PROBE);
        rig.dispose();
        const { spectrum, inBand } = await measureSpectrum(engine, contender);
        panels.push([
            [paint(rendered), contender.label],
            [paint(reference), "its reference"],
            [paintDifference(rendered, reference), "difference"],
            [enlarge(paintSpectrum(spectrum), 2), "one octave"],
        ]);
        table.push([contender.label, error.toFixed(3), `${(100 * inBand).toFixed(0)}%`]);
    }
    return { panels, table };
}
