// All edge and cavity masks of a material spell these things alike, so together they take two textures and two varyings.
import { DescriptionError } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import type { Define } from "../shader/template.js";
import { precomputeCreases } from "../surface/creases/precomputeCreases.js";
import { SURFACE_ROW } from "../surface/surfaceData.js";
import bandGlsl from "./creaseBand.glsl";
import bandWgsl from "./creaseBand.wgsl";
import vertexGlsl from "./creaseVertex.glsl";
import vertexWgsl from "./creaseVertex.wgsl";

/** The width of the box that filters a mask, in pixels. Two pixels sum to the same wherever a thin band falls between them. */
export const FILTER_SPAN = "2.0";
/** Ends a search that would stall the GPU, as for a wide band over very many creases. */
const MAX_VISITS = 4096;
/** A face takes a crease's band if their normals' dot product passes this. That leaves out a wall's far side, and a face that it ends on. */
const LEAST_LEAN = 0.03;

/** The host's expressions, and the mask's. */
type BandCode = Record<"worldPosition" | "normal" | "width" | "softness" | "strength", string>;

/** The expression for the shift and variance of a band round the mesh's edges or cavities. */
export function writeCreaseBand(caller: ProgramWriter, by: "edges" | "cavities", writeCode: () => BandCode): string {
    if (caller.target.frozen) throw new DescriptionError(`goes by "${by}", which stock blocks cannot find. Bake it to a texture first.`);
    if (caller.target.canvas !== "mesh") throw new DescriptionError(`goes by "${by}", which only a mesh has.`);
    const writer = caller.at({ suffix: "" });
    const vertex = writer.at({ stage: "vertex" });
    const FIELD = writer.define("CREASE_FIELD", (draw) => Boolean(draw.creases?.()?.data.trees[0])) as Define;

    const DISTANCES = vertex.creases("noiseCreaseDistances", precomputeCreases, FIELD);
    vertex.include({ glsl: vertexGlsl, wgsl: vertexWgsl }, { FIELD, DISTANCES, SURFACE_ROW });
    const rest = vertex.uniform("creaseRest", (out, draw) => {
        const placed = draw.creases?.();
        if (placed) out.set(placed.data.centre);
        out[3] = placed?.skinScale ?? 1;
    });
    const point = writer.fromVertex("creasePoint", (at) => `${at.input("position")} - ${rest}.xyz`);
    const sent = writer.fromVertex("creaseScale", (at) => `noiseCreaseScale(${at.input("vertexIndex")}, ${at.input("world")}, ${rest}.w)`);

    const tree = writer.uniform(by, (out, draw) => {
        const placed = draw.creases?.();
        if (!placed) return;
        const kind = Number((by === "cavities") !== placed.isReversed);
        out[0] = placed.data.trees[kind];
        out[1] = placed.data.trees[kind + 1];
        out[2] = kind;
    });
    const shape = writer.uniform("creaseShape", (out, draw) => {
        const placed = draw.creases?.();
        if (!placed) return;
        out.set(placed.stretch);
        out[3] = Number(placed.hasNormals) * (placed.isReversed ? -1 : 1);
    });
    const limits = { SURFACE_ROW, MAX_VISITS, LEAST_LEAN: float(LEAST_LEAN), FILTER_SPAN };
    const CREASES = writer.creases("noiseCreases", precomputeCreases);
    writer.include({ glsl: bandGlsl, wgsl: bandWgsl }, { ...limits, FIELD, CREASES, VERTEX: writer.vertex });
    const { worldPosition, normal, width, softness, strength } = writeCode();
    return writer.call("noiseCreaseBand", point, sent, worldPosition, normal, `${tree}.xyz`, shape, width, softness, strength);
}
