import { findAtlas } from "./atlas/findAtlas.js";
import { layOut } from "./atlas/layout.js";
import { computeTangents } from "./atlas/tangents.js";
import type { Unwrapper } from "./atlas/unwrapper.js";
import { pick, toUnit } from "./file/vertexData.js";
import { type BakedLook, bakePart } from "./maps/bakePart.js";
import { measureDisplacement } from "./maps/displacement.js";
import type { Frames } from "./maps/tangentSpace.js";
import type { Bake } from "./planBakes.js";
import type { Part } from "./scene/shape.js";

/** What a bake gave. Bakes of one part share their frames, unless they displace it. */
export interface BakeResult {
    look: BakedLook;
    frames: Frames;
}

/** For the progress: unwrapping a triangle takes about as long as baking this many texels. */
const TEXELS_PER_TRIANGLE = 100;

/** A part's vertices over an atlas, without tangents and with. */
function framesOf(part: Part, corners: Float32Array): { plain: Frames; withTangents: Frames } {
    const plain = layOut(part.indices, corners) as Frames;
    const { position, normal } = part.shape.attributes;
    const { sources, atlas, indices } = plain;
    const tangents = normal && computeTangents(pick(position, sources, 3), toUnit(pick(normal, sources, 3), 3), atlas, indices);
    return { plain, withTangents: { ...plain, tangents } };
}

/**
 * Unwraps what has no atlas, and bakes.
 * @param pause Takes the share that is done, gives way to the page, and throws if the export must stop.
 */
export async function runBakes(
    bakes: Bake[],
    size: number,
    unwrapper: Unwrapper,
    pause: (done: number) => Promise<void>,
): Promise<Map<Bake, BakeResult>> {
    // Every atlas is judged first, so that a mesh past the limit is refused before any long work.
    const atlases = new Map<Part, ReturnType<typeof findAtlas>>();
    for (const { part, copy } of bakes) {
        if (atlases.has(part)) continue;
        atlases.set(part, findAtlas(part, copy.world, size));
        await pause(0);
    }
    const unwrapCost = (atlas: ReturnType<typeof findAtlas>): number =>
        "indices" in atlas ? (TEXELS_PER_TRIANGLE * atlas.indices.length) / 3 : 0;
    const total = [...atlases.values()].reduce((sum, atlas) => sum + unwrapCost(atlas), bakes.length * size ** 2);
    let done = 0;

    const framesByPart = new Map<Part, ReturnType<typeof framesOf>>();
    for (const [part, atlas] of atlases) {
        framesByPart.set(part, framesOf(part, "indices" in atlas ? await unwrapper.unwrap(atlas) : atlas));
        await pause((done += unwrapCost(atlas)) / total);
    }
    const results = new Map<Bake, BakeResult>();
    for (const bake of bakes) {
        const { surface, copy, part, hasTangents } = bake;
        const shared = framesByPart.get(part)![hasTangents ? "withTangents" : "plain"];
        const steps = await measureDisplacement(surface, copy, () => pause(done / total));
        const frames = steps ? { ...shared, steps } : shared;
        const look = await bakePart(surface, copy, part, frames, size, (share) => pause((done + share * size ** 2) / total));
        results.set(bake, { look, frames });
        done += size ** 2;
    }
    return results;
}
