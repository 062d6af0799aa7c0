import footprintGlsl from "../anisoFilterWeights/vertexFootprint.glsl";
import footprintWgsl from "../anisoFilterWeights/vertexFootprint.wgsl";
import { DescriptionError, type Draw, type FrozenHost, uvKind } from "../shader/program.js";
import { hashText, type ProgramWriter } from "../shader/programWriter.js";
import { includeShared } from "../shader/sharedCode.js";
import { isDefine } from "../shader/template.js";
import { SURFACE_ROW } from "../surface/surfaceData.js";
import bareGlsl from "./bareSurface.glsl";
import bareWgsl from "./bareSurface.wgsl";
import type { Placement, SurfaceRequest } from "./mapping.js";
import { candidatesOf, MAPPINGS, needsSurfaceData } from "./mappings.js";
import { MAPPING_SHADERS } from "./mappingShaders.js";
import measuredGlsl from "./measuredSurface.glsl";
import recordedGlsl from "./recordedSurface.glsl";
import recordedWgsl from "./recordedSurface.wgsl";
import surfaceGlsl from "./surface.glsl";
import surfaceWgsl from "./surface.wgsl";
import { type Flag, type SurfaceCode, type SurfacePart, writePositionSteps } from "./surfaceCode.js";

type MeshFacts = Omit<SurfaceCode, "variable" | "need">;

function defineFacts(writer: ProgramWriter, request: SurfaceRequest): MeshFacts {
    const placement = (draw: Draw): Placement | undefined => draw.placement(writer.suffix);
    const flag = (label: string, read: (placed: Placement) => unknown): Flag =>
        needsSurfaceData(request) &&
        writer.define(label, (draw) => {
            const placed = placement(draw);
            return Boolean(placed && read(placed));
        });
    const candidates = candidatesOf(request);
    const worldAnchor = request.anchor === "world";
    return {
        placement,
        worldAnchor,
        origin: (draw) => (worldAnchor ? draw.worldOrigin?.().place : placement(draw)?.farOrigin?.coord),
        mappings: candidates.map((name) => ({
            name,
            when: candidates.length === 1 || flag(name.toUpperCase(), ({ mapping }) => mapping === name),
        })),
        window: request.compensated ? writer.define("WINDOW", (draw) => placement(draw)?.window.count ?? 1) : 1,
        coarser: request.compensated ? writer.define("COARSER", (draw) => -(placement(draw)?.window.lowest ?? 0)) : 0,
        strained: request.deformation === "adaptive" && flag("STRAINED", ({ strained }) => strained),
        faceted: flag("FACETED", ({ faceted }) => faceted),
        farOrigin: worldAnchor || flag("FAR_ORIGIN", ({ farOrigin }) => farOrigin),
        vertexFootprint: flag("VERTEX_FOOTPRINT", ({ vertexFootprint }) => vertexFootprint),
    };
}

/** Adds each candidate's `noiseSurface`, and with it whatever `alongside` adds. */
function includeMappings(
    writer: ProgramWriter,
    request: SurfaceRequest,
    facts: MeshFacts,
    alongside?: (readsUv: boolean, when: Flag) => void,
): void {
    includeShared(writer);
    writer.include({ glsl: surfaceGlsl, wgsl: surfaceWgsl }, { OBJECT_UNITS: request.units === "object", WORLD_ANCHOR: facts.worldAnchor });
    for (const { name, when } of facts.mappings) {
        writer.include(MAPPING_SHADERS[name].surface, { COMPENSATED: request.compensated, STRAINED: facts.strained }, when);
        alongside?.(MAPPINGS[name].reads === "uv", when);
    }
}

const readsUv = ({ mappings }: MeshFacts): boolean => mappings.some(({ name, when }) => when && MAPPINGS[name].reads === "uv");

/** The position that the noise is fixed to. In the world it is measured from a point near the viewer, which keeps it precise. */
function writePosition(writer: ProgramWriter, { worldAnchor }: MeshFacts): string {
    if (!worldAnchor) return writer.input("position");
    const origin = writer.uniform("anchor", (out, draw) => out.set(draw.worldOrigin?.().inShader ?? []));
    return `${writer.input("posedPosition")} - ${origin}.xyz`;
}

