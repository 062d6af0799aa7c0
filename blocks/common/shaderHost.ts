import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { ResolvedNoiseOptions } from "../../src/options/noiseOptions.js";
import type { Fragment, Symbols } from "../../src/shader/template.js";

/** An RGBA8 image that a shader reads. Equal keys mean equal bytes, so one texture serves all who ask for it. */
export interface Sheet {
    key: string;
    width: number;
    height: number;
    createBytes(): Uint8Array;
}

/** How a noise lies on a mesh. Noises with equal requests share their vertex work and their varyings. */
export interface SurfaceRequest extends Pick<ResolvedNoiseOptions, "mapping" | "uvSet" | "units" | "deformation"> {
    compensated: boolean;
}

/** The parts of a `NoiseSurface` that cost varyings, and so are filled in only on request. */
export type SurfacePart = "axes" | "footprint" | "position";

/** A `NoiseSurface` in the shader. */
export interface SurfaceHandle {
    variable: string;
    /** What differs from mesh to mesh: `PROJECTED`, `WINDOW` and so on. */
    symbols: Symbols;
    /** Fills in a part. */
    need(part: SurfacePart): void;
    /** How many scales an octave needs on the mesh being drawn. */
    window(): number;
    /** Where the UV origin of the mesh being drawn lies, in the surface's coordinates. */
    origin(): readonly number[];
}

/** Where a block writes its code: a node material that is being built, or a CustomBlock of an exported graph. */
export interface ShaderHost {
    readonly wgsl: boolean;
    readonly vertex: boolean;
    /** False in an exported graph, where nothing of ours runs on the CPU: uniforms and defines keep their first values. */
    readonly live: boolean;
    /** Unique to this block. */
    readonly suffix: string;
    /** The expression for a connected input, or for an output of a block upstream. */
    read(port: NodeMaterialConnectionPoint): string;
    write(output: NodeMaterialConnectionPoint, expression: string): void;
    /** Declares a variable of a GLSL type in the shader's body, and returns its name. */
    declare(type: string, name: string, expression: string): string;
    /** Adds a line to the shader's body. */
    line(code: string): void;
    /** Adds specialised functions to the shader, once for each name. */
    include(name: string, fragments: readonly Fragment[], symbols: Symbols): void;
    /** A vec4, or an array of `count`, that `fill` sets before each draw. */
    uniform(name: string, fill: (values: Float32Array) => void, count?: number): string;
    /** A symbol whose change recompiles the shader. */
    define(name: string, value: () => boolean | number): boolean | number | string;
    /** The name of a function that reads a sheet, which may change between draws, or be absent while `define` is off. */
    sheet(current: () => Sheet | undefined, define?: string): string;
    /** The name of the sampler that an ImageSourceBlock feeds to a port. */
    sampler(port: NodeMaterialConnectionPoint): string;
    /** The mesh's surface. Nothing where there is no mesh. */
    surface(request: SurfaceRequest): SurfaceHandle | undefined;
    /** A vec2 from 0 to 1 over a procedural texture or a post-process. */
    screenCoordinates(): string;
    /** A world-space vec3: the mesh's own normal, or the vector to the eye. */
    geometry(name: "normal" | "toEye"): string;
    /** The scene's clock in seconds: on the CPU, and as an expression. */
    seconds(): number;
    clock(): string;
    /** Fails the build, or the export. */
    fail(message: string): void;
}

/** A GLSL type's name in the host's language. */
export function typeName(host: Pick<ShaderHost, "wgsl">, type: string): string {
    return host.wgsl ? type.replace(/^float$/, "f32").replace(/^vec\d$/, "$&f") : type;
}

/** A vector of these components. */
export function vector(host: Pick<ShaderHost, "wgsl">, size: number, ...components: string[]): string {
    return `${typeName(host, `vec${size}`)}(${components.join(", ")})`;
}

/** The screen derivative of an expression along "x" or "y". */
export function derivative(host: Pick<ShaderHost, "wgsl">, axis: string, expression: string): string {
    return `${host.wgsl ? "dpd" : "dFd"}${axis}(${expression})`;
}
