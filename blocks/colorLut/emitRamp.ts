import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import { createRampTable, RAMP_HEIGHT, RAMP_MAX_BLUR, RAMP_WIDTH } from "../../src/colorLut/rampTable.js";
import type { ColorStop } from "../../src/options/stops.js";
import { floatAt } from "../common/ports.js";
import type { ShaderHost, Sheet } from "../common/shaderHost.js";
import { float, type Symbols } from "../../src/shader/template.js";
import { noiseAt } from "../octaveSum/noisePlan.js";
import glsl from "../../src/colorLut/colorLut.glsl";
import wgsl from "../../src/colorLut/colorLut.wgsl";
import type { ColorLUTBlock } from "./colorLutBlock.js";

/** Symbols for a ramp of stops. It is a table, unless it is one straight run, which needs neither fetch nor variance. */
function stopSymbols(host: ShaderHost, block: ColorLUTBlock): Symbols {
    const repeat = block.rampMode === "repeat";
    const linear = block.convertToLinearSpace;
    const isTabulated = (): boolean => {
        const { colors } = block;
        // In linear light a straight run is curved, and gain or stripes run it into its ends.
        const bent = repeat || (block.filterRamp && (linear || block.contrast.isConnected || block.phase.isConnected));
        return bent || colors.length !== 2 || colors[0].at > 0 || colors[1].at < 1;
    };
    let cached: { stops: readonly ColorStop[]; sheet: Sheet } | undefined;
    const currentSheet = (): Sheet | undefined => {
        const stops = block.colors;
        if (cached?.stops !== stops) {
            const key = JSON.stringify([stops, repeat, linear]);
            cached = {
                stops,
                sheet: { key, width: RAMP_WIDTH, height: RAMP_HEIGHT, createBytes: () => createRampTable(stops, repeat, linear) },
            };
        }
        return isTabulated() ? cached.sheet : undefined;
    };
    const endColor = (end: 0 | -1): string =>
        host.uniform(end ? "last" : "first", (out) => {
            const { r, g, b, a } = block.colors.slice(end)[0].color;
            out.set([r, g, b, a]);
        });
    const tabulated = host.define("TABULATED", isTabulated);
    return {
        TABULATED: tabulated,
        FETCH: tabulated && host.sheet(currentSheet, typeof tabulated === "string" ? tabulated : undefined),
        TINTED: host.define(
            "TINTED",
            () => !isTabulated() && block.colors.some(({ color: { r, g, b, a } }, end) => r !== end || g !== end || b !== end || a < 1),
        ),
        FIRST_COLOR: endColor(0),
        LAST_COLOR: endColor(-1),
        RAMP_HEIGHT: float(RAMP_HEIGHT),
        RAMP_MAX_BLUR: float(RAMP_MAX_BLUR),
    };
}

/** Writes a ColorLUT's code. */
export function emitRamp(host: ShaderHost, block: ColorLUTBlock): void {
    if (!block.input.isConnected) return host.fail('has nothing to look up. Connect the "output" of an OctaveSum block to its "input".');
    const sampler = block.source.isConnected && host.sampler(block.source);
    host.include(host.suffix, [{ glsl, wgsl }], {
        ...(sampler ? { FROM_TEXTURE: true, SAMPLER: sampler, SAMPLER_STATE: `${sampler}Sampler` } : stopSymbols(host, block)),
        LINEAR_SPACE: block.convertToLinearSpace,
        REPEATING: block.rampMode === "repeat",
        FILTER_PHASE: block.filterRamp && block.phase.isConnected && !host.vertex,
        FILTER_WIDTH: float(Number(NOISE_OPTIONS.filterWidth.default)),
    });

    const variancePort = block.variance.isConnected ? block.variance : noiseAt(block.input, "output")?.variance;
    const variance = block.filterRamp && variancePort ? host.read(variancePort) : "0.0";
    const values = [host.read(block.input), variance, floatAt(host, block.contrast), floatAt(host, block.phase)];
    const color = host.declare("vec4", "color", `noiseColor${host.suffix}(${values.join(", ")})`);
    host.write(block.rgba, color);
    host.write(block.rgb, `${color}.rgb`);
    host.write(block.a, `${color}.a`);
}
