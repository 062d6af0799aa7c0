import { CORNER_TILE_SLOTS } from "../../src/tiles/cornerTiles.js";
import { KEYFRAME_COUNT, KEYFRAME_RATE, reduceTime } from "../../src/time/keyframes.js";
import { TEXELS_PER_CYCLE, type TilePart } from "../../src/tiles/subbandFields.js";
import { sheetSize, synthesizeSheet, tileSpan } from "../../src/tiles/tiles.js";
import { areKnown, floatAt, inputOf, numberAt } from "../common/ports.js";
import { type ShaderHost, type Sheet, type SurfaceHandle, type SurfaceRequest, vector } from "../common/shaderHost.js";
import { float, type Fragment, type Symbols } from "../../src/shader/template.js";
import { emitPlainSurface } from "../surface/plainSurface.js";
import glsl from "../../src/bases/subband/subbandSample.glsl";
import wgsl from "../../src/bases/subband/subbandSample.wgsl";
import type { SubbandSampleBlock } from "./subbandSampleBlock.js";

export const SUBBAND_FRAGMENT: Fragment = { glsl, wgsl };

const PARTS: Record<string, TilePart> = { V: "value", X: "dx", Y: "dy" };

const packSlots = (first: number): number =>
    CORNER_TILE_SLOTS.slice(first, first + 8).reduce((bits, slot, i) => bits | (slot << (4 * i)), 0);

export function isAnimated(block: SubbandSampleBlock): boolean {
    return block.time.isConnected || block.clock;
}

/** Asks the host for sheets, and names them for the fragment. A sheet's name is V, X or Y for its part, then its number. */
export function subbandSymbols(host: ShaderHost, block: SubbandSampleBlock, sheets: readonly string[]): Symbols {
    const { seed, orientations, tileSize, tiling } = block;
    const settings = { seed, orientations, tileSize, tiling };
    const size = sheetSize(settings);
    const fetches = sheets.map((name) => {
        const sheet: Sheet = {
            key: ["tile", seed, orientations, tileSize, size, name].join(),
            width: size,
            height: size,
            createBytes: () => synthesizeSheet(settings, Number(name[1]), PARTS[name[0]]),
        };
        return [`FETCH${name}`, host.sheet(() => sheet)];
    });
    return {
        ...(Object.fromEntries(fetches) as Symbols),
        SHEETS: sheets,
        TILE_SPAN: float(tileSpan(orientations)),
        TILE_CYCLES: float(tileSize / TEXELS_PER_CYCLE),
        STOCHASTIC: tiling === "stochastic",
        WANG: tiling === "wang",
        LOW_SLOTS: `${packSlots(0) >>> 0}u`,
        SLOTS_STEP: `${(packSlots(8) - packSlots(0)) >>> 0}u`,
        ANIMATED: isAnimated(block),
        KEYFRAME_RATE: float(KEYFRAME_RATE),
        KEYFRAME_COUNT: float(KEYFRAME_COUNT),
    };
}

/** The mesh's surface, or the wired coordinates, or those of the screen where there is no mesh. */
export function emitSurface(host: ShaderHost, block: SubbandSampleBlock, request: Omit<SurfaceRequest, "uvSet" | "units">): SurfaceHandle {
    const input = inputOf(block.uv);
    const wiredSet = input?.isAttribute ? /^uv([2-6]?)$/.exec(input.name) : null;
    if (block.uv.isConnected && !wiredSet) return emitPlainSurface(host, host.read(block.uv));
    const uvSet = wiredSet ? Number(wiredSet[1] || 1) : block.uvSet;
    const mapping = wiredSet ? "uv" : request.mapping;
    return host.surface({ ...request, mapping, uvSet, units: block.units }) ?? emitPlainSurface(host, host.screenCoordinates());
}

/** Whether the CPU knows the block's time, and so can reduce it in double precision. */
export function isTimeKnown(host: ShaderHost, block: SubbandSampleBlock): boolean {
    return host.live && areKnown(block.time, block.speed, block.loop);
}

/** A known time, in seconds. */
export function secondsOf(host: ShaderHost, block: SubbandSampleBlock): number {
    return numberAt(block.time) + (block.clock ? host.seconds() : 0);
}

/** The vec4 that `reduceTime` describes. */
export function emitClock(host: ShaderHost, block: SubbandSampleBlock): string {
    const { time, speed, loop } = block;
    if (!isAnimated(block)) return vector(host, 4, "0.0");
    if (isTimeKnown(host, block))
        return host.uniform("clock", (out) => reduceTime(secondsOf(host, block), numberAt(speed), numberAt(loop), out));
    const seconds = floatAt(host, time) + (block.clock ? ` + ${host.clock()}` : "");
    return `noiseClock${host.suffix}(${seconds}, ${floatAt(host, speed)}, ${floatAt(host, loop)})`;
}
