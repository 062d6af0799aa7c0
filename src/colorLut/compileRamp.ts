import { histogramSymbols } from "../histogram/histogramCode.js";
import type { PortOption, PropertyOption, ResolvedNoiseOptions } from "../options/noiseOptions.js";
import { NOISE_OPTIONS } from "../options/optionTable.js";
import type { ColorStop, Rgba } from "../options/stops.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { isOn, type Param } from "../plan/param.js";
import { floatCode } from "../shader/paramCode.js";
import type { Compiled, Sheet, Target } from "../shader/program.js";
import { compile, type ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import type { Symbols } from "../shader/template.js";
import glsl from "./colorLut.glsl";
import wgsl from "./colorLut.wgsl";
import { createRampTable, RAMP_HEIGHT, RAMP_MAX_BLUR, RAMP_WIDTH } from "./rampTable.js";

/** A description of a colour ramp over a noise. */
export interface RampSpec {
    /** Only `colors` is read again before each draw. */
    settings: Pick<ResolvedNoiseOptions, PropertyOption<"ColorLUT">>;
    params: Record<PortOption<"ColorLUT"> | "phase", Param<number>>;
    /** The position on the ramp, and the variance that filtering removed from its noise. */
    position: string;
    variance?: string;
    /** Where that noise is not Gaussian: its plan, and its output `histogram`. */
    histogram?: { plan: NoisePlan; pixel: string };
    /** Gives linear colour. */
    linear: boolean;
    /** The ramp is paint over something else: its colour comes multiplied by its alpha, and masks may push it far past its ends. */
    covers?: boolean;
    /** A texture of the host's, whose middle row is the ramp in place of `colors`, and its sampler state. */
    source?: { texture: string; state: string };
}

const isGrey = ({ r, g, b, a }: Rgba, level: number): boolean => r === level && g === level && b === level && a === 1;

function writeColor(out: Float32Array, { r, g, b, a }: Rgba): void {
    out[0] = r;
    out[1] = g;
    out[2] = b;
    out[3] = a;
}

/** Symbols for a ramp of stops. It is a table, unless it is one straight run, which needs neither fetch nor variance. */
function stopSymbols(writer: ProgramWriter, { settings, params, linear, covers = false }: RampSpec): Symbols {
    const repeat = settings.rampMode === "repeat";
    // In linear light a straight run is curved, and gain or stripes run it into its ends.
    const bent = repeat || covers || (settings.filterRamp && (linear || isOn(params.contrast) || isOn(params.phase)));
    const isTabulated = (): boolean => {
        const { colors } = settings;
        return bent || colors.length !== 2 || colors[0].at > 0 || colors[1].at < 1;
    };
    const isTinted = (): boolean => !isTabulated() && !(isGrey(settings.colors[0].color, 0) && isGrey(settings.colors[1].color, 1));

    let table: { stops: readonly ColorStop[]; sheet: Sheet } | undefined;
    const sheetOf = (stops: readonly ColorStop[]): Sheet => ({
        key: JSON.stringify([stops, repeat, linear, covers]),
        width: RAMP_WIDTH,
        height: RAMP_HEIGHT,
        createBytes: () => createRampTable(stops, repeat, linear, covers),
    });
    const currentSheet = (): Sheet | undefined => {
        if (!isTabulated()) return undefined;
        const stops = settings.colors;
        if (table?.stops !== stops) table = { stops, sheet: sheetOf(stops) };
        return table.sheet;
    };
    const tabulated = writer.define("TABULATED", isTabulated);
    return {
        TABULATED: tabulated,
        FETCH: writer.sheet("Ramp", currentSheet, tabulated),
        TINTED: !bent && writer.define("TINTED", isTinted),
        FIRST_COLOR: !bent && writer.uniform("first", (out) => writeColor(out, settings.colors[0].color)),
        LAST_COLOR: !bent && writer.uniform("last", (out) => writeColor(out, settings.colors[settings.colors.length - 1].color)),
        RAMP_HEIGHT: float(RAMP_HEIGHT),
        RAMP_MAX_BLUR: float(RAMP_MAX_BLUR),
    };
}

/** Compiles the ColorLUT fragment. Its outputs are `rgba`, `rgb` and `a`. */
export function compileRamp(spec: RampSpec, target: Target): Compiled {
    const { settings, params, source } = spec;
    return compile(target, (writer) => {
        const textureSymbols = source && { SAMPLER: source.texture, SAMPLER_STATE: source.state, TABULATED: false, TINTED: false };
        const symbols: Symbols = textureSymbols ?? stopSymbols(writer, spec);
        const histogram = settings.filterRamp ? spec.histogram : undefined;
        writer.include(
            { glsl, wgsl },
            {
                ...symbols,
                ...(histogram ? histogramSymbols(writer, histogram.plan) : { FOLDED: false, STEPPED: false }),
                GIVEN_PIXEL: Boolean(histogram),
                BY_HISTOGRAM: Boolean(histogram) && (Boolean(source) || symbols.TABULATED),
                FROM_TEXTURE: Boolean(source),
                LINEAR_SPACE: spec.linear,
                REPEATING: settings.rampMode === "repeat",
                FAR_REACH: Boolean(spec.covers) && settings.rampMode !== "repeat",
                FILTER_PHASE: settings.filterRamp && isOn(params.phase) && !writer.vertex,
                FILTER_WIDTH: float(Number(NOISE_OPTIONS.filterWidth.default)),
            },
        );
        const variance = (settings.filterRamp && spec.variance) || "0.0";
        const [contrast, phase] = [floatCode(writer, "contrast", params.contrast), floatCode(writer, "phase", params.phase)];
        const values = [spec.position, variance, contrast, phase, ...(histogram ? [histogram.pixel] : [])];
        const color = writer.declare("vec4", "color", writer.call("noiseColor", ...values));
        return { rgba: color, rgb: `${color}.rgb`, a: `${color}.a` };
    });
}
