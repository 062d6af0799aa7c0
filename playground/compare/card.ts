import { radialMean, type PowerSpectrum } from "babylon-anisotropic-noise";
import type { FilterError } from "./lab/filterError.js";
import { CENTRE_RING } from "./lab/octaveSpectrum.js";
import { grey, paint, paintDifference, paintSpectrum } from "./lab/pictures.js";
import { CONTENDERS, type ContenderName } from "./noises/contenders.js";

/** The panel of one side: which noise it shows, and what was measured of it. */
export class Card {
    private readonly root: HTMLElement;

    constructor(parent: HTMLElement, side: "left" | "right", chosen: ContenderName, onChoose: (name: ContenderName) => void) {
        const template = document.querySelector<HTMLTemplateElement>("#card")!;
        this.root = parent.appendChild(template.content.firstElementChild!.cloneNode(true) as HTMLElement);
        this.root.classList.add(side);
        const select = this.find<HTMLSelectElement>("select");
        select.setAttribute("aria-label", `Noise on the ${side}`);
        select.append(...Object.entries(CONTENDERS).map(([name, { label }]) => new Option(label, name, false, name === chosen)));
        select.addEventListener("change", () => onChoose(select.value as ContenderName));
    }

    /** Names the noise, and takes away the last figures, which are no longer true. */
    reset(name: ContenderName): void {
        this.find(".about").textContent = CONTENDERS[name].about;
        this.find(".radial polyline").setAttribute("points", "");
        this.root.querySelectorAll("output").forEach((output) => (output.value = "…"));
        this.root.querySelectorAll("canvas").forEach((canvas) => canvas.getContext("2d")!.reset());
    }

    /** Shows the time of one whole frame of this noise. */
    showTime(milliseconds: number): void {
        this.find(".time").textContent = `${milliseconds.toFixed(milliseconds < 10 ? 2 : 0)} ms`;
    }

    /** Shows one octave's spectrum and its radial mean. */
    showSpectrum(spectrum: PowerSpectrum, inBand: number): void {
        const rings = radialMean(spectrum);
        const peak = Math.max(...rings);
        const points = Array.from(rings, (power, ring) => `${(100 * ring) / CENTRE_RING},${98 - (92 * power) / peak}`);
        this.find(".radial polyline").setAttribute("points", `0,100 ${points.join(" ")} 300,100`);
        this.find(".band").textContent = `${(100 * inBand).toFixed(0)}%`;
        paintSpectrum(spectrum, this.find<HTMLCanvasElement>(".spectrum"));
    }

    /** Shows the noise beside its supersampled reference. */
    showError({ rendered, reference, error }: FilterError): void {
        this.find(".error").textContent = error.toFixed(3);
        paint(rendered, grey, this.find<HTMLCanvasElement>(".rendered"));
        paint(reference, grey, this.find<HTMLCanvasElement>(".reference"));
        paintDifference(rendered, reference, this.find<HTMLCanvasElement>(".difference"));
    }

    private find<T extends Element>(selector: string): T {
        return this.root.querySelector<T>(selector)!;
    }
}
