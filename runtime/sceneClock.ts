import type { Scene } from "@babylonjs/core/scene.js";

const clocks = new WeakMap<Scene, { frame: number; seconds: number }>();

/** Seconds of a scene's animation time, in double precision. It runs while a noise that follows it is drawn. */
export function sceneSeconds(scene: Scene): number {
    const frame = scene.getFrameId();
    let clock = clocks.get(scene);
    if (!clock) clocks.set(scene, (clock = { frame, seconds: 0 }));
    if (clock.frame !== frame && scene.animationsEnabled) clock.seconds += (scene.getAnimationRatio() / 60) * scene.animationTimeScale;
    clock.frame = frame;
    return clock.seconds;
}

/** Stops a scene's clock at the time that another's shows. */
export function freezeClock(scene: Scene, original: Scene): void {
    scene.animationsEnabled = false;
    clocks.set(scene, { frame: -1, seconds: clocks.get(original)?.seconds ?? 0 });
}
