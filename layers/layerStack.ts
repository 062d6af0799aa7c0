import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { watchChanges } from "../runtime/changeWatch.js";
import { retakeSnapshot } from "../runtime/sharedTextures.js";
import type { ResolvedLayer } from "../src/layers/layerOptions.js";
import { layerStructure } from "../src/layers/layerStructure.js";
import { resolveLayer } from "../src/layers/resolveLayer.js";
import { checkDeviceLimits, checkLayerCount } from "./layerBudget.js";
import { texturesOf } from "./layerTextures.js";
import type { MaterialKind } from "./materialKinds.js";
import type { LayerRecord } from "./savedLayers.js";
import { StackProgram } from "./stackProgram.js";

/** What makes a change that has been checked. */
export type Commit = () => void;

const keysOfEffects = new WeakMap<Effect, string>();
const resolved = new WeakMap<LayerRecord["options"], ResolvedLayer>();

/** The key of the stack whose code an effect has; empty if it has none. */
export function keyOf(effect: Effect): string {
    let key = keysOfEffects.get(effect);
    if (key === undefined) keysOfEffects.set(effect, (key = /NOISE_LAYERS_\w+/.exec(effect.defines)?.[0] ?? ""));
    return key;
}

function resolveOnce({ options }: LayerRecord): ResolvedLayer {
    if (!resolved.has(options)) resolved.set(options, resolveLayer(options));
    return resolved.get(options)!;
}

function structureOf(layers: readonly ResolvedLayer[]): string {
    const describe = (texture: object): number[] => [(texture as BaseTexture).uniqueId, (texture as BaseTexture).coordinatesIndex];
    return layers.map((layer) => layerStructure(layer, describe)).join();
}

/** The layers of one material, lowest first, and their programs. */
export class LayerStack {
    records: readonly LayerRecord[] = [];
    /** Nothing while there are no layers. */
    current?: StackProgram;
    /** By key. Babylon draws with the last shader until the next has compiled, so a program lives on while it is in use. */
    readonly programs = new Map<string, StackProgram>();

    private structure = "";
    private hasNewProgram = false;
    private endWatch?: () => void;

    /** @param onProgram Is told when `current` has changed. */
    constructor(
        private readonly material: Material,
        private readonly kind: MaterialKind,
        private readonly onProgram: () => void,
    ) {}

    get textures(): BaseTexture[] {
        return this.current?.layers.flatMap(texturesOf) ?? [];
    }

    /** Checks that the material can have these layers, and changes nothing yet. A record's options must never change. */
    prepareChange(records: readonly LayerRecord[]): Commit {
        const { material } = this;
        checkLayerCount(material, records.length);
        const layers = records.map(resolveOnce);
        const structure = structureOf(layers);
        const isNew = structure !== this.structure;
        const program = isNew ? (layers.length ? new StackProgram(material, this.kind, layers) : undefined) : this.current;
        // Taking a layer away must always work, even from a material that has since been given more maps.
        if (isNew && program && records.length >= this.records.length) {
            checkDeviceLimits(material, material.getActiveTextures().length - this.textures.length, program);
        }
        return () => {
            this.records = records;
            this.structure = structure;
            if (program) program.layers = layers;
            if (isNew) this.take(program);
            // A frozen material is not asked whether it is ready, and would keep its old ramp.
            else if (material.isFrozen) this.prepare();
            retakeSnapshot(material.getScene().getEngine());
        };
    }

    /** Frees the programs. The records stay, as a disposed material's maps do. */
    dispose(): void {
        this.endWatch?.();
        this.endWatch = this.current = undefined;
        for (const program of this.programs.values()) program.runtime.dispose();
        this.programs.clear();
    }

    get sheetVersion(): number {
        return this.current?.runtime.sheetVersion ?? 0;
    }

    prepare(): boolean {
        return this.current?.runtime.prepare() ?? true;
    }

    takeDefineChange(): boolean {
        const changed = Boolean(this.current?.runtime.takeDefineChange()) || this.hasNewProgram;
        this.hasNewProgram = false;
        return changed;
    }

    private take(program: StackProgram | undefined): void {
        const twin = program && this.programs.get(program.key);
        if (twin) {
            // The new one takes hold first, so that the tiles that both use are not made again.
            program.runtime.prepare();
            twin.runtime.dispose();
        }
        if (program) this.programs.set(program.key, program);
        this.current = program;
        this.hasNewProgram = true;
        this.endWatch ??= this.watch();
        this.retire();
        this.onProgram();
    }

    private watch(): () => void {
        const scene = this.material.getScene();
        const endChanges = watchChanges(this.material, this);
        const observer = scene.onAfterRenderObservable.add(() => {
            if (this.programs.size > Number(Boolean(this.current))) this.retire();
            // A fast snapshot replays its uniforms too.
            if (scene.getEngine().snapshotRendering && this.current?.layers.some(({ noise }) => noise.clock))
                retakeSnapshot(scene.getEngine());
        });
        return () => {
            endChanges();
            observer.remove(true);
        };
    }

    private retire(): void {
        const frame = this.material.getScene().getFrameId();
        for (const [key, program] of this.programs) {
            const { lastFrame, lastEffect } = program;
            // Babylon may ask for an effect's code long after it has made the effect.
            const isAwaited = lastEffect && !lastEffect.isDisposed && !lastEffect.isReady() && !lastEffect.getCompilationError();
            if (program === this.current || lastFrame >= frame || isAwaited) continue;
            if (lastFrame > -Infinity) this.prepare();
            program.runtime.dispose();
            this.programs.delete(key);
        }
    }
}
