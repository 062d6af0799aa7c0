import { valueOf } from "../../plan/param.js";
import type { SamplePoint } from "../../twin/samplePoint.js";
import { smoothstep } from "../../twin/vectors.js";
import type { LatticeForm } from "../basis.js";
import type { LatticeReader, Reading, Site } from "../lattice/site.js";
import { CellSearch } from "./cellSearch.js";
import { CUT_OFFS, FOLD_POWER, RIDGE_LOSS, statisticsOf, STEP_SPREAD } from "./cellular.js";

/** The twin of cellular.glsl. */
export class CellularReader implements LatticeReader {
    readonly cutOff: number;

    private readonly cells: LatticeForm["settings"]["cells"];
    private readonly search: CellSearch;
    /** The distance's mean, and one over its deviation. */
    private readonly mean: number;
    private readonly gain: number;

    constructor(form: LatticeForm) {
        const jitter = valueOf(form.params.jitter);
        const fitted = (fit: readonly number[] = [1]): number => fit.reduce((sum, entry, power) => sum + entry * jitter ** power, 0);
        this.cells = form.settings.cells;
        this.cutOff = CUT_OFFS[this.cells];
        this.search = new CellSearch(form.solid, jitter);
        this.mean = fitted(statisticsOf(form)?.mean);
        this.gain = 1 / fitted(statisticsOf(form)?.deviation);
    }

    read(site: Site, point: SamplePoint, out: Reading): void {
        const { search } = this;
        search.setMoment(point);
        search.findPoint(site);
        if (this.cells === "distance") this.readDistance(out);
        else if (this.cells === "edges") this.readEdges(site, out);
        else this.readValue(site, out);
    }

    private readDistance(out: Reading): void {
        const { toPoint, proven, inward } = this.search;
        out.value = (Math.min(toPoint, proven) - this.mean) * this.gain;
        for (let i = 0; i < 3 && toPoint <= proven; i++) out.gradient[i] = -this.gain * inward[i];
    }

    private readEdges(site: Site, out: Reading): void {
        this.search.findBorder();
        const { toPoint, proven, inward, outward } = this.search;
        const blur = Math.min(site.blurAlong(outward), site.widest);
        const isHeld = 2 * this.search.toBorder > proven - toPoint;
        const toBorder = isHeld ? 0.5 * Math.max(proven - toPoint, 0) : this.search.toBorder;
        const rounded = Math.sqrt(toBorder * toBorder + FOLD_POWER * blur);
        out.value = (rounded - (RIDGE_LOSS / this.mean) * blur - this.mean) * this.gain;
        const steepness = toPoint > proven ? 0 : (this.gain * (toBorder + 1e-12)) / (rounded + 1e-12);
        for (let i = 0; i < 3; i++) out.gradient[i] = steepness * (isHeld ? 0.5 * inward[i] : -outward[i]);
    }

    private readValue(site: Site, out: Reading): void {
        const { search } = this;
        search.drawValue(search.nearest);
        out.value = Math.sqrt(12) * search.drawn[0];
        if (!site.widest) return;
        search.findBorder(site);
        search.drawValue(search.neighbour);
        const ownShare = Math.min(site.widest / site.blurAlong(search.outward), 1);
        const past = smoothstep(-1, 1, -search.toBorder / Math.sqrt(STEP_SPREAD * ownShare));
        const jump = Math.sqrt(12) * search.drawn[0] - out.value;
        out.value += past * jump;
        out.variance = past * (1 - past) * jump * jump;
    }
}
