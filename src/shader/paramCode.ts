import type { Param } from "../plan/param.js";
import type { ProgramWriter } from "./programWriter.js";
import { float } from "./syntax.js";

/** The expression for a float. `name` labels its uniform, if it needs one. */
export function floatCode(writer: ProgramWriter, name: string, param: Param<number>): string {
    if (param.kind === "off") return float(param.value);
    if (param.kind === "computed") return param.code;
    return param.code ?? `${writer.uniform(name, (out) => out.fill(param.read()))}.x`;
}

/** The same for a vec3, of which the parameter's `code` lists the components. A missing third is 0. */
export function vec3Code(writer: ProgramWriter, name: string, param: Param<readonly number[]>): string {
    if (param.kind === "off") return writer.make("vec3", ...[0, 1, 2].map((i) => param.value[i] ?? 0));
    if (param.kind === "computed") return writer.make("vec3", param.code);
    return writer.make("vec3", param.code ?? `${writer.uniform(name, (out) => out.fill(0).set(param.read()))}.xyz`);
}
