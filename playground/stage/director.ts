import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { createMaterial, disposeMaterial, patchMaterial } from "../look/look.js";
import { isSolid, noisesOf } from "../look/noises.js";
import type { Placement } from "../look/placement.js";
import { followPaint, switchOff } from "../look/variants.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { loadModel, type Model, prepareSurfaces, type Progress } from "./model.js";
import { addBlankPaint, removePaint } from "./paint.js";
import { Stage } from "./stage.js";

/** A state, and the Babylon objects that show it. */
export interface View {
    readonly state: State;
    readonly stage: Stage;
    readonly model: Model;
    /** The look's material and, in a split view, that of the left side. */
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
    private readonly prepared = new WeakSet<Model>();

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
            if (kept && this.patch(kept, state)) materials.push(...kept.materials);
            else {
                for (const { placement, changes } of this.sides(state)) {
                    materials.push(await createMaterial({ look: state.look, placement }, stage.scene, ...changes));
                }
            }
            if (!materials.flatMap(noisesOf).every(isSolid)) await this.prepare(model);
            // Sheets and open models are seen from both sides; what is see-through would show its own back.
            for (const material of materials) material.backFaceCulling &&= material.needAlphaBlending();
            if (state.painted && !kept?.state.painted) addBlankPaint(model);
            stage.dress(model, materials);
            await stage.whenReady();
        } catch (error) {
            kept?.stage.dress(kept.model, kept.materials);
            this.release({ stage, model, materials }, old);
            throw error;
        }
        // A graph that was edited while painted still reads the paint.
        if (kept?.state.painted && !state.painted) removePaint(kept.model);
        if (model !== kept?.model) stage.frame(model);
        if (!kept) this.host.prepend(stage.canvas);
        this.view = { state, stage, model, materials };
        if (old) this.release(old, this.view);
        return this.view;
    }

    private async prepare(model: Model): Promise<void> {
        if (this.prepared.has(model)) return;
        await this.runJob("Preparing the model", (progress) => prepareSurfaces(model, progress));
        this.prepared.add(model);
    }

    private patch({ state: shown, materials }: View, state: State): boolean {
        if (shown.split !== state.split || shown.painted !== state.painted || shown.placement !== state.placement) return false;
        return this.sides(state).every(({ placement }, side) =>
            patchMaterial(materials[side], shown.look, { look: state.look, placement }),
        );
    }

    private sides({ placement, split, painted }: State): Side[] {
        const right = { placement, changes: painted ? [followPaint] : [] };
        if (split === "off") return [right];
        const changes = [...right.changes, (material: NodeMaterial): void => switchOff(material, split)];
        // Plain UVs start from the look as it was made for a surface.
        return [right, { placement: split === "compensation" ? { vary: placement.vary ?? false } : placement, changes }];
    }

    /** Frees what `unused` does not share with `used`. */
    private release(unused: Pick<View, "stage" | "materials"> & { model?: Model }, used: View | undefined): void {
        if (unused.model !== used?.model) unused.model?.container.dispose();
        for (const material of unused.materials) if (!used?.materials.includes(material)) disposeMaterial(material);
        if (unused.stage !== used?.stage) unused.stage.dispose();
    }
}
