/** A value that a noise depends on. */
export type Param<Value> =
    /** Not in use. It stands for a constant, and the feature that it controls is left out of the shader. */
    | { readonly kind: "off"; readonly value: Value }
    /** The CPU can read it before each draw. `code` is given if the shader has it already; else it becomes a uniform. */
    | { readonly kind: "live"; read(): Value; readonly code?: string }
    /** Only the shader knows it, and it may differ from point to point. */
    | { readonly kind: "computed"; readonly code: string };

export const off = <Value>(value: Value): Param<Value> => ({ kind: "off", value });

export const isOn = (param: Param<unknown>): boolean => param.kind !== "off";

/** Whether the CPU can read all of these. */
export const areKnown = (...params: Param<unknown>[]): boolean => params.every(({ kind }) => kind !== "computed");

/** The present value, in double precision. */
export function valueOf<Value>(param: Param<Value>): Value {
    if (param.kind === "computed") throw new Error(`Only the shader knows the value of ${param.code}.`);
    return param.kind === "off" ? param.value : param.read();
}
