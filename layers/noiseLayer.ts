import type { NoiseLayerOptions } from "../src/layers/layerOptions.js";
import { mergeLayerOptions } from "../src/layers/resolveLayer.js";
import { describeValue } from "../src/options/describeValue.js";
import type { LayerStack } from "./layerStack.js";
import type { LayerRecord } from "./savedLayers.js";

/** One layer of noise on a material. */
export interface NoiseLayer {
    /** A copy of the options that it was given. */
    readonly options: NoiseLayerOptions;
    readonly isDisposed: boolean;
    /** Changes any options, and keeps the rest. `undefined` unsets one. After an error the layer is as it was. */
    set(changes: NoiseLayerOptions): void;
    /** Moves it within its material's layers. 0 is the lowest, and an index past the top is the top. */
    moveTo(index: number): void;
    /** Takes it off the material. */
    dispose(): void;
}

/** A layer's record in one stack. It has several where it lies on a MultiMaterial. */
export interface Place {
    stack: LayerStack;
    record: LayerRecord;
}

/** A record is replaced whenever its layer changes, so all that stood for one layer of one stack share this. */
const identities = new WeakMap<LayerRecord, object>();

export function identityOf(record: LayerRecord): object {
    if (!identities.has(record)) identities.set(record, {});
    return identities.get(record)!;
}

export class LayerHandle implements NoiseLayer {
    private readonly members: { stack: LayerStack; identity: object }[];
    private lastOptions: NoiseLayerOptions;

    constructor(places: readonly Place[]) {
        this.members = places.map(({ stack, record }) => ({ stack, identity: identityOf(record) }));
        this.lastOptions = places[0].record.options;
    }

    get options(): NoiseLayerOptions {
        return mergeLayerOptions(this.places()[0]?.record.options ?? this.lastOptions);
    }

    get isDisposed(): boolean {
        return this.places().length === 0;
    }

    set(changes: NoiseLayerOptions): void {
        this.change("changed", ({ stack, record }) => {
            const next = { ...record, options: mergeLayerOptions(record.options, changes) };
            identities.set(next, identityOf(record));
            return stack.records.map((other) => (other === record ? next : other));
        });
    }

    moveTo(index: number): void {
        if (!(Number.isInteger(index) && index >= 0))
            throw new RangeError(`The index is ${describeValue(index)}; it must be a whole number from 0.`);
        this.change("moved", ({ stack, record }) => {
            const others = stack.records.filter((other) => other !== record);
            return [...others.slice(0, index), record, ...others.slice(index)];
        });
    }

    dispose(): void {
        if (this.isDisposed) return;
        this.lastOptions = this.options;
        this.change("disposed", ({ stack, record }) => stack.records.filter((other) => other !== record));
    }

    private places(): Place[] {
        return this.members.flatMap(({ stack, identity }) => {
            return stack.records.filter((record) => identityOf(record) === identity).map((record) => ({ stack, record }));
        });
    }

    /** Changes every stack, or none. */
    private change(verb: string, recordsFor: (place: Place) => LayerRecord[]): void {
        if (this.isDisposed) throw new Error(`The layer has been disposed, and cannot be ${verb}. Add another with addNoiseLayer.`);
        const commits = this.places().map((place) => place.stack.prepareChange(recordsFor(place)));
        for (const commit of commits) commit();
    }
}
