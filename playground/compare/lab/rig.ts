import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import "@babylonjs/core/Engines/Extensions/engine.readTexture.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Scene } from "@babylonjs/core/scene.js";
import type { Stage } from "./stages.js";

const PATIENCE_MS = 120_000;

function readOnePixel(target: RenderTargetTexture): Promise<unknown> | null {
    const [face, level, buffer, flush, raw] = [0, 0, null, true, false];
    const [x, y, width, height] = [0, 0, 1, 1];
    return target.readPixels(face, level, buffer, flush, raw, x, y, width, height);
}

/** One stage on one engine, drawn with one material at a time. Uncovered pixels have alpha 0. */
export class Rig {
    readonly scene: Scene;
    readonly camera: TargetCamera;
    private readonly surface: Mesh;
    private readonly targets = new Map<string, RenderTargetTexture>();

    constructor(
        readonly engine: AbstractEngine,
        readonly stage: Stage,
    ) {
        this.scene = new Scene(engine);
        this.scene.detachControl();
        this.scene.clearColor = new Color4(0, 0, 0, 0);
        this.camera = new TargetCamera("camera", Vector3.Zero(), this.scene);
        [this.camera.minZ, this.camera.maxZ] = [0.1, 1000];
        stage.aim(this.camera, 0);
        this.surface = new Mesh("surface", this.scene);
        stage.surface().applyToMesh(this.surface);
        this.surface.isVisible = false;
    }

    /** A copy of the surface that wears `material`. */
    wear(material: Material): Mesh {
        return Object.assign(this.surface.clone(material.name), { material });
    }

    /** An 8-bit target of this size, kept until the rig is disposed. */
    target(width: number, height = width): RenderTargetTexture {
        const key = `${width}x${height}`;
        if (!this.targets.has(key)) this.targets.set(key, new RenderTargetTexture(key, { width, height }, this.scene));
        return this.targets.get(key)!;
    }

    /** Draws one mesh within the current frame, to the canvas if there is no target. Returns false if its shader is not ready. */
    draw(mesh: Mesh, target: RenderTargetTexture | null): boolean {
        let drawn = false;
        const observer = mesh.onBeforeDrawObservable.add(() => (drawn = true));
        this.camera.outputRenderTarget = target;
        mesh.isVisible = true;
        this.scene.render();
        mesh.isVisible = false;
        observer.remove();
        return drawn;
    }

    /** Draws one mesh as a frame of its own. */
    drawFrame(mesh: Mesh, target: RenderTargetTexture): boolean {
        this.engine.beginFrame();
        const drawn = this.draw(mesh, target);
        this.engine.endFrame();
        return drawn;
    }

    /** Draws one mesh as soon as its shader is ready. */
    async drawWhenReady(mesh: Mesh, target: RenderTargetTexture): Promise<void> {
        const deadline = performance.now() + PATIENCE_MS;
        let failure = "";
        const observer = this.engine.onEffectErrorObservable.add(({ errors }) => (failure = errors));
        try {
            while (!this.drawFrame(mesh, target)) {
                if (mesh.isDisposed()) failure = "it was disposed";
                if (failure || performance.now() > deadline) throw new Error(`"${mesh.name}" did not draw: ${failure || "timed out"}`);
                await new Promise((resolve) => setTimeout(resolve));
            }
        } finally {
            observer.remove();
        }
    }

    /** The RGBA bytes of one mesh's picture, bottom row first. */
    async capture(mesh: Mesh, target: RenderTargetTexture): Promise<Uint8Array> {
        await this.drawWhenReady(mesh, target);
        return (await target.readPixels()) as Uint8Array;
    }

    /** Milliseconds a frame, over `frames` frames and the read-back of one pixel, which waits for the GPU. */
    async time(mesh: Mesh, target: RenderTargetTexture, frames = 1): Promise<number> {
        const start = performance.now();
        for (let frame = 0; frame < frames; frame++) this.drawFrame(mesh, target);
        await readOnePixel(target);
        return (performance.now() - start) / frames;
    }

    /** Frees the scene, its materials and the targets. */
    dispose(): void {
        this.scene.dispose();
    }
}