/** The UV origin, and the scale that a skeleton gives the mesh. */
function writeMeshInfo(writer: ProgramWriter, facts: MeshFacts): string {
    return writer.uniform("mesh", (out, draw) => {
        const placed = facts.placement(draw);
        out[0] = placed?.farOrigin?.uv[0] ?? 0;
        out[1] = placed?.farOrigin?.uv[1] ?? 0;
        out[2] = placed?.skinScale ?? 1;
    });
}

/** From attributes alone. Reading the normal would take a vertex buffer, so only slopes at the vertices ask for it. */
function writeBare(writer: ProgramWriter, request: SurfaceRequest, facts: MeshFacts, withNormal = false): string {
    includeMappings(writer, request, facts);
    writer.include({ glsl: bareGlsl, wgsl: bareWgsl });
    const normal = withNormal ? writer.input("normal") : writer.make("vec3", 0, 0, -1);
    const values = [writePosition(writer, facts), normal, writer.input("world"), `${writeMeshInfo(writer, facts)}.z`];
    return writer.call("noiseBareSurface", ...values);
}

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
    const uv = readsUv(facts) ? vertex.input(uvKind(request.uvSet)) : vertex.make("vec2", 0);
    const values = [
        vertex.input("vertexIndex"),
        writePosition(vertex, facts),
        uv,
        vertex.input("world"),
        `${writeMeshInfo(vertex, facts)}.xyz`,
    ];
    return vertex.call("noiseRecordedSurface", ...values);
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
    return writer.call("noiseMeasuredSurface", writer.input("world"), writePosition(writer, facts), normal, uv, island);
}

/** Has the host place a surface. Its name follows from the request, so that the noises of a material share it. Exported blocks share nothing. */
function requestSurface(caller: ProgramWriter, request: SurfaceRequest): ProgramWriter {
    const { mapping, anchor, uvSet, units, deformation, compensated, unweighted = false } = request;
    const name = hashText([mapping, anchor, uvSet, units, deformation, compensated, unweighted].join());
    const writer = caller.target.frozen ? caller : caller.at({ suffix: `_${name}` });
    writer.surface(request);
    return writer;
}

/** Tells what a request comes to on the mesh that is drawn, and adds no code. */
export function placementOf(caller: ProgramWriter, request: SurfaceRequest): (draw: Draw) => Placement | undefined {
    const { suffix } = requestSurface(caller, request);
    return (draw) => draw.placement(suffix);
}

/** The surface of the mesh that is drawn. */
export function writeMeshSurface(caller: ProgramWriter, request: SurfaceRequest): SurfaceCode {
    const { frozen } = caller.target;
    const writer = requestSurface(caller, request);
    const vertex = writer.at({ stage: "vertex" });
    const facts = defineFacts(writer, request);
    const hasData = needsSurfaceData(request);
    const maker = frozen ? writer : vertex;
    let made: string;
    if (!hasData) made = writeBare(maker, request, facts);
    else made = frozen ? writeMeasured(maker, request, facts, frozen) : writeRecorded(maker, request, facts);
    const variable = maker.declare("NoiseSurface", "surface", made);
    if (writer.vertex) {
        // Vertices have no faces to consult, and all parts already, but for a bare surface's tangents.
        const need = (part: SurfacePart): void => {
            if (part === "position" && !hasData) writer.statement(`${variable} = ${writeBare(writer, request, facts, true)};`);
        };
        return { ...facts, variable, faceted: false, vertexFootprint: false, need };
    }

    const receive = (...fields: string[]): void => {
        for (const field of frozen ? [] : fields) {
            writer.assign(variable, { [field]: writer.fromVertex(field + writer.suffix, () => `${variable}.${field}`) });
        }
    };
    includeShared(writer);
    if (!frozen) writer.declare("NoiseSurface", "surface");
    receive("coord", ...(hasData && !request.unweighted ? ["shape"] : []), ...(facts.strained ? ["strainDiagonal", "strainShear"] : []));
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
