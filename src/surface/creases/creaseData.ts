import type { MeshArrays } from "../meshArrays.js";

/**
 * Where a mesh's edges and cavities are: its creases. They are convex or concave as Babylon winds its triangles, and serve masks of
 * every width.
 */
export interface CreaseData {
    /** Segments are measured from this point, which keeps them precise. */
    centre: number[];
    /**
     * The numbers of the nodes at which the tree of convex segments begins, that of concave ones begins, and that one ends.
     * If the first is not 0, the two distances of each vertex come before it.
     */
    trees: [number, number, number];
    /** Those distances and nodes, padded to whole rows of a texture. */
    texels: Float32Array;
}

export type FindCreases = (mesh: MeshArrays) => CreaseData;

/** The creases of the mesh that is drawn. */
export interface PlacedCreases {
    data: CreaseData;
    /** Its triangles are wound the other way, as glTF's are, so convex and concave change places. */
    isReversed: boolean;
    hasNormals: boolean;
    /** The scale that a skeleton gives it at rest. */
    skinScale: number;
    /** Its scale along each of its own axes, over their mean. */
    stretch: readonly number[];
}
