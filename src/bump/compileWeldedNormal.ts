import type { Compiled, Target } from "../shader/program.js";
import { compile } from "../shader/programWriter.js";
import { isDefine } from "../shader/template.js";
import { SURFACE_ROW } from "../surface/surfaceData.js";
import glsl from "./weldedNormal.glsl";
import wgsl from "./weldedNormal.wgsl";

/** Compiles the output `welded`: a vertex's normal, made one with the others at its point. Where there are no records, it stays as it is. */
export function compileWeldedNormal(normal: string, target: Target): Compiled {
    return compile(target, (writer) => {
        const split = writer.vertex && target.canvas === "mesh" && writer.define("SPLIT", (draw) => draw.hasSplitNormals?.() ?? false);
        if (!isDefine(split)) return { welded: normal };
        const directions = writer.sampler({ name: `noiseDirections${writer.suffix}`, kind: "directions", onlyIf: split.define });
        writer.include({ glsl, wgsl }, { SPLIT: split, DIRECTIONS: directions, SURFACE_ROW });
        return { welded: writer.call("noiseWeldedNormal", writer.input("vertexIndex"), normal) };
    });
}
