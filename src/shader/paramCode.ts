import type { Param } from "../plan/param.js";
import type { ProgramWriter } from "./programWriter.js";
import { float } from "./syntax.js";

/** The expression for a float. `name` labels its uniform, if it needs one. */
export function floatCode(writer: ProgramWriter, name: string, param: Param<number>): string {
    if (param.kind === "off") return float(param.value);
    if (param.kind === "computed") return param.code;
    return param.code ?? `${writer.uniform(name, (out) => out.fill(param.read()))}.x`;
}

/** The same for a vec2. */
export function vec2Code(writer: ProgramWriter, name: string, param: Param<readonly number[]>): string {
    if (param.kind === "off") return writer.make("vec2", ...param.value);
    if (param.kind === "computed") return param.code;
    return param.code ?? `${writer.uniform(name, (out) => out.set(param.read()))}.xy`;
}
