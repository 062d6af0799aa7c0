// Writes the `NoiseSurface` under the vertex or pixel at hand.
import footprintGlsl from "../anisoFilterWeights/vertexFootprint.glsl";
import footprintWgsl from "../anisoFilterWeights/vertexFootprint.wgsl";
import { DescriptionError, type Draw, type FrozenHost, uvKind } from "../shader/program.js";
import { hashText, type ProgramWriter } from "../shader/programWriter.js";
import { includeShared } from "../shader/sharedCode.js";
import { type Define, isDefine } from "../shader/template.js";
import { SURFACE_ROW } from "../surface/surfaceData.js";
import type { MappingName, Placement, SurfaceRequest } from "./mapping.js";
import { candidatesOf, MAPPINGS } from "./mappings.js";
import { MAPPING_SHADERS } from "./mappingShaders.js";
import measuredGlsl from "./measuredSurface.glsl";
import recordedGlsl from "./recordedSurface.glsl";
import recordedWgsl from "./recordedSurface.wgsl";
import surfaceGlsl from "./surface.glsl";
import surfaceWgsl from "./surface.wgsl";
import wiredGlsl from "./wiredSurface.glsl";
import wiredWgsl from "./wiredSurface.wgsl";

type Flag = boolean | Define;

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
    need(part: SurfacePart): void;
    /** Nothing for coordinates that are not a mesh's. */
    placement(draw: Draw): Placement | undefined;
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
        placement: () => undefined,
    };
}

/** A vec3 whose x and y run from 0 to 1 over a procedural texture or a post-process. */
export function screenCoordinates(writer: ProgramWriter): string {
    if (writer.target.canvas !== "screen") {
        throw new DescriptionError('has no coordinates in this mode. Connect a Vector2 to the "uv" input of its SubbandSample block.');
    }
    return writer.fromVertex("screen", (vertex) => vertex.make("vec3", `0.5 * ${vertex.input("position2d")} + 0.5`, 0));
}

type MeshFacts = Omit<SurfaceCode, "variable" | "need">;

function defineFacts(writer: ProgramWriter, request: SurfaceRequest): MeshFacts {
    const placement = (draw: Draw): Placement | undefined => draw.placement(writer.suffix);
    const flag = (label: string, read: (placed: Placement) => unknown): Flag =>
        writer.define(label, (draw) => {
            const placed = placement(draw);
            return Boolean(placed && read(placed));
        });
    const candidates = candidatesOf(request);
    return {
        placement,
        mappings: candidates.map((name) => ({
            name,
            when: candidates.length === 1 || flag(name.toUpperCase(), ({ mapping }) => mapping === name),
        })),
        window: request.compensated ? writer.define("WINDOW", (draw) => placement(draw)?.window.count ?? 1) : 1,
        coarser: request.compensated ? writer.define("COARSER", (draw) => -(placement(draw)?.window.lowest ?? 0)) : 0,
        strained: request.deformation === "adaptive" && flag("STRAINED", ({ strained }) => strained),
        faceted: flag("FACETED", ({ faceted }) => faceted),
        farOrigin: flag("FAR_ORIGIN", ({ farOrigin }) => farOrigin),
        vertexFootprint: flag("VERTEX_FOOTPRINT", ({ vertexFootprint }) => vertexFootprint),
    };
}

/** Adds each candidate's `noiseSurface`, and with it whatever `alongside` adds. */
function includeMappings(
    writer: ProgramWriter,
    request: SurfaceRequest,
    facts: MeshFacts,
    alongside: (readsUv: boolean, when: Flag) => void,
): void {
    includeShared(writer);
    writer.include({ glsl: surfaceGlsl, wgsl: surfaceWgsl }, { OBJECT_UNITS: request.units === "object" });
    for (const { name, when } of facts.mappings) {
        writer.include(MAPPING_SHADERS[name].surface, { COMPENSATED: request.compensated, STRAINED: facts.strained }, when);
        alongside(MAPPINGS[name].reads === "uv", when);
    }
}

const readsUv = ({ mappings }: MeshFacts): boolean => mappings.some(({ name, when }) => when && MAPPINGS[name].reads === "uv");

