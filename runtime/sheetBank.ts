import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Sheet } from "../blocks/common/shaderHost.js";
import { createSheetTexture, TextureLease } from "./sharedTextures.js";

/** Of the 16 textures that a stage may have, the rest are left to lights, shadows and the user's own. */
const PLAIN_SAMPLERS = 6;

interface Sampler {
    name: string;
    /** Set for an array: the size of its layers. */
    size?: string;
    layers: (() => Sheet | undefined)[];
    lease: TextureLease;
}

/** Where a sheet is found in the shader. */
export interface SheetSlot {
    sampler: string;
    layer?: number;
}

/**
 * The sheets of one material. The first few are textures of their own, which materials share. The rest are layers of one array for
 * each size, so that any number of noises fit.
 */
export class SheetBank {
    private readonly samplers: Sampler[] = [];
    private readonly fixedSlots = new Map<string, SheetSlot>();

    constructor(private readonly engine: AbstractEngine) {}

    /** Finds room for a sheet. One that is `fixed` never changes, so all who ask for it get one slot. */
    add(current: () => Sheet | undefined, fixed: boolean): SheetSlot {
        const sheet = current();
        const known = sheet && fixed && this.fixedSlots.get(sheet.key);
        if (known) return known;

        // Only ramps change, and they are all of one size.
        const size = this.samplers.length < PLAIN_SAMPLERS ? undefined : fixed ? `${sheet?.width}` : "ramp";
        let sampler = size && this.samplers.find((other) => other.size === size);
        if (!sampler)
            this.samplers.push(
                (sampler = { name: `noiseSheet${this.samplers.length}`, size, layers: [], lease: new TextureLease(this.engine) }),
            );
        const layer = sampler.layers.push(current) - 1;
        const slot = { sampler: sampler.name, layer: size ? layer : undefined };
        if (sheet && fixed) this.fixedSlots.set(sheet.key, slot);
        return slot;
    }

    /** Brings the textures up to date, and binds them if there is an effect. */
    bind(effect?: Effect): void {
        for (const { name, size, layers, lease } of this.samplers) {
            const sheets = layers.map((current) => current());
            const first = sheets.find(Boolean);
            if (!first) {
                lease.release();
                continue;
            }
            const key = size ? `layers:${sheets.map((sheet) => sheet?.key).join(";")}` : first.key;
            const texture = lease.hold(key, () => createSheetTexture(this.engine, sheets, first, Boolean(size)));
            effect?.setTexture(name, texture);
        }
    }

    dispose(): void {
        for (const { lease } of this.samplers) lease.release();
    }
}
