import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { MaterialDefines } from "@babylonjs/core/Materials/materialDefines.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { GetClass, RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { FIT_MARK, fitNextShader } from "../compat/deviceLimits/fitter.js";
import { askForAttributes, declareNames, joinMaterial } from "../compat/pluginAccess.js";
import { PluginShadows, SHADOW_UNIFORMS } from "../compat/pluginShadows.js";
import { keepingMatch } from "../compat/shaderPoints.js";
import { keepPluginOf, parsePluginOfSimpleForms } from "../compat/simplePbrPlugins.js";
import { VARIANT_KIND } from "../runtime/meshVariants.js";
import { VARIANT_BUFFER_DEFINE } from "../runtime/programRuntime.js";
import { mergeLayerOptions } from "../src/layers/resolveLayer.js";
import type { Stage } from "../src/shader/program.js";
import { onlyIf } from "../src/shader/syntax.js";
import { COLORS_DEFINE, OWN_COLORS_DEFINE, POINT_NAMES, type Points } from "./layerCode.js";
import { keyOf, LayerStack } from "./layerStack.js";
import { kindOf } from "./materialKinds.js";
import { loadLayers, type SavedLayers, saveLayers } from "./savedLayers.js";

const NAME = "NoiseLayerPlugin";
/** After Babylon's own plugins, whose work layers lie over. */
const PRIORITY = 300;

/** Carries all of a material's layers, since Babylon saves only one plugin of a class. */
export class NoiseLayerPlugin extends MaterialPluginBase {
    readonly stack: LayerStack;
    private readonly shadows: PluginShadows;
    /** The mesh that the runtime has selected, and the defines that were last prepared. */
    private selected?: AbstractMesh;
    private lines = "";

    static of(material: Material): NoiseLayerPlugin | undefined {
        return (material.pluginManager?.getPlugin(NAME) as NoiseLayerPlugin | null) ?? undefined;
    }

    /** It joins the material with its first layer, so that a refused one leaves no trace. */
    constructor(private readonly material: Material) {
        // Babylon fixes a plugin's defines at the start. Ours come and go, so they follow this one, as its value.
        super(material, NAME, PRIORITY, { [FIT_MARK]: false }, false, false, true);
        this.registerForExtraEvents = true;
        this.doNotSerialize = true;
        this.shadows = new PluginShadows(material);
        this.stack = new LayerStack(material, kindOf(material)!, () => this.takeProgram());
    }

    override getClassName(): string {
        return NAME;
    }

    override isCompatible(): boolean {
        return true;
    }

    override isReadyForSubMesh(defines: MaterialDefines, _scene: Scene, _engine: AbstractEngine, subMesh: SubMesh): boolean {
        const { current, programs } = this.stack;
        // A mesh that was out of sight may hold a shader whose program has been freed since.
        const key = subMesh.effect && keyOf(subMesh.effect);
        if (key && !programs.has(key)) subMesh.setEffect(null, defines);
        if (!current) return true;
        if (current.textures.size) for (const texture of current.textures.values()) if (!texture.isReadyOrNotBlocking()) return false;
        return current.runtime.prepare((this.selected = subMesh.getRenderingMesh()));
    }

    override prepareDefinesBeforeAttributes(defines: MaterialDefines): void {
        const { current } = this.stack;
        if (!current) return;
        const uvs = current.linked.vertex.inputs.some((input) => input.startsWith("uv"));
        askForAttributes(defines, { uvs, normals: current.layers.some(({ masks }) => masks.length) });
    }

    override prepareDefines(defines: MaterialDefines, _scene: Scene, mesh: AbstractMesh): void {
        const { current } = this.stack;
        // `forceCompilation` does not ask whether plugins are ready.
        if (mesh !== this.selected) current?.runtime.prepare(mesh);
        this.selected = undefined;
        this.lines = current ? current.defines() + this.colorDefines(defines, mesh) + this.shadows.takeDefines(defines) : "";
        if (defines[FIT_MARK] === (this.lines || false)) return;
        defines[FIT_MARK] = this.lines || false;
        // A mesh that is not in the scene keeps defines that were listed before this plugin came.
        defines.rebuild();
        defines.markAsUnprocessed();
    }

