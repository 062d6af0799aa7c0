import { describeValue } from "../../src/options/describeValue.js";
import { checkOption, type OptionSpec } from "../../src/options/optionSpec.js";
import { refuseUnknownOptions } from "../../src/options/unknownOption.js";
import type { PrecomputeOptions } from "../../src/surface/precomputeAsync.js";

/** What `exportGlb` takes. */
export interface ExportGlbOptions {
    /** Texels along a side of each baked map, 16 to 8192. Default 1024. */
    size?: number;
    /**
     * For instances and clones whose patterns differ. "own", the default, bakes maps for each. "shared" gives all the maps of the
     * first, for a smaller file.
     */
    copies?: "own" | "shared";
    /** Called with the share that is done, 0 to 1. */
    onProgress?: (fraction: number) => void;
    /** Cancels the export, which then rejects with the signal's reason. */
    signal?: AbortSignal;
    /**
     * Starts a worker whose script calls `serveUnwrapping(self)`. It is started only if a mesh needs unwrapping, and terminated when
     * the export ends. Without one, unwrapping holds up the page.
     */
    createWorker?: PrecomputeOptions["createWorker"];
}

/** Options with their defaults filled in. */
export type ExportSettings = ExportGlbOptions & Required<Pick<ExportGlbOptions, "size" | "copies">>;

const NAMES = ["size", "copies", "onProgress", "signal", "createWorker"];
const SIZE = { kind: "number", default: 1024, min: 16, max: 8192, integer: true } as OptionSpec;

/** Checks the options, and fills in the defaults. */
export function readExportOptions(options: ExportGlbOptions): ExportSettings {
    if (typeof options !== "object" || !options) throw new TypeError(`The options are ${describeValue(options)}; they must be an object.`);
    refuseUnknownOptions(options, NAMES);
    const refuse = (name: keyof ExportGlbOptions, allowed: string): never => {
        throw new RangeError(`Option "${name}" is ${describeValue(options[name])}; it must be ${allowed}.`);
    };
    const { copies = "own", signal } = options;
    if (copies !== "own" && copies !== "shared") refuse("copies", '"own" or "shared"');
    if (signal !== undefined && typeof signal?.throwIfAborted !== "function") refuse("signal", "an AbortSignal");
    for (const name of ["onProgress", "createWorker"] as const) {
        if (options[name] !== undefined && typeof options[name] !== "function") refuse(name, "a function");
    }
    return { ...options, copies, size: checkOption("size", SIZE, options.size) as number };
}
