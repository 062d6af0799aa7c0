import type { Spectrum } from "../../src/options/optionSpec.js";
import { type ApplyEdit, element } from "./panelElements.js";

// Brackets and commas are among them, so that a pasted array works.
const ROW_END = /\n|;|\]/;
const SEPARATOR = /\s|,|\[/;

/** A word that is no number stays as it is, so that the block's error can show it. */
const toNumber = (word: string): number | string => (Number.isNaN(Number(word)) ? word : Number(word));

/** One line, or one number a line, is an amplitude per octave. Otherwise each line is an octave, with an amplitude per orientation. */
function parseSpectrum(text: string): unknown {
    const lines = text.split(ROW_END).map((line) => line.split(SEPARATOR).filter(Boolean).map(toNumber));
    const rows = lines.filter((row) => row.length > 0);
    if (rows.length === 0) return undefined;
    // A lone row of orientations is told from a list of octaves by the semicolon that ends it.
    const perOctave = rows.every((row) => row.length === 1) || (rows.length === 1 && !text.includes(";"));
    return perOctave ? rows.flat() : rows;
}

function formatSpectrum(spectrum: Spectrum | undefined): string {
    const parts = (spectrum ?? []).map((row) => (typeof row === "number" ? `${row} ` : `${row.join(" ")};\n`));
    return parts.join("").trim();
}

/** The spectrum as text. Empty means the fractal one, from octaves and persistence. */
export function spectrumField(page: Document, block: { spectrum?: Spectrum }, apply: ApplyEdit): HTMLElement {
    const field = element(page, "textarea", {
        title: "Spectrum",
        rows: 4,
        value: formatSpectrum(block.spectrum),
        placeholder: "Empty: fractal.\nPer octave: 1 0.5 0.8\nPer orientation: 1 0 0 0; 0 0 1 0;",
    });
    field.onchange = () => apply(() => (block.spectrum = parseSpectrum(field.value) as Spectrum | undefined));
    return field;
}
