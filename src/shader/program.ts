// What the engine hands to a host: a node material, an exported graph, or anything else that can run shader code.
import type { Placement, SurfaceRequest } from "../mappings/mapping.js";
import type { FindCreases, PlacedCreases } from "../surface/creases/creaseData.js";
import type { Language } from "./syntax.js";

export type Stage = "vertex" | "fragment";

/** What a program may ask its host for, with each one's GLSL type. */
export const HOST_INPUTS = {
    /** The vertex's attributes at rest. `position2d` is that of a post-process or procedural texture, from -1 to 1. */
    position: "vec3",
    normal: "vec3",
    uv: "vec2",
    uv2: "vec2",
    uv3: "vec2",
    uv4: "vec2",
    uv5: "vec2",
    uv6: "vec2",
    position2d: "vec2",
    vertexIndex: "int",
    /** The matrix of the mesh or its instance, without bones. */
    world: "mat4",
    /** The vertex as it is drawn, after morphs, bones and displacement. */
    worldPosition: "vec3",
    /** The same, before displacement. */
    posedPosition: "vec3",
    /** That of the mesh or instance: see variant.ts. */
    variant: "float",
    viewProjection: "mat4",
    eye: "vec3",
} as const;

export type HostInput = keyof typeof HOST_INPUTS;

/** The variable that a host declares for an input, before the program's statements. */
export const inputVariable = (input: HostInput): string => `noise_${input}`;

/** The attribute of a UV set, from 1 to 6. */
export const uvKind = (uvSet: number): HostInput => (uvSet > 1 ? `uv${uvSet}` : "uv") as HostInput;

/**
 * A texture that a program reads. For a "sheet" or a "volume", `name` is a function that the host defines with `fetchFunction`.
 * The others are float textures that are read by texel: a surface's records or strains, or the mesh's welded normals or creases.
 */
export type Sampler = { name: string; onlyIf?: string } & (
    { kind: "sheet" | "volume" } | { kind: "directions" | "creases" } | { kind: "records" | "strains"; surface: string }
);

export interface StageProgram {
    inputs: HostInput[];
    /** Each is a vec4, or an array of `count`. */
    uniforms: { name: string; count?: number }[];
    samplers: Sampler[];
    functions: string[];
    statements: string[];
}

/**
 * Plain data. What several programs of one material share, they spell alike: the host links them by leaving out each function,
 * statement and name that it has already.
 */
export interface NoiseProgram extends Record<Stage, StageProgram> {
    /** Equal for equal programs, so that a host can cache by it. */
    key: string;
    defines: string[];
    /** Each is a vec3. The host assigns `value` to it after the vertex stage's statements, unless the named define is on. */
    varyings: { name: string; value: string; unless?: string }[];
    /** How the program lies on a mesh. The host places each of these on the mesh that it draws. */
    surfaces: { name: string; request: SurfaceRequest }[];
    /** Expressions by name, valid after the statements. */
    outputs: Record<string, string>;
}

/** An RGBA8 image that a shader reads. Equal keys mean equal bytes, so one texture serves all who ask for it. */
export interface Sheet {
    key: string;
    width: number;
    height: number;
    /** Set for a volume. */
    depth?: number;
    createBytes(): Uint8Array;
}

/** What the host knows of the draw at hand. */
export interface Draw {
    seconds(): number;
    /** Writes the viewport's width and height, in pixels. */
    viewport(out: Float32Array): void;
    /** Nothing while there is no mesh. */
    placement(surface: string): Placement | undefined;
    /** A point near the viewer from which world positions are measured: where it truly is, and where the shader has it. */
    worldOrigin?(): { place: readonly number[]; inShader: readonly number[] };
    hasSplitNormals?(): boolean;
    creases?(): PlacedCreases | undefined;
}

/** The values behind a program's names, which may change from draw to draw. */
export interface Feeds {
    uniforms: Record<string, (out: Float32Array, draw: Draw) => void>;
    defines: Record<string, (draw: Draw) => boolean | number>;
    /** A sheet is absent while its sampler's `onlyIf` is off. */
    sheets: Record<string, () => Sheet | undefined>;
    /** Comes with a sampler of creases, so that an app without masks does not bundle it. */
    findCreases?: FindCreases;
}

export interface Compiled {
    program: NoiseProgram;
    feeds: Feeds;
}

/** A host that runs nothing of ours at draw time, as in an exported graph. Uniforms and defines keep their first values. */
export interface FrozenHost {
    /** The expression for the scene's clock. */
    clock(): string;
    place(request: SurfaceRequest): Placement;
    /** In place of the records: expressions for the normal that the winding gives, and for dP/du and dP/dv of the one UV island. */
    normal(request: SurfaceRequest): string;
    island(request: SurfaceRequest): [string, string];
}

/** Where a program is to run. */
export interface Target {
    language: Language;
    stage: Stage;
    /** What is drawn. On a "screen" there is no mesh, and "other" has no coordinates at all. */
    canvas: "mesh" | "screen" | "other";
    /** Ends each name that is the program's own. No two programs of a material may have the same. */
    suffix: string;
    /** What the host's code puts before the name of a uniform, and of a varying in the fragment stage. */
    prefixes?: { uniform: string; varying: string };
    frozen?: FrozenHost;
}

/** A fault in what was described, which a host reports in its own words. */
export class DescriptionError extends Error {}
