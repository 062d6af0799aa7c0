// The little that TypeScript must spell in both shader languages.

export type Language = "glsl" | "wgsl";

/** A shader file in both languages. */
export type Fragment = Readonly<Record<Language, string>>;

/** A number as a float literal, in either language. */
export function float(value: number): string {
    const text = String(Number(value.toPrecision(8)));
    return /[.e]/.test(text) ? text : `${text}.0`;
}

/** The arguments of a vector's constructor. */
export const floats = (values: readonly number[]): string => values.map(float).join(", ");

export const unsigned = (value: number): string => `${value >>> 0}u`;

const WGSL_TYPES: Record<string, string | undefined> = {
    int: "i32",
    float: "f32",
    vec2: "vec2f",
    vec3: "vec3f",
    vec4: "vec4f",
    mat3: "mat3x3f",
    mat2x3: "mat2x3f",
    mat4: "mat4x4f",
};

/** A GLSL type's name in a language. */
export function typeName(language: Language, type: string): string {
    return (language === "wgsl" && WGSL_TYPES[type]) || type;
}

/** A vector or matrix of a GLSL type, from expressions and numbers. */
export function construct(language: Language, type: string, ...parts: (string | number)[]): string {
    return `${typeName(language, type)}(${parts.map((part) => (typeof part === "number" ? float(part) : part)).join(", ")})`;
}

/** The statement that declares a variable of a GLSL type. */
export function declaration(language: Language, type: string, name: string, value?: string): string {
    const variable = language === "wgsl" ? `var ${name}: ${typeName(language, type)}` : `${type} ${name}`;
    return value ? `${variable} = ${value};` : `${variable};`;
}

/** The screen derivative of an expression. */
export function derivative(language: Language, axis: "x" | "y", value: string): string {
    return `${language === "wgsl" ? "dpd" : "dFd"}${axis}(${value})`;
}

/** Code that the host's preprocessor keeps only while a define is on, if one is named. */
export function onlyIf(define: string | undefined, code: string): string {
    return define ? `#ifdef ${define}\n${code}\n#endif` : code;
}

/** The same, while it is off. */
export function unless(define: string | undefined, code: string): string {
    return define ? `#ifndef ${define}\n${code}\n#endif` : code;
}
