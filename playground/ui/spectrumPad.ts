import { type NoiseOptions, resolveNoiseOptions, type Spectrum } from "babylon-anisotropic-noise";
import { arrowStep, clamp, create, onDrag } from "./dom.js";

const MIN_OCTAVES = 6;
const MAX_OCTAVES = 16;

/** A noise's amplitudes by octave and orientation, none above 1, with an empty octave to grow into. */
function amplitudesOf(given: NoiseOptions): number[][] {
    const { spectrum, octaves, persistence, orientations } = resolveNoiseOptions(given);
    const rows: Spectrum = spectrum ?? Array.from({ length: Math.ceil(octaves) }, (_, k) => persistence ** k * Math.min(octaves - k, 1));
    const peak = Math.max(...rows.flat(), spectrum ? 1 : 0);
    return Array.from({ length: clamp(rows.length + 1, MIN_OCTAVES, MAX_OCTAVES) }, (_, k) => {
        const row = [rows[k] ?? 0].flat();
        return Array.from({ length: orientations }, (_, i) => row[Math.floor((i * row.length) / orientations)] / peak);
    });
}

/** Bars to draw a target spectrum on: a column for each octave, a row for each orientation, and on top a row for all of them. */
export class SpectrumPad {
    private amplitudes: number[][] = [];
    /** By row, then octave. */
    private bars: HTMLElement[][] = [];
    private draggedRow?: number;
    private directional = true;

    constructor(
        private readonly root: HTMLElement,
        private readonly onChange: (spectrum: Spectrum) => void,
    ) {
        onDrag(
            root,
            ({ clientX, clientY }) => {
                const bars = this.bars[this.draggedRow!];
                const octave = Math.max(
                    bars.findLastIndex((bar) => bar.getBoundingClientRect().left <= clientX),
                    0,
                );
                const { bottom, height } = bars[octave].getBoundingClientRect();
                this.set(this.draggedRow!, octave, (bottom - clientY) / height);
            },
            ({ clientY }) =>
                (this.draggedRow = Math.max(
                    this.bars.findLastIndex(([bar]) => bar.getBoundingClientRect().top <= clientY),
                    0,
                )),
        );
        root.onlostpointercapture = (): void => (this.draggedRow = undefined);
    }

    /** Shows a noise's spectrum, unless one is being drawn. Unless it is `directional`, only the top row can be drawn on. */
    show(options: NoiseOptions, directional: boolean): void {
        if (this.draggedRow !== undefined) return;
        this.directional = directional;
        this.amplitudes = amplitudesOf(options);
        const [octaves, orientations] = [this.amplitudes.length, this.amplitudes[0].length];
        if (this.bars.length !== orientations + 1 || this.bars[0].length !== octaves) this.build(octaves, orientations);
        this.draw();
    }

    private build(octaves: number, orientations: number): void {
        const rows = Array.from({ length: orientations + 1 }, (_, row) => {
            const degrees = (180 * (row - 1)) / orientations;
            const name = row ? `waves at ${degrees}°` : "every direction";
            const streak = create("span", { className: "streak", title: name }, row ? "" : "all");
            if (row) streak.style.rotate = `${-degrees}deg`;
            const bars = Array.from({ length: octaves }, (_, octave) => {
                const bar = create("div", { role: "slider", tabIndex: 0, ariaLabel: `Octave ${octave + 1}, ${name}` });
                bar.onkeydown = (event): void => {
                    const step = arrowStep(event);
                    if (step) this.set(row, octave, this.get(row, octave) + 0.1 * step);
                };
                return bar;
            });
            return { bars, element: create("div", { className: "row" }, streak, ...bars) };
        });
        this.bars = rows.map(({ bars }) => bars);
        this.root.replaceChildren(...rows.map(({ element }) => element));
    }

    private get(row: number, octave: number): number {
        return row ? this.amplitudes[octave][row - 1] : Math.max(...this.amplitudes[octave]);
    }

    private set(row: number, octave: number, amplitude: number): void {
        if (row > 0 && !this.directional) return;
        const next = this.amplitudes.map((amplitudes, k) =>
            amplitudes.map((old, i) => Number((k === octave && (!row || i === row - 1) ? clamp(amplitude) : old).toFixed(3))),
        );
        // Empty octaves at the end would still cost fetches, and a noise needs one that is not empty.
        const spectrum = next.slice(0, next.findLastIndex((amplitudes) => amplitudes.some(Boolean)) + 1);
        if (spectrum.length === 0) return;
        this.amplitudes = next;
        this.draw();
        const isIsotropic = spectrum.every((amplitudes) => amplitudes.every((value) => value === amplitudes[0]));
        this.onChange(isIsotropic ? spectrum.map(([first]) => first) : spectrum);
    }

    private draw(): void {
        this.bars.forEach((bars, row) =>
            bars.forEach((bar, octave) => {
                bar.ariaDisabled = String(row > 0 && !this.directional);
                bar.ariaValueNow = (100 * this.get(row, octave)).toFixed(0);
                bar.style.setProperty("--level", `${bar.ariaValueNow}%`);
            }),
        );
    }
}
