import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { ImageProcessingConfiguration } from "@babylonjs/core/Materials/imageProcessingConfiguration.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { CubeTexture } from "@babylonjs/core/Materials/Textures/cubeTexture.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { describeLayer, getNoiseLayers, SubbandSampleBlock } from "babylon-anisotropic-noise";
import type { State } from "../state/state.js";
import { FrameQueue } from "./frameQueue.js";
import lighting from "./lighting.env?url";
import type { Model } from "./model.js";

/** Across the view's shorter side. */
const FIELD_OF_VIEW = 0.6;
const MARGIN = 1.12;
const MAX_PIXEL_RATIO = 2;
const READY_TIMEOUT_MS = 60_000;
/** A frame that takes longer makes dragging a chore. */
const SLOW_FRAME_MS = 100;
const INERTIA = 0.8;

async function createEngine(kind: State["engine"], canvas: HTMLCanvasElement): Promise<AbstractEngine> {
    if (kind === "webgl2") return new Engine(canvas, true, { alpha: false });
    const { createWebGpuEngine } = await import("./webgpu.js");
    return createWebGpuEngine(canvas);
}

function isAnimated(material: NodeMaterial): boolean {
    return (
        material.attachedBlocks.some((block) => block instanceof SubbandSampleBlock && block.clock) ||
        material.getInputBlocks().some((block) => block.animationType)
    );
}

const hasMovingLayer = (material: Material): boolean => getNoiseLayers(material).some(({ options }) => describeLayer(options).clock);

/** A canvas with its engine, light and camera. It draws only when the picture changes, and keeps the old one while shaders compile. */
export class Stage {
    readonly scene: Scene;
    readonly camera: ArcRotateCamera;

    /** Sees what `camera` sees, in a render pass of its own, where meshes wear the split's other material. */
    private readonly leftCamera: TargetCamera;
    private readonly resizes = new ResizeObserver(() => this.invalidate());
    private readonly frames = new FrameQueue();
    /** Stands in for the environment, which does not light an OBJ's StandardMaterial. */
    private readonly fill: HemisphericLight;
    private model?: Model;
    private layersMove = false;
    private materials: readonly NodeMaterial[] = [];
    private line = 0.5;
    private stale = true;
    private dragging = false;
    /** When the last frame began, if it was drawn at full resolution in the last tick. */
    private timedSince?: number;
    private slowFrames = 0;
    private paused = false;

    private constructor(
        readonly engine: AbstractEngine,
        readonly canvas: HTMLCanvasElement,
    ) {
        const scene = (this.scene = new Scene(engine));
        scene.clearColor = Color4.FromHexString("#1d212bff");
        scene.skipPointerMovePicking = scene.skipPointerDownPicking = scene.skipPointerUpPicking = true;
        scene.environmentTexture = CubeTexture.CreateFromPrefilteredData(lighting, scene, ".env");
        scene.imageProcessingConfiguration.toneMappingEnabled = true;
        scene.imageProcessingConfiguration.toneMappingType = ImageProcessingConfiguration.TONEMAPPING_KHR_PBR_NEUTRAL;
        scene.environmentIntensity = 0.7;
        new DirectionalLight("key", new Vector3(-0.55, -0.7, -0.45), scene).intensity = 1.8;
        this.fill = new HemisphericLight("fill", Vector3.Up(), scene);
        this.fill.intensity = 0.5;
        this.fill.groundColor.setAll(0.4);
        this.fill.specular.setAll(0);

        const camera = (this.camera = new ArcRotateCamera("camera", 0, 1, 4, Vector3.Zero(), scene));
        Object.assign(camera, {
            fov: FIELD_OF_VIEW,
            minZ: 0.02,
            maxZ: 1000,
            lowerRadiusLimit: 0.1,
            upperRadiusLimit: 60,
            inertia: INERTIA,
        });
        Object.assign(camera, {
            wheelDeltaPercentage: 0.02,
            useNaturalPinchZoom: true,
            angularSensibilityX: 600,
            angularSensibilityY: 600,
        });
        camera.attachControl();
        camera.onViewMatrixChangedObservable.add(() => this.invalidate());
        scene.onPointerObservable.add(({ event }) => {
            if (event.buttons || event.type === "wheel") this.invalidate();
        });
        scene.onKeyboardObservable.add(() => this.invalidate());
        engine.onContextRestoredObservable.add(() => this.invalidate());

        this.leftCamera = new TargetCamera("left side", Vector3.Zero(), scene);
        scene.onBeforeDrawPhaseObservable.add(() => this.clip());
        scene.onAfterDrawPhaseObservable.add(() => engine.disableScissor());
        scene.onBeforeRenderObservable.add(() => this.follow());
        this.resizes.observe(canvas);
        requestAnimationFrame(() => this.tick());
    }

    /** Starts an engine on a new canvas, which the caller puts on the page. */
    static async create(kind: State["engine"]): Promise<Stage> {
        const canvas = document.createElement("canvas");
        const engine = await createEngine(kind, canvas);

        return new Stage(engine, canvas);
    }

    /** Asks for a new frame. */
    invalidate(): void {
        this.stale = true;
    }

    /** While the user drags something, a slow GPU draws at half the resolution. */
    setDragging(dragging: boolean): void {
        this.dragging = dragging;
    }

    /** Keeps the picture still during a job that needs the GPU. */
    async pauseFor(job: () => Promise<void>): Promise<void> {
        this.paused = true;
        try {
            await job();
        } finally {
            this.paused = false;
        }
    }

