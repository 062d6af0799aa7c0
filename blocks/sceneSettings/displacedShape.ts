import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { Observer } from "@babylonjs/core/Misc/observable.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { patchRenderers, type ShapePass, ShapePasses } from "../../compat/shapePasses.js";
import type { StageText } from "../../compat/stageText.js";
import { DisplacedBounds } from "../../runtime/displacedBounds.js";
import { inputOf } from "../common/ports.js";
import glsl from "./shapePasses.glsl";
import wgsl from "./shapePasses.wgsl";
import type { SceneNames } from "./writeSceneCode.js";

const FILE = { glsl, wgsl };

/** How far bounds allow a noise to stray, in standard deviations. One vertex in 500 million of a Gaussian one goes further. */
const DEVIATIONS = 6;

/** Has a scene's bounds, shadows and depth follow what one build of a material displaces. */
export class DisplacedShape {
    private readonly material: NodeMaterial;
    private readonly passes: ShapePasses;
    private readonly onFrame: Observer<Scene>;

    /** @param shading The blocks that play no part in the shape. */
    constructor(
        displacement: NodeMaterialConnectionPoint,
        private readonly names: SceneNames,
        private readonly vertex: StageText,
        private readonly fragment: StageText,
        shading: unknown[],
    ) {
        const { sharedData, uniforms } = vertex.state;
        const { scene, nodeMaterial } = sharedData;
        this.material = nodeMaterial;
        this.passes = new ShapePasses(sharedData, shading);
        this.onFrame = scene.onBeforeActiveMeshesEvaluationObservable.add(patchRenderers);
        uniforms.push("u_ViewProjectionOfPass", "u_ViewOfPass");
        const input = inputOf(displacement);
        DisplacedBounds.of(scene).add(nodeMaterial, () => DEVIATIONS * Math.abs(input?.valueCallback?.() ?? input?.value) || 0);
    }

    /** The pass that the material is drawing its shape in, if any. */
    get pass(): ShapePass | undefined {
        return this.passes.current;
    }

    /** So that a scene is not ready before its first frame can be whole. */
    findRenderers(): void {
        patchRenderers(this.material.getScene());
    }

    prepareDefines(defines: NodeMaterialDefines): void {
        defines.PREPASS = defines.PREPASS_LOCAL_POSITION = false;
        if (defines.isDirty) defines.setValue("NOISE_VELOCITY", Boolean(this.pass?.defines.includes("#define VELOCITY")));
    }

    rewrite(defines: NodeMaterialDefines): void {
        const { pass, vertex } = this;
        if (!pass) return;
        const section = (name: string): string => vertex.section(FILE, name, this.names);
        const declarations = section("declarations") + section(`${pass.shader}Declarations`);
        this.passes.rewrite(vertex, this.fragment, defines, declarations, `{\n${section("start")}${section(pass.shader)}}\n`);
    }

    bind(effect: Effect): void {
        if (!this.pass) return;
        const scene = this.material.getScene();
        effect.setMatrix("u_ViewProjectionOfPass", scene.getTransformMatrix());
        effect.setMatrix("u_ViewOfPass", scene.getViewMatrix());
    }

    dispose(): void {
        this.onFrame.remove();
        this.passes.dispose();
        DisplacedBounds.of(this.material.getScene()).remove(this.material);
    }
}
