import type { Waves } from "./measureWaves.js";

/** Past this, streaks are longer than any photo shows. */
const MAX_STRETCH = 50;

/** The frame in which a field is as near isotropic as it gets. */
export interface Streaks {
    stretch: number;
    angle: number;
    /** The typical frequency across the streaks. */
    across: number;
}

/**
 * Finds the stretch and angle under which the gradient has no preferred direction. Fine detail is weighted down until
 * it counts by its power alone (Tyler's estimator of shape), so grain, rounding and aliasing hardly move the result.
 */
export function fitStreaks({ bins, smear, extent }: Waves): Streaks {
    let stretch = 1;
    let angle = 0;
    let across = 0;
    for (let round = 0; round < 24; round++) {
        const cos = Math.cos(angle);
        const sin = Math.sin(angle);
        // Below the knee the weight is flat, so that the window's smear does not decide it.
        const knee = 9 * (across ** 2 + stretch ** 2 * ((smear[0] * cos) ** 2 + (smear[1] * sin) ** 2));
        let [uu, uv, vv, spread] = [0, 0, 0, 0];
        for (const bin of bins) {
            const crosswise = bin.fv * cos - bin.fu * sin;
            const weight = 1 / (knee + (stretch * (bin.fu * cos + bin.fv * sin)) ** 2 + crosswise ** 2);
            uu += weight * bin.uu;
            uv += weight * bin.uv;
            vv += weight * bin.vv;
            spread += bin.power * Math.sqrt(Math.abs(crosswise));
        }
        const split = Math.hypot(uu - vv, 2 * uv);
        const previous = stretch;
        stretch = Math.min(MAX_STRETCH, Math.sqrt((uu + vv + split) / Math.max(0, uu + vv - split)));
        angle = (Math.atan2(2 * uv, uu - vv) + Math.PI) / 2;
        across = spread ** 2;
        if (round > 2 && Math.abs(stretch / previous - 1) < 0.002) {
            break;
        }
    }
    // A photo of few features is stretched by chance alone, by about this much in the logarithm.
    const chance = 0.4 / (across * Math.sqrt(extent[0] * extent[1]));
    return { stretch: Math.exp(Math.sqrt(Math.max(0, Math.log(stretch) ** 2 - Math.min(0.2, chance) ** 2))), angle, across };
}
