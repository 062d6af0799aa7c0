import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { SheetSlot } from "../src/shader/fetch.js";
import type { Sheet } from "../src/shader/program.js";
import { createSheetTexture, TextureLease } from "./sharedTextures.js";

/** Of the 16 textures that a stage may have, the rest are left to lights, shadows and the user's own. */
const PLAIN_TEXTURES = 4;

const BLANK: Sheet = { key: "blank", width: 1, height: 1, createBytes: () => new Uint8Array(4) };

interface Holder {
    name: string;
    /** Set for an array: the size of its layers. */
    size?: string;
    /** Each layer's source, and the sheet that the texture has of it. */
    layers: { current: () => Sheet | undefined; held?: Sheet }[];
    lease: TextureLease;
    texture?: BaseTexture;
}

/**
 * The sheets of one material. The first few are textures of their own, which materials share. The rest are layers of one array for
 * each size, so that any number of noises fit. All solid noises share at most two volumes.
 */
export class SheetBank {
    /** Rises whenever a texture is replaced. */
    version = 0;

    private readonly holders: Holder[] = [];
    private readonly fixedSlots = new Map<string, SheetSlot>();

    /** @param plainTextures How many sheets get a texture of their own. */
    constructor(
        private readonly engine: AbstractEngine,
        private readonly plainTextures = PLAIN_TEXTURES,
    ) {}

    /** Finds room for a sheet. One that is `fixed` never changes, so all who ask for it get one slot. */
    add(current: () => Sheet | undefined, fixed: boolean): SheetSlot {
        const sheet = fixed ? current() : undefined;
        const known = sheet && this.fixedSlots.get(sheet.key);
        if (known) return known;

        // Only ramps change, and they are all of one size.
        const isPlain = this.holders.length < this.plainTextures || sheet?.depth;
        const holder = isPlain ? this.addHolder() : this.arrayFor(sheet ? `${sheet.width}` : "ramp");
        const layer = holder.layers.push({ current }) - 1;
        const slot = { texture: holder.name, layer: holder.size ? layer : undefined };
        if (sheet) this.fixedSlots.set(sheet.key, slot);
        return slot;
    }

    /** Brings the textures up to date. */
    update(): void {
        for (const holder of this.holders) {
            let changed = false;
            for (const layer of holder.layers) {
                // A sheet that is gone stays in its texture: the shader that reads it draws on until the next has compiled.
                const sheet = layer.current() ?? layer.held;
                changed ||= sheet !== layer.held;
                layer.held = sheet;
            }
            // An array is declared even while none of its ramps has a table, and WebGPU wants a texture for it.
            if (changed || (holder.size && !holder.texture)) this.hold(holder);
        }
    }

    bind(effect: Effect): void {
        for (const { name, texture } of this.holders) if (texture) effect.setTexture(name, texture);
    }

    dispose(): void {
        for (const { lease } of this.holders) lease.release();
    }

    private addHolder(size?: string): Holder {
        const holder = { name: `noiseSheet${this.holders.length}`, size, layers: [], lease: new TextureLease(this.engine) };
        this.holders.push(holder);
        return holder;
    }

    private arrayFor(size: string): Holder {
        return this.holders.find((holder) => holder.size === size) ?? this.addHolder(size);
    }

    private hold(holder: Holder): void {
        const sheets = holder.layers.map(({ held }) => held);
        const first = sheets.find(Boolean) ?? BLANK;
        this.version++;
        const layered = holder.size !== undefined;
        const key = layered ? `layers:${sheets.map((sheet) => sheet?.key).join(";")}` : first.key;
        holder.texture = holder.lease.hold(key, () => createSheetTexture(this.engine, sheets, first, layered));
    }
}
