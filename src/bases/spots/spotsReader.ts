import { valueOf } from "../../plan/param.js";
import type { SamplePoint } from "../../twin/samplePoint.js";
import type { LatticeForm } from "../basis.js";
import { type LatticeReader, PER_BIT, type Reading, scramble, type Site, STREAMS } from "../lattice/site.js";
import { CUT_OFF, SPOT_KEY, spotPower, STREAM_CHANCE, STREAM_HEIGHT } from "./spots.js";

/** The twin of spots.glsl. */
export class SpotsReader implements LatticeReader {
    readonly cutOff: number;

    private readonly density: number;
    private readonly sharpness: number;
    private readonly gain: number;
    private readonly way = new Float64Array(3);

    constructor({ params, solid }: LatticeForm) {
        const radius = valueOf(params.spotSize) / 2;
        this.density = valueOf(params.density);
        this.cutOff = CUT_OFF * radius;
        this.sharpness = 1 / radius ** 2;
        this.gain = 1 / Math.sqrt(this.density * spotPower(solid) * radius ** (solid ? 3 : 2));
    }

    read(site: Site, _point: SamplePoint, out: Reading): void {
        const { density, sharpness, way } = this;
        const { inside, dimensions } = site;
        site.measureFrom(2);
        for (let n = 0; n < (dimensions === 3 ? 27 : 9); n++) {
            const x = n % 3;
            const y = ((n / 3) | 0) % 3;
            const z = (n / 9) | 0;
            const key = site.keyAt(x, y, z);
            for (let spot = 0; spot < density; spot++) {
                const bits = scramble((key + Math.imul(spot, SPOT_KEY)) | 0);
                if (PER_BIT * Math.imul(bits, STREAM_CHANCE) > density - spot - 0.5) continue;
                let bell = 1;
                for (let i = 0; i < dimensions; i++) {
                    way[i] = (i === 0 ? x : i === 1 ? y : z) + 0.5 - inside[i] + PER_BIT * Math.imul(bits, STREAMS[i]);
                    bell -= sharpness * way[i] * way[i];
                }
                if (bell <= 0) continue;
                const drawn = PER_BIT * Math.imul(bits, STREAM_HEIGHT);
                const weight = this.gain * (drawn + (drawn < 0 ? -0.5 : 0.5)) * bell * bell;
                out.value += weight * bell;
                for (let i = 0; i < dimensions; i++) out.gradient[i] += 6 * sharpness * weight * way[i];
            }
        }
    }
}
