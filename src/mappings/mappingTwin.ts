import type { Charts } from "../charts/charts.js";
import type { SamplePoint } from "../twin/samplePoint.js";

/** All that places the noise on a mesh. */
export interface MeshSurface {
    /** At rest. Anchored in the world, they are the posed ones in the world, and `normalMatrix` takes normals there. */
    positions: ArrayLike<number>;
    normalMatrix?: Float64Array;
    uvs?: Float32Array;
    records: Float32Array;
    /** Records as in strain.ts, where the weights follow a deformation. */
    strains?: Float32Array;
    isometry: Float64Array;
    compensated: boolean;
}

/** The surface at one vertex: the shaders' `NoiseSurface` there. */
export class VertexSurface {
    /** These four are what the GPU interpolates over a triangle. */
    readonly coord = new Float64Array(3);
    readonly shape = new Float64Array(3);
    readonly strain = Float64Array.of(1, 1, 1, 0, 0, 0);
    readonly carry = new Float64Array(6);
    /** Two tangents in object space, and how `coord` changes along each. */
    readonly tangents = new Float64Array(6);
    readonly steps = new Float64Array(6);
    /** The vertex that it holds. */
    index = -1;
}

/** A mapping on the CPU. */
export interface MappingTwin {
    /** The twin of `noiseSurface`. `out` has its strain already. */
    loadVertex(mesh: MeshSurface, vertex: number, out: VertexSurface): void;
    /** Mends a point's `shape` after interpolation. Where `faceted`, its steps are the edges of its face. */
    settleShape?(point: SamplePoint, faceted: boolean): void;
    /** Takes a direction from object space to that of `coord`, in place. */
    carryDirection?(direction: Float64Array, carry: Float64Array, mesh: MeshSurface): void;
    /** The twin of `noiseMapped`. A solid has no charts. */
    addCharts?(point: SamplePoint, charts: Charts): void;
}