    /** Babylon calls this just before it makes an effect. */
    override getAttributes(attributes: string[]): void {
        const { current } = this.stack;
        if (!current) return;
        if (this.lines.includes(OWN_COLORS_DEFINE)) attributes.push("color");
        if (this.lines.includes(VARIANT_BUFFER_DEFINE)) attributes.push(VARIANT_KIND);
        declareNames(this.material, [...current.uniformNames, ...(current.linked.cuts ? SHADOW_UNIFORMS : [])], current.samplerNames);
        fitNextShader(this.material, " or fewer layers");
    }

    override getCustomCode(stage: string): Points {
        const programs = [...this.stack.programs.values()];
        const entries = POINT_NAMES[stage as Stage].map((point) => {
            const own = programs.map(({ key, code }) => code[stage as Stage][point] && onlyIf(key, code[stage as Stage][point]));
            return [point, keepingMatch(point, [...own, this.shadows.code[point]].filter(Boolean).join("\n"))];
        });
        return Object.fromEntries(entries) as Points;
    }

    /** Unlike `bindForSubMesh`, this is called for every mesh, of a frozen material too. */
    override hardBindForSubMesh(_buffer: UniformBuffer, scene: Scene, _engine: AbstractEngine, subMesh: SubMesh): void {
        const { effect } = subMesh;
        const program = effect && this.stack.programs.get(keyOf(effect));
        if (!program) return;
        program.lastFrame = scene.getFrameId();
        program.bind(effect, subMesh, !scene.isCachedMaterialInvalid(this.material, effect, subMesh.getMesh().visibility));
    }

    override hasTexture(texture: BaseTexture): boolean {
        return this.stack.textures.includes(texture);
    }

    override getActiveTextures(textures: BaseTexture[]): void {
        textures.push(...this.stack.textures);
    }

    override dispose(disposeTextures?: boolean): void {
        if (disposeTextures) for (const texture of this.stack.textures) texture.dispose();
        this.stack.dispose();
    }

    override serialize(): SavedLayers & { name: string } {
        return { name: NAME, ...saveLayers(this.stack.records) };
    }

    override parse(saved: SavedLayers, scene: Scene, rootUrl: string): void {
        const records = loadLayers(saved, scene, rootUrl).map(({ options, group }) => ({ options: mergeLayerOptions({}, options), group }));
        this.stack.prepareChange(records)();
    }

    /** A clone has parsed the layers already. */
    override copyTo(): void {}

    private takeProgram(): void {
        const { material, stack } = this;
        if (!NoiseLayerPlugin.of(material)) {
            joinMaterial(material, this);
            keepPluginOf(material, this);
            material.onEffectCreatedObservable.add(({ effect }) => {
                const program = stack.programs.get(keyOf(effect));
                if (program) program.lastEffect = effect;
            });
        }
        this.doNotSerialize = !stack.current;
        this.shadows.switch(Boolean(stack.current?.linked.cuts));
        this.markAllDefinesAsDirty();
    }

    private colorDefines(defines: MaterialDefines, mesh: AbstractMesh): string {
        if (!this.stack.current?.linked.readsColors || !mesh.isVerticesDataPresent("color")) return "";
        return `\n#define ${COLORS_DEFINE}${defines.VERTEXCOLOR ? "" : `\n#define ${OWN_COLORS_DEFINE}`}`;
    }
}

/** Lets Babylon clone and parse layers. */
export function registerLayers(): void {
    if (GetClass(`BABYLON.${NAME}`) === NoiseLayerPlugin) return;
    RegisterClass(`BABYLON.${NAME}`, NoiseLayerPlugin);
    parsePluginOfSimpleForms(NAME);
}

registerLayers();
