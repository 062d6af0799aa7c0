import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { needsCreases, placementOf } from "../layers/layer.js";
import { applyPrimer } from "../layers/primer.js";
import { followPaint, updateTwins } from "../look/followPaint.js";
import { createMaterial, disposeMaterial, patchMaterial } from "../look/look.js";
import { isSolid, noisesOf } from "../look/noises.js";
import type { Placement } from "../look/placement.js";
import { switchOff } from "../look/variants.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { loadModel, type Model, prepareSurfaces, type Progress } from "./model.js";
import { addBlankPaint, showPaint } from "./paint.js";
import { Stage } from "./stage.js";

/** A state, and the Babylon objects that show it. */
export interface View {
    readonly state: State;
    readonly stage: Stage;
    readonly model: Model;
    /** The look's material and, in a split view, that of the left side. None while the model wears its own. */
    readonly materials: readonly NodeMaterial[];
}

export type PageStore = Store<View>;

/** Runs a job under a progress bar that can cancel it. */
export type RunJob = <Result>(label: string, job: (progress: Progress) => Promise<Result>) => Promise<Result>;

/** One of the materials on show: how the look lies there, and the changes to its graph. */
interface Side {
    placement: Placement;
    changes: ((material: NodeMaterial) => void)[];
}

/** Makes the scene match a state, changing as little as it can. The old scene goes only when the new one can be drawn. */
export class Director {
    private view?: View;
    /** For each model that has its surfaces: whether it has its creases too. */
    private readonly prepared = new WeakMap<Model, boolean>();

    constructor(
        private readonly host: HTMLElement,
        private readonly runJob: RunJob,
    ) {}

    async show(state: State): Promise<View> {
        const old = this.view;
        const kept = old?.state.engine === state.engine ? old : undefined;
        const stage = kept?.stage ?? (await Stage.create(state.engine));
        let model = kept?.state.model === state.model ? kept.model : undefined;
        const materials: NodeMaterial[] = [];
        try {
            model ??= await this.runJob("Preparing the model", (progress) => loadModel(state.model, stage.scene, progress));
            if (state.own) await this.coat(model, state);
            else if (kept && this.patch(kept, state)) materials.push(...kept.materials);
            else {
                for (const { placement, changes } of this.sides(state)) {
                    materials.push(await createMaterial({ look: state.look, placement }, stage.scene, ...changes));
                }
            }
            if (!materials.flatMap(noisesOf).every(isSolid)) await this.prepare(model, false);
            // Sheets and open models are seen from both sides; what is see-through would show its own back.
            for (const material of materials) material.backFaceCulling &&= material.needAlphaBlending();
            if (state.painted && !kept?.state.painted) addBlankPaint(model);
            showPaint(model, state.painted && !state.own);
            stage.dress(model, materials);
            await stage.whenReady();
        } catch (error) {
            if (kept) await this.restore(kept);
            this.release({ stage, model, materials }, old);
            throw error;
        }
        model.own.coats.tidy();
        if (model !== kept?.model) stage.frame(model);
        if (!kept) this.host.prepend(stage.canvas);
        this.view = { state, stage, model, materials };
        if (old) this.release(old, this.view);
        return this.view;
    }

    /** Brings the model's own materials up to a state. */
    private async coat(model: Model, { layers, primer }: State): Promise<void> {
        const shown = layers.filter(({ hidden }) => !hidden);
        const creases = shown.some(needsCreases);
        if (creases || shown.some(({ values }) => placementOf(values).mapping !== "solid")) await this.prepare(model, creases);
        if (model.own.primer) applyPrimer(model.own.primer, primer);
        await model.own.coats.wear(shown);
    }

    /** Layers and paint change in place, so after a failure they have to be put back. */
    private async restore({ state, stage, model, materials }: View): Promise<void> {
        if (state.own) await this.coat(model, state);
        showPaint(model, state.painted && !state.own);
        stage.dress(model, materials);
    }

    private async prepare(model: Model, creases: boolean): Promise<void> {
        if (this.prepared.get(model) || (this.prepared.has(model) && !creases)) return;
        await this.runJob("Preparing the model", (progress) => prepareSurfaces(model, creases, progress));
        this.prepared.set(model, creases);
    }

    private patch({ state: shown, materials }: View, state: State): boolean {
        if ((["own", "split", "painted", "placement"] as const).some((key) => shown[key] !== state[key])) return false;
        const isPatched = this.sides(state).every(({ placement }, side) =>
            patchMaterial(materials[side], shown.look, { look: state.look, placement }),
        );
        if (isPatched) materials.forEach(updateTwins);
        return isPatched;
    }

    private sides({ placement, split, painted }: State): Side[] {
        const right = { placement, changes: painted ? [followPaint] : [] };
        if (split === "off") return [right];
        const changes = [(material: NodeMaterial): void => switchOff(material, split), ...right.changes];
        // Plain UVs start from the look as it was made for a surface.
        return [right, { placement: split === "compensation" ? { vary: placement.vary ?? false } : placement, changes }];
    }

    /** Frees what `unused` does not share with `used`. */
    private release(unused: Pick<View, "stage" | "materials"> & { model?: Model }, used: View | undefined): void {
        if (unused.model && unused.model !== used?.model) {
            unused.model.container.dispose();
            unused.model.own.coats.dispose();
        }
        for (const material of unused.materials) if (!used?.materials.includes(material)) disposeMaterial(material);
        if (unused.stage !== used?.stage) unused.stage.dispose();
    }
}
