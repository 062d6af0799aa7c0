import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { encodePng } from "../../../src/image/png.js";
import { drawStrips, type FlatMaterial, UNCOVERED } from "../../bake/drawStrips.js";
import { padIslands } from "../../bake/padIslands.js";
import { gather } from "../atlas/layout.js";
import { findCoverage } from "../atlas/rasterize.js";
import type { Copy } from "../scene/copies.js";
import type { Part } from "../scene/shape.js";
import { toSrgb } from "./srgb.js";
import { createStandIn } from "./standIn.js";
import type { Channel, Surface } from "./surface.js";
import { type Frames, TangentSpace } from "./tangentSpace.js";

/** One channel of a bake. */
export interface BakedMap {
    /** The least and the greatest of each of R, G, B and A, from 0 to 255. */
    least: number[];
    most: number[];
    /** Left out if the map is all of one colour. */
    png?: Uint8Array;
}

/** A material as it looks on one part of one copy. */
export interface BakedLook {
    maps: Partial<Record<Channel, BakedMap>>;
    alphaMode: "OPAQUE" | "MASK" | "BLEND";
    alphaCutoff: number;
    /** What white in the emission map stands for. */
    emissiveStrength: number;
}

/** A map that spans no more levels than this is of one colour but for rounding. */
const ROUNDING = 1;

/** Changes a drawn texel, in place, to the values from 0 to 1 that its map stores. */
type Encode = (rgba: Float32Array, texel: number) => void;

/** A triangle that is narrower than this share of its length has no area, as at a sphere's poles. */
const SLIVER = 1e-6;

/** u and v for each index; NaN for a triangle without area. Its texels would have no normal, and show along its neighbours' edges. */
function drawnCorners({ shape, indices }: Part, frames: Frames): Float32Array {
    const corners = gather(frames.atlas, 2, frames.indices);
    for (let first = 0; first < indices.length; first += 3) {
        const [a, b, c] = [0, 1, 2].map((corner) => Vector3.FromArray(shape.attributes.position.data, 3 * indices[first + corner]));
        const longest = Math.max(b.subtractInPlace(a).lengthSquared(), c.subtractInPlace(a).lengthSquared());
        if (b.cross(c).length() <= SLIVER * longest) corners.fill(NaN, 2 * first, 2 * first + 6);
    }
    return corners;
}

/**
 * Bakes a surface's channels over a part's atlas.
 * @param pause Takes the share that is done, gives way to the page, and throws if the export must stop.
 */
export async function bakePart(
    surface: Surface,
    copy: Copy,
    part: Part,
    frames: Frames,
    size: number,
    pause: (done: number) => Promise<void>,
): Promise<BakedLook> {
    const corners = drawnCorners(part, frames);
    const { owners, inside } = findCoverage(corners, size);
    const standIn = createStandIn(surface, copy, part, corners);
    const channels = Object.entries(surface.channels) as [Channel, FlatMaterial][];
    const isBlended = surface.material.needAlphaBlendingForMesh(copy.shape.mesh);
    const cutOff = surface.material.needAlphaTestingForMesh(copy.shape.mesh) ? surface.alphaCutOff : 0;
    const look: BakedLook = { maps: {}, alphaMode: isBlended ? "BLEND" : "MASK", alphaCutoff: cutOff || 0.5, emissiveStrength: 1 };

    async function bakeMap(index: number, encode: Encode): Promise<BakedMap> {
        const [channel, flat] = channels[index];
        const rest = (rows: number): Promise<void> => pause((index + rows / size) / channels.length);
        const data = new Uint8ClampedArray(4 * size * size);
        const covered = new Uint8Array(size * size);
        const holes = new Uint8Array(channel === "color" ? size * size : 0);
        const rgba = new Float32Array(4);
        if (standIn.passes.length) {
            await drawStrips(flat, standIn, size, rest, (texels, row) => {
                for (let i = 0, at = row * size; i < texels.length; i += 4, at++) {
                    if (texels[i + 3] === UNCOVERED && inside[at]) holes[at] = 1;
                    if (texels[i + 3] === UNCOVERED || owners[at] < 0 || Number.isNaN(texels[i] + texels[i + 1] + texels[i + 2])) continue;
                    covered[at] = 1;
                    for (let c = 0; c < 4; c++) rgba[c] = c < 3 || channel === "color" ? texels[i + c] : 1;
                    encode(rgba, at);
                    for (let c = 0; c < 4; c++) data[4 * at + c] = 255 * rgba[c];
                }
            });
        }
        const words = new Uint32Array(data.buffer);
        const pad = (known: Uint8Array): Promise<void> => padIslands(words, known, size, Infinity, () => rest(size));
        const drawn = holes.includes(1) && covered.slice();
        await pad(covered);
        if (drawn) {
            // What the material cut away keeps its neighbours' colour, so that filtering leaves no dark rim.
            for (let at = 0; at < holes.length; at++) if (holes[at]) data[4 * at + 3] = 0;
            await pad(drawn.map((isDrawn, at) => isDrawn | holes[at]));
        }

        const [least, most] = [255, 0].map((start) => [start, start, start, start]);
        for (let i = 0; i < data.length; i++) {
            if (data[i] < least[i & 3]) least[i & 3] = data[i];
            if (data[i] > most[i & 3]) most[i & 3] = data[i];
        }
        const isPlain = most.every((value, c) => value - least[c] <= ROUNDING);
        return { least, most, png: isPlain ? undefined : await encodePng({ data, width: size, height: size }) };
    }

    const encodeColor = (channel: Channel, rgba: Float32Array, gain = 1): void => {
        if (!surface.gammaChannels.includes(channel)) for (let c = 0; c < 3; c++) rgba[c] = toSrgb(gain * rgba[c]);
    };
    const space = surface.channels.normal && new TangentSpace(copy, part, frames);
    const normal = new Vector3();
    let brightest = 0;
    const encoders: Record<Channel, Encode> = {
        color(rgba) {
            if (isBlended && surface.isPremultiplied) {
                // Light that is added past the alpha needs more of it.
                rgba[3] = Math.min(Math.max(rgba[0], rgba[1], rgba[2], rgba[3]), 1);
                for (let c = 0; c < 3; c++) rgba[c] /= rgba[3] || 1;
            }
            encodeColor("color", rgba);
            if (isBlended) rgba[3] = rgba[3] < cutOff ? 0 : rgba[3] * copy.visibility;
            else if (!cutOff) rgba[3] = 1;
        },
        finish: () => undefined,
        normal(rgba, texel) {
            space?.convert(normal.fromArray(rgba), owners[texel], ((texel % size) + 0.5) / size, (Math.floor(texel / size) + 0.5) / size);
            normal.scaleInPlace(0.5).addInPlaceFromFloats(0.5, 0.5, 0.5).toArray(rgba);
        },
        emission(rgba) {
            brightest = Math.max(brightest, rgba[0], rgba[1], rgba[2]);
            encodeColor("emission", rgba, 1 / look.emissiveStrength);
        },
        sheen: (rgba) => encodeColor("sheen", rgba),
    };

    for (const [index, [channel]] of channels.entries()) {
        look.maps[channel] = await bakeMap(index, encoders[channel]);
        if (channel === "emission" && brightest > 1 && Number.isFinite(brightest) && !surface.gammaChannels.includes(channel)) {
            look.emissiveStrength = brightest;
            look.maps.emission = await bakeMap(index, encoders.emission);
        }
    }
    if (look.maps.color?.least[3] === 255) look.alphaMode = "OPAQUE";
    standIn.mesh.dispose();
    return look;
}
