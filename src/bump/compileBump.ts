import { screenCoordinates } from "../mappings/surfaceCode.js";
import type { Param } from "../plan/param.js";
import { floatCode } from "../shader/paramCode.js";
import type { Compiled, Target } from "../shader/program.js";
import { compile, type ProgramWriter } from "../shader/programWriter.js";
import { unless } from "../shader/syntax.js";
import type { Define } from "../shader/template.js";
import glsl from "./noiseBump.glsl";
import wgsl from "./noiseBump.wgsl";

/** A description of a relief over a noise. */
export interface BumpSpec {
    params: Record<"height" | "roughness" | "slopeVariance", Param<number>>;
    /** The noise's gradient. Without it the normal stays as it is. */
    gradient?: string;
    /** The vec3 to tilt. Default: the normal of a rigid mesh. */
    normal?: string;
    /** The host's define that is on if the mesh has normals. Where it is off, the face's normal stands in. */
    hasNormals?: Define;
}

function ownNormal(writer: ProgramWriter): string {
    if (writer.target.canvas !== "mesh") return writer.make("vec3", 0, 0, -1);
    return writer.fromVertex("normal", (at) => `(${at.input("world")} * ${at.make("vec4", at.input("normal"), 0)}).xyz`);
}

function toEye(writer: ProgramWriter, hasNormals: Define): string {
    if (writer.target.canvas !== "mesh") return writer.make("vec3", `${screenCoordinates(writer)}.xy`, -1);
    return writer.fromVertex("toEye", (at) => `${at.input("eye")} - ${at.input("worldPosition")}`, hasNormals);
}

/** Compiles the NoiseBump fragment. Its outputs are `perturbedNormal` and `filteredRoughness`. */
export function compileBump({ params, gradient, normal: given, hasNormals }: BumpSpec, target: Target): Compiled {
    return compile(target, (writer) => {
        writer.include({ glsl, wgsl }, { VERTEX: writer.vertex });
        const normal = writer.declare("vec3", "bumpBase", given ?? ownNormal(writer));
        if (hasNormals && !writer.vertex) {
            writer.statement(unless(hasNormals.define, `${normal} = ${writer.call("noiseFaceNormal", toEye(writer, hasNormals))};`));
        }
        const code = (name: keyof BumpSpec["params"]): string => floatCode(writer, name, params[name]);
        return {
            perturbedNormal: writer.call("noisePerturb", normal, gradient ?? writer.make("vec3", 0), code("height")),
            filteredRoughness: writer.call("noiseRoughen", code("roughness"), code("slopeVariance"), code("height")),
        };
    });
}
