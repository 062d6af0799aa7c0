// A mapping says where in the noise each point of a mesh lies. Each has a folder with its rules, its shaders and its CPU twin.
import type { ScaleWindow } from "../distortionWeights/distortionWeights.js";
import type { ResolvedNoiseOptions } from "../options/noiseOptions.js";
import type { SurfaceData } from "../surface/surfaceData.js";

export type MappingName = Exclude<ResolvedNoiseOptions["mapping"], "auto">;

/** How a noise asks to lie on a mesh. Noises with equal requests share their vertex work and their varyings. */
export interface SurfaceRequest extends Pick<ResolvedNoiseOptions, "mapping" | "anchor" | "uvSet" | "units" | "deformation"> {
    compensated: boolean;
    /** The basis has no weights. It cannot undo uneven UVs or blend projections, so a solid stands in for those. */
    unweighted?: boolean;
}

/** How a mesh stands at the moment. */
export interface Pose {
    /** Column-major, 4 × 4. */
    world: ArrayLike<number>;
    /** The scale that a skeleton gives the mesh at rest. */
    skinScale: number;
    /** Bones or morph targets move its vertices. */
    deformed: boolean;
    /** Instances bring matrices of their own. */
    instanced: boolean;
}

/** What a request comes to on one mesh. */
export interface Placement {
    mapping: MappingName;
    window: ScaleWindow;
    /** The weights follow the mesh's deformation. */
    strained: boolean;
    skinScale: number;
    /** Pixels consult their face's normal, since vertices are shared across creases. */
    faceted?: boolean;
    /** The footprint can be measured at the vertices. */
    vertexFootprint?: boolean;
    /** Set if the UVs lie far from zero: what the shader subtracts from them, and where that lies in the noise's coordinates. */
    farOrigin?: { uv: readonly number[]; coord: readonly number[] };
}

/** The rules of a mapping, which hold for the GPU, the CPU and exported graphs alike. */
export interface Mapping {
    /** What it needs of a vertex. With the position alone, it needs no precomputation. */
    readonly reads: "uv" | "normal" | "position";
    /** The mapping that stands in on a mesh that lacks something, and what that is. */
    readonly fallback?: { mapping: MappingName; lack(data: SurfaceData, request: SurfaceRequest): string | undefined };
    /** Scales enough for the distortion that it leaves on any mesh. */
    readonly widestWindow: ScaleWindow;
    /** What it can tell of this mesh in particular, such as a narrower window. */
    place(data: SurfaceData, request: SurfaceRequest, pose: Pose): Partial<Placement>;
}