/** In the vertex stage, from the mesh's precomputed records. */
function writeRecorded(vertex: ProgramWriter, request: SurfaceRequest, facts: MeshFacts): string {
    const { suffix: surface } = vertex;
    const { strained } = facts;
    const symbols = {
        SURFACE_ROW,
        STRAINED: strained,
        RECORDS: vertex.sampler({ name: `noiseRecords${surface}`, kind: "records", surface }),
        STRAINS:
            isDefine(strained) && vertex.sampler({ name: `noiseStrains${surface}`, kind: "strains", surface, onlyIf: strained.define }),
    };
    includeMappings(vertex, request, facts, (READS_UV, when) =>
        vertex.include({ glsl: recordedGlsl, wgsl: recordedWgsl }, { ...symbols, READS_UV }, when),
    );
    const info = vertex.uniform("mesh", (out, draw) => {
        const placed = facts.placement(draw);
        out[0] = placed?.farOrigin?.uv[0] ?? 0;
        out[1] = placed?.farOrigin?.uv[1] ?? 0;
        out[2] = placed?.skinScale ?? 1;
    });
    const uv = readsUv(facts) ? vertex.input(uvKind(request.uvSet)) : vertex.make("vec2", 0);
    const values = [vertex.input("vertexIndex"), vertex.input("position"), uv, vertex.input("world"), `${info}.xyz`];
    return vertex.declare("NoiseSurface", "surface", vertex.call("noiseRecordedSurface", ...values));
}

/** In either stage, from attributes and screen derivatives. */
function writeMeasured(writer: ProgramWriter, request: SurfaceRequest, facts: MeshFacts, host: FrozenHost): string {
    if (writer.language !== "glsl") throw new DescriptionError("can be exported only as GLSL.");
    includeMappings(writer, request, facts, (hasUv, when) =>
        writer.include({ glsl: measuredGlsl, wgsl: "" }, { MEASURES_TANGENTS: hasUv && !writer.vertex }, when),
    );
    const [normal, uv, island] = readsUv(facts)
        ? [writer.make("vec3", 0), writer.input(uvKind(request.uvSet)), writer.make("mat2x3", ...host.island(request))]
        : [host.normal(request), writer.make("vec2", 0), writer.make("mat2x3", 1)];
    const call = writer.call("noiseMeasuredSurface", writer.input("world"), writer.input("position"), normal, uv, island);
    return writer.declare("NoiseSurface", "surface", call);
}

/** Sets the steps of the world position from one pixel to the next. */
export function writePositionSteps(writer: ProgramWriter, surface: string, position: string): void {
    writer.assign(surface, { positionDx: writer.derivative("x", position), positionDy: writer.derivative("y", position) });
}

/** The surface of the mesh that is drawn. */
export function writeMeshSurface(caller: ProgramWriter, request: SurfaceRequest): SurfaceCode {
    const { frozen } = caller.target;
    // The name follows from the request, so that the noises of a material share the code. Exported blocks share nothing.
    const { mapping, uvSet, units, deformation, compensated } = request;
    const writer = frozen ? caller : caller.at({ suffix: `_${hashText([mapping, uvSet, units, deformation, compensated].join())}` });
    const vertex = writer.at({ stage: "vertex" });
    writer.surface(request);
    const facts = defineFacts(writer, request);
    const variable = frozen ? writeMeasured(writer, request, facts, frozen) : writeRecorded(vertex, request, facts);
    // Vertices have all parts already, and no faces to consult.
    if (writer.vertex) return { ...facts, variable, faceted: false, vertexFootprint: false, need: () => undefined };

    const receive = (...fields: string[]): void => {
        for (const field of frozen ? [] : fields) {
            writer.assign(variable, { [field]: writer.fromVertex(field + writer.suffix, () => `${variable}.${field}`) });
        }
    };
    includeShared(writer);
    if (!frozen) writer.declare("NoiseSurface", "surface");
    receive("coord", "shape", ...(facts.strained ? ["strainDiagonal", "strainShear"] : []));
    writer.assign(variable, { dx: writer.derivative("x", `${variable}.coord`), dy: writer.derivative("y", `${variable}.coord`) });

    const parts: Record<SurfacePart, () => void> = {
        carry: () => receive("carryFirst", "carrySecond"),
        position() {
            // Less the mesh's own place, so that its derivatives stay precise far from the origin.
            const position = writer.fromVertex("position", (at) => `(${at.input("worldPosition")} - ${at.input("world")}[3].xyz)`);
            writePositionSteps(writer, variable, position);
        },
        footprint() {
            if (!facts.vertexFootprint) return;
            vertex.include({ glsl: footprintGlsl, wgsl: footprintWgsl });
            const viewport = vertex.uniform("viewport", (out, draw) => draw.viewport(out));
            const values = [variable, vertex.input("worldPosition"), vertex.input("viewProjection"), `${viewport}.xy`];
            vertex.assign(variable, { footprint: vertex.call("noiseVertexFootprint", ...values) });
            receive("footprint");
        },
    };
    return { ...facts, variable, need: (part) => parts[part]() };
}
