// Curl noise carries a particle system's sparks. It has no divergence, so they swirl without bunching up.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

/** A soft white dot. */
function createDot(scene, size = 16) {
    const bytes = new Uint8ClampedArray(4 * size * size).fill(255);
    for (let i = 0; i < size * size; i++) {
        const radius = Math.hypot((i % size) + 0.5 - size / 2, Math.floor(i / size) + 0.5 - size / 2) / (size / 2);
        bytes[4 * i + 3] = 255 * (1 - radius);
    }
    return BABYLON.RawTexture.CreateRGBATexture(new Uint8Array(bytes.buffer), size, size, scene);
}

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#0a0c16ff");
    new BABYLON.ArcRotateCamera("camera", -1.57, 1.4, 8.5, new BABYLON.Vector3(0, 2.3, 0), scene).attachControl(canvas, true);

    const wind = AnisotropicNoise.createNoiseSampler({ basis: "perlin", frequency: 0.22, octaves: 2, persistence: 0.6, time: 0 });
    const [swirl, updraught] = [0.55, 0.8];

    const sparks = new BABYLON.ParticleSystem("sparks", 8000, scene);
    Object.assign(sparks, { particleTexture: createDot(scene), blendMode: BABYLON.ParticleSystem.BLENDMODE_ADD });
    Object.assign(sparks, { emitRate: 1200, minLifeTime: 4, maxLifeTime: 6.5, minSize: 0.04, maxSize: 0.12, updateSpeed: 1 / 60 });
    Object.assign(sparks, { minEmitBox: new BABYLON.Vector3(-3, 0, -0.02), maxEmitBox: new BABYLON.Vector3(3, 0, 0.02) });
    Object.assign(sparks, { preWarmCycles: 60, preWarmStepOffset: 6 });
    sparks.addColorGradient(0, new BABYLON.Color4(1, 0.85, 0.4, 1));
    sparks.addColorGradient(0.4, new BABYLON.Color4(1, 0.35, 0.1, 1));
    sparks.addColorGradient(0.75, new BABYLON.Color4(0.4, 0.25, 1, 0.9));
    sparks.addColorGradient(1, new BABYLON.Color4(0.1, 0.3, 1, 0));

    // The wind sets each direction, and Babylon's own update does the rest.
    const update = sparks.updateFunction;
    const velocity = [0, 0, 0];
    const moment = { time: 0 };
    scene.onBeforeRenderObservable.add(() => (moment.time += 0.002 * scene.getAnimationRatio()));
    sparks.updateFunction = (particles) => {
        for (const { position, direction } of particles) {
            wind.curlAt(position.x, position.y, position.z, velocity, moment);
            direction.set(swirl * velocity[0], swirl * velocity[1] + updraught, swirl * velocity[2]);
        }
        update(particles);
    };
    sparks.start();
    return scene;
};
