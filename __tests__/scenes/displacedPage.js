// Runs in the page: a ball that its material displaces, beside one whose vertices the CPU has moved alike.
import * as B from "@babylonjs/core";
import { createNoiseMaterial, createNoiseSampler } from "babylon-anisotropic-noise";
import { PASSES } from "./passes.js";
import { capture, createGreyPbr, GREY, onStage } from "./stage.js";

const colors = [0, 1].map((at) => ({ at, color: GREY.color }));
const OPTIONS = { colors, displacement: 0.25, frequency: 0.9, octaves: 1, spacing: 0.1, mapping: "projected", compensation: "none" };

B.Effect.PersistentMode = true;

function displaceOnCpu(mesh) {
    const [positions, normals, indices] = [mesh.getVerticesData("position"), mesh.getVerticesData("normal"), mesh.getIndices()];
    const surface = createNoiseSampler(OPTIONS).onMesh({ positions, normals, indices, uvs: mesh.getVerticesData("uv") });
    const moved = Float32Array.from(positions);
    indices.forEach((vertex, at) => {
        const noise = surface.value(Math.floor(at / 3), Number(at % 3 === 0), Number(at % 3 === 1), { spacing: OPTIONS.spacing });
        for (let i = 3 * vertex; i < 3 * vertex + 3; i++) moved[i] = positions[i] + OPTIONS.displacement * noise * normals[i];
    });
    mesh.setVerticesData("position", moved);
}

/** @param shape "noise", or a PBRMaterial on a ball that is "moved" or "round". */
export function drawPass(kind, row, shape) {
    const { unlit = false, set, change } = PASSES[row];
    return onStage(kind, async (stage) => {
        const { scene, ball } = stage;
        if (shape === "moved") displaceOnCpu(ball);
        const createNoise = () => createNoiseMaterial(scene, { ...OPTIONS, lit: !unlit });
        stage.material = ball.material = shape === "noise" ? createNoise() : Object.assign(createGreyPbr(scene), { unlit });
        stage.isNoise = shape === "noise";
        await set(stage);
        if (change) {
            await capture(scene);
            await change(stage);
        }
        return { picture: await capture(scene) };
    });
}

/** Lit from the camera, a ball shows none of its shadows, unless they are those of another shape. */
export function drawSelfShadow(kind) {
    return onStage(kind, async ({ scene, camera, sun, ball, floor }) => {
        floor.dispose();
        Object.assign(camera, { mode: B.Camera.ORTHOGRAPHIC_CAMERA, orthoLeft: -2, orthoRight: 2, orthoTop: 2, orthoBottom: -2 });
        Object.assign(sun, { position: camera.position, direction: camera.position.negate(), shadowMinZ: 1, shadowMaxZ: 9 });
        ball.material = createNoiseMaterial(scene, OPTIONS);
        const unshadowed = await capture(scene);
        Object.assign(new B.ShadowGenerator(512, sun), { bias: 0.005 }).addShadowCaster(ball);
        ball.receiveShadows = true;
        const shadowed = await capture(scene);
        ball.material.shadowDepthWrapper = null;
        ball.resetDrawCache();
        return { unshadowed, shadowed, byRoundBall: await capture(scene) };
    });
}

/** A sheet just below the view, which rises into it. Gives whether it was drawn and how high its bounds reach, at each step. */
export function cull(form) {
    return onStage("webgl2", async ({ scene, camera, ball, floor }) => {
        for (const mesh of [ball, floor]) mesh.dispose();
        camera.position.y = 0;
        camera.setTarget(B.Vector3.Zero());
        const material = createNoiseMaterial(scene, { ...OPTIONS, lit: false, displacement: 1e-3 });
        const source = Object.assign(B.CreateGround("sheet", { width: 20, height: 20, subdivisions: 16 }, scene), { material });
        source.scaling.setAll(0.1);
        source.position.y = form === "instance" ? -100 : -3.6;
        const sheet = form === "instance" ? source.createInstance("instance") : source;
        sheet.position.y = -3.6;
        if (form === "thin instance") sheet.thinInstanceAddSelf();
        if (form === "part of a MultiMaterial") {
            sheet.subdivide(2);
            sheet.material = Object.assign(new B.MultiMaterial("multi", scene), { subMaterials: [material] });
        }
        const steps = {};
        const look = async (name) => {
            const picture = await capture(scene);
            const { maximumWorld, maximum } = sheet.getBoundingInfo().boundingBox;
            steps[name] = { picture, active: scene.getActiveMeshes().contains(sheet), top: maximumWorld.y + 3.6, localTop: maximum.y };
        };
        await look("flat");
        material.getBlockByName("displacement").value = -3;
        await look("raised");
        sheet.position.x += 0.01;
        sheet.refreshBoundingInfo();
        await look("moved");
        source.material = createGreyPbr(scene);
        await look("swapped");
        return steps;
    });
}

/** Counts what a scene holds after each round of making and disposing a displaced caster. */
export function countRounds(kind) {
    return onStage(kind, async ({ engine, scene, sun, ball }) => {
        B.Effect.PersistentMode = false;
        new B.ShadowGenerator(32, sun).addShadowCaster(ball);
        scene.enableDepthRenderer();
        const rounds = [];
        for (let round = 0; round < 3; round++) {
            const material = (ball.material = createNoiseMaterial(scene, { ...OPTIONS, lit: false, seed: round, octaves: round + 1 }));
            await capture(scene);
            material.dispose();
            // Babylon frees effects, and removes observers, a task and a frame later.
            for (let step = 0; step < 2; step++) {
                await new Promise((resolve) => setTimeout(resolve));
                await capture(scene);
            }
            rounds.push({
                effects: Object.keys(engine._compiledEffects).length,
                textures: engine.getLoadedTexturesCache().length,
                observers: scene.onBeforeActiveMeshesEvaluationObservable.observers.length,
                radius: ball.getBoundingInfo().boundingSphere.radiusWorld - ball.getBoundingInfo().boundingSphere.radius,
                wrapper: material.shadowDepthWrapper,
            });
        }
        B.Effect.PersistentMode = true;
        return { rounds };
    });
}
