import type { Spectrum } from "../options/optionSpec.js";

/** An octave's amplitude for each orientation. A row of four serves eight orientations, and the reverse, by interpolation. */
export function spectrumRow(spectrum: Spectrum, octave: number, orientations: number): number[] {
    const row = spectrum[octave] ?? 0;
    return Array.from({ length: orientations }, (_, i) => {
        if (typeof row === "number") return row;
        const at = (index: number): number => row[(index + row.length) % row.length];
        if (row.length > orientations) return (at(2 * i - 1) + 2 * at(2 * i) + at(2 * i + 1)) / 4;
        return row.length < orientations ? (at(i >> 1) + at((i + 1) >> 1)) / 2 : row[i];
    });
}