    /** Moves the line of the split view, from 0 to 1. */
    divide(line: number): void {
        this.line = line;
        this.invalidate();
    }

    /** Shows a model in a material, or without one in its own. A second one is worn left of the line. */
    dress(model: Model, materials: readonly NodeMaterial[]): void {
        if (model !== this.model) {
            this.model?.container.removeAllFromScene();
            model.container.addAllToScene();
            if (!matchMedia("(prefers-reduced-motion)").matches) model.container.animationGroups[0]?.start(true);
        }
        Object.assign(this, { model, materials });
        for (const mesh of model.meshes) {
            mesh.material = materials[0] ?? model.own.byMesh.get(mesh);
            mesh.setMaterialForRenderPass(this.leftCamera.renderPassId, materials[1]);
        }
        this.layersMove = this.worn().some(hasMovingLayer);
        const needsFill = this.worn().some((material) => material.getClassName() === "StandardMaterial");
        if (needsFill !== this.fill.isEnabled()) this.fill.setEnabled(needsFill);
        this.scene.activeCameras = materials[1] ? [this.leftCamera, this.camera] : null;
        this.scene.activeCamera = this.scene.cameraToUseForPointers = this.camera;
        this.invalidate();
    }

    /** Puts the camera where a model is best seen. */
    frame({ viewpoint, radius }: Model): void {
        this.camera.setTarget(new Vector3(0, viewpoint.height ?? 0, 0));
        Object.assign(this.camera, {
            alpha: viewpoint.alpha,
            beta: viewpoint.beta,
            radius: viewpoint.distance ?? (MARGIN * radius) / Math.sin(FIELD_OF_VIEW / 2),
        });
    }

    /** Waits for the shaders and textures, and throws the compiler's message. */
    async whenReady(): Promise<void> {
        let failure: string | undefined;
        for (const material of this.worn()) material.onError = (_, errors) => (failure = errors);
        for (const start = performance.now(); !this.isReady(); await new Promise((resolve) => setTimeout(resolve, 16))) {
            if (failure) throw new Error(`The shader does not compile: ${failure}`);
            if (performance.now() - start > READY_TIMEOUT_MS) throw new Error("The material's shader or textures never became ready.");
        }
    }

    dispose(): void {
        this.resizes.disconnect();
        this.engine.dispose();
        this.canvas.remove();
    }

    private worn(): readonly Material[] {
        return this.materials.length > 0 ? this.materials : [...new Set(this.model!.own.byMesh.values())];
    }

    /** Asks of every mesh and side, so that their shaders compile together. */
    private isReady(): boolean {
        const { engine, model, materials, scene } = this;
        const pass = engine.currentRenderPassId;
        const answers = [this.camera, this.leftCamera].slice(0, materials.length || 1).flatMap((camera, side) => {
            engine.currentRenderPassId = camera.renderPassId;
            return model!.meshes.flatMap((mesh) =>
                mesh.subMeshes.map((part) =>
                    (materials[side] ?? mesh.material).isReadyForSubMesh(mesh, part, mesh.hasInstances || mesh.hasThinInstances),
                ),
            );
        });
        engine.currentRenderPassId = pass;
        return answers.every(Boolean) && scene.environmentTexture!.isReady();
    }

    private follow(): void {
        const { camera, leftCamera } = this;
        leftCamera.freezeProjectionMatrix(camera.getProjectionMatrix());
        camera.getViewMatrix();
        leftCamera.position.copyFrom(camera.position);
        leftCamera.setTarget(camera.target);
    }

    private clip(): void {
        const { engine, scene } = this;
        if (this.materials.length < 2 || !scene.activeCameras?.includes(scene.activeCamera!)) return;
        const [width, height] = [engine.getRenderWidth(true), engine.getRenderHeight(true)];
        const line = Math.min(Math.max(Math.round(this.line * width), 1), width - 1);
        if (scene.activeCamera === this.leftCamera) engine.enableScissor(0, 0, line, height);
        else engine.enableScissor(line, 0, width - line, height);
    }

    private tick(): void {
        const { engine, scene, materials } = this;
        if (engine.isDisposed) return;
        requestAnimationFrame(() => this.tick());
        if (!this.model || !this.canvas.clientHeight || this.paused || this.frames.isFull) return;
        const isMoving =
            this.model.container.animationGroups.some((group) => group.isPlaying) || this.layersMove || materials.some(isAnimated);
        if (this.timedSince) this.slowFrames = performance.now() - this.timedSince > SLOW_FRAME_MS ? this.slowFrames + 1 : 0;
        this.timedSince = undefined;
        // One slow frame may have been a compile.
        const isSlow = this.slowFrames > 1;
        const sharp = 1 / Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
        const level = isSlow && this.dragging ? 2 : sharp;
        if (!(this.stale || isMoving || level < engine.getHardwareScalingLevel()) || !this.isReady()) return;
        this.stale = false;
        this.camera.inertia = isSlow ? 0 : INERTIA;
        if (level === sharp) this.timedSince = performance.now();
        const isUpright = this.canvas.clientWidth < this.canvas.clientHeight;
        this.camera.fovMode = isUpright ? TargetCamera.FOVMODE_HORIZONTAL_FIXED : TargetCamera.FOVMODE_VERTICAL_FIXED;
        engine.setHardwareScalingLevel(level);
        engine.beginFrame();
        scene.render();
        engine.endFrame();
        this.frames.add(engine);
    }
}
