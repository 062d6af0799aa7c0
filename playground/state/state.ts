import type { Layer } from "../layers/layer.js";
import { FIRST_PRIMER, type Primer } from "../layers/primer.js";
import type { Look } from "../look/look.js";
import type { Placement } from "../look/placement.js";
import type { SplitName } from "../look/variants.js";
import type { ShapeName } from "../stage/shapes.js";

/** The graphics interfaces, by the names people know. */
export const ENGINES = { webgl2: "WebGL2", webgpu: "WebGPU" } as const;

/** A model of the user's own. */
export interface ModelFiles {
    readonly main: File;
    /** What came with it: buffers, material libraries and images. */
    readonly others: readonly File[];
}

/** All that decides what the page shows. It is never changed, only replaced. */
export interface State {
    readonly engine: keyof typeof ENGINES;
    readonly model: ShapeName | ModelFiles;
    readonly look: Look;
    readonly placement: Placement;
    /** What is switched off left of the dividing line. */
    readonly split: SplitName;
    /** Whether the streaks follow directions painted on the model. */
    readonly painted: boolean;
    /** Whether the model wears its own materials, with the layers over them. The look, its split and the paint are then set aside. */
    readonly own: boolean;
    /** Lowest first. */
    readonly layers: readonly Layer[];
    readonly primer: Primer;
}

export const FIRST_STATE: State = {
    engine: "webgl2",
    model: "suzanne",
    look: { source: "preset", name: "marble", values: {} },
    placement: { mapping: "solid" },
    split: "off",
    painted: false,
    own: false,
    layers: [],
    primer: FIRST_PRIMER,
};
