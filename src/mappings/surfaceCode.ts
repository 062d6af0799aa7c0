// The `NoiseSurface` under the vertex or pixel at hand. meshSurfaceCode.ts writes that of a mesh.
import { DescriptionError, type Draw } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { includeShared } from "../shader/sharedCode.js";
import type { Define } from "../shader/template.js";
import type { MappingName, Placement } from "./mapping.js";
import wiredGlsl from "./wiredSurface.glsl";
import wiredWgsl from "./wiredSurface.wgsl";

export type Flag = boolean | Define;

/** The parts of a surface that cost varyings, and so are filled in only on request. */
export type SurfacePart = "carry" | "footprint" | "position";

/** A `NoiseSurface` in the shader, and what differs in it from mesh to mesh. */
export interface SurfaceCode {
    variable: string;
    /** Each mapping that it may have, and when. */
    mappings: { name: MappingName; when: Flag }[];
    /** How many scales an octave covers, and how many of those are coarser than its own. */
    window: number | Define;
    coarser: number | Define;
    strained: Flag;
    faceted: Flag;
    farOrigin: Flag;
    vertexFootprint: Flag;
    worldAnchor: boolean;
    need(part: SurfacePart): void;
    /** Nothing for coordinates that are not a mesh's. */
    placement(draw: Draw): Placement | undefined;
    /** The point that its coordinates are measured from, unless that is zero. */
    origin(draw: Draw): readonly number[] | undefined;
}

/** A surface of coordinates, a vec3, that are used as they are. Gradients run along their own axes. */
export function writeWiredSurface(writer: ProgramWriter, coordinates: string): SurfaceCode {
    includeShared(writer);
    writer.include({ glsl: wiredGlsl, wgsl: wiredWgsl }, { VERTEX: writer.vertex });
    return {
        variable: writer.declare("NoiseSurface", "surface", writer.call("noiseWiredSurface", coordinates)),
        mappings: [{ name: "uv", when: true }],
        window: 1,
        coarser: 0,
        strained: false,
        faceted: false,
        farOrigin: false,
        vertexFootprint: false,
        need: () => undefined,
        worldAnchor: false,
        placement: () => undefined,
        origin: () => undefined,
    };
}

/** A surface's origin as a vec3, which has only a float's precision. */
export function writeOrigin(writer: ProgramWriter, surface: SurfaceCode): string {
    if (!surface.worldAnchor) return writer.make("vec3", 0);
    return `${writer.uniform("origin", (out, draw) => out.set(surface.origin(draw) ?? []))}.xyz`;
}

/** A vec3 whose x and y run from 0 to 1 over a procedural texture or a post-process. */
export function screenCoordinates(writer: ProgramWriter): string {
    if (writer.target.canvas !== "screen") {
        throw new DescriptionError('has no coordinates in this mode. Connect a Vector2 to the "uv" input of its SubbandSample block.');
    }
    return writer.fromVertex("screen", (vertex) => vertex.make("vec3", `0.5 * ${vertex.input("position2d")} + 0.5`, 0));
}

/** Sets the steps of the world position from one pixel to the next. */
export function writePositionSteps(writer: ProgramWriter, surface: string, position: string): void {
    writer.assign(surface, { positionDx: writer.derivative("x", position), positionDy: writer.derivative("y", position) });
}
