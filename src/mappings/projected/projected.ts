import type { Mapping } from "../mapping.js";

/** Past 58° from its axis a projection has no weight, so most points need only one. Some axis is always within 54.7°. */
export const LEAST_COSINE = 0.53;
/** Projections that weigh less than this together would not change a byte of colour. */
export const LEAST_WEIGHT = 0.002;
/** A face's own normal takes over from the vertices' as they part by 27° to 37°. */
export const SMOOTH_COSINE = 0.89;
export const CREASE_COSINE = 0.8;
/** Each side of the mesh is shifted by its number times this, in tiles, which makes the sides independent. */
export const SIDE_SHIFT = [0.1459, 0.4142] as const;

/** Blends up to three projections along the axes of object space. It needs no UVs, and has no seams. */
export const PROJECTED: Mapping = {
    reads: "normal",
    // Where a projection is used, it stretches by less than 2.
    widestWindow: { lowest: 0, count: 2 },
    // In the world, bones and morphs turn faces away from their normals at rest.
    place: ({ faceted }, { anchor }, { deformed }) => ({ faceted: faceted || (anchor === "world" && deformed) }),
};

/** A point's U and V in the projections along x, y and z, as seen from their positive sides. */
export function projectedOrigins([x, y, z]: readonly number[]): number[][] {
    return [
        [z, y],
        [x, z],
        [-x, y],
    ];
}
