import { Effect } from "@babylonjs/core/Materials/effect.js";

/** On WebGPU, Babylon leaves a disposed effect's uniform buffer behind. This patches one effect to free it. */
export function freeBufferWithEffect(effect: Effect): void {
    effect.dispose = (force): void => {
        Effect.prototype.dispose.call(effect, force);
        if (effect.isDisposed) effect.getPipelineContext()?.dispose();
    };
}
