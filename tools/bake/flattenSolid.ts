import { Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { inputOf, numberAt } from "../../blocks/common/ports.js";
import type { DistortionWeightsBlock } from "../../blocks/distortionWeights/distortionWeightsBlock.js";
import { value } from "../../blocks/graphs/graphParts.js";
import type { SubbandSampleBlock } from "../../blocks/subbandSample/subbandSampleBlock.js";
import { rewire } from "./rewire.js";

/** Turns a solid noise into a flat one that looks as its cut at z = 0 does. Only a flat noise can have a period. */
export function flattenSample(sample: SubbandSampleBlock): void {
    sample.mapping = "uv";
    rewire(sample.position);
    rewire(sample.warpW);
    const drift: unknown = inputOf(sample.drift)?.value;
    if (drift instanceof Vector3) rewire(sample.drift, value("drift", new Vector2(drift.x, drift.y)));
}

/** Gives a flat noise the streaks that a solid's `axis` leaves in that cut. What the graph computes is kept as it is. */
export function flattenStreaks(weights: DistortionWeightsBlock): void {
    const axis: unknown = inputOf(weights.axis)?.value;
    rewire(weights.axis);
    if (!(axis instanceof Vector3)) return;
    const { x, y } = axis.normalizeToNew();
    const [angle, stretch] = [weights.angle.isConnected ? numberAt(weights.angle) : 0, numberAt(weights.stretch)];
    if (angle !== undefined) rewire(weights.angle, value("angle", angle + Math.atan2(y, x)));
    // The more steeply a streak meets the cut, the shorter it is there, down to end grain.
    if (stretch) rewire(weights.stretch, value("stretch", 1 / Math.sqrt(1 - Math.min(x * x + y * y, 1) * (1 - 1 / stretch ** 2))));
}
