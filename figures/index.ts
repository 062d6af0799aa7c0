import { createEngine } from "../playground/compare/lab/engine.js";
import { figure11, figure12, figure13 } from "./effects.js";
import { contenders, figure6, figure9 } from "./filtering.js";
import { figure8 } from "./resampling.js";
import { composeSheet, type Figure } from "./sheet.js";
import { figure2, figure3, figure5 } from "./subbands.js";

const FIGURES: Record<string, Figure> = { figure2, figure3, figure5, figure6, figure8, figure9, figure11, figure12, figure13, contenders };

/** The names of the pictures. */
export const NAMES = Object.keys(FIGURES);

/** Draws one figure. Returns it as a JPEG data URL, with what was measured on the way. */
export async function drawFigure(name: string): Promise<{ image: string; table?: string[][] }> {
    const engine = await createEngine("webgl2");
    try {
        const { panels, table } = await FIGURES[name](engine);
        return { image: composeSheet(panels).toDataURL("image/jpeg", 0.86), table };
    } finally {
        engine.dispose();
    }
}
