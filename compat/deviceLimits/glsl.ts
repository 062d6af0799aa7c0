import { AXES, type Dialect, type Varying } from "./packing.js";

/** A line such as `flat out highp vec4 vPosition[4];`, where only the type and the name are always there. */
function declarations(keyword: "in" | "out"): RegExp {
    const typeAndName = String.raw`(?:\w+p )?(?<type>\w+) (?<name>\w+)`;
    const size = String.raw`(?:\[(?<size>\w+)\])?`;
    return new RegExp(`^(?<qualifier>flat |centroid )?${keyword} (?<variable>${typeAndName}${size};)`, "gm");
}

const WIDTHS: Record<string, number> = { float: 1, vec2: 2, vec3: 3, vec4: 4, mat2: 2, mat3: 3, mat4: 4 };

/** An array's size is a number or, for the cascades of a shadow, a define. */
function lengthOf(size: string, defines: readonly string[]): number {
    const prefix = `#define ${size} `;
    return Number(defines.find((line) => line.startsWith(prefix))?.slice(prefix.length) ?? size);
}

/** The varyings become plain globals, which a new `main` copies from or to the vectors that cross. */
export const GLSL: Dialect = {
    reserved: 0,
    limitName: "MAX_VARYING_VECTORS",

    read({ vertexCode, fragmentCode }, defines) {
        const varyings = [...vertexCode.matchAll(declarations("out"))].map((match): Varying => {
            const { qualifier, type, name, size } = match.groups!;
            const width = qualifier ? 0 : (WIDTHS[type] ?? 0);
            const columns = type.startsWith("mat") ? WIDTHS[type] : undefined;
            return { name, width, length: size ? lengthOf(size, defines) : columns, declaration: match[0] };
        });
        const uses = {
            vertexCode: vertexCode.replace(declarations("out"), ""),
            fragmentCode: fragmentCode.replace(declarations("in"), ""),
        };
        return { varyings, uses };
    },

    write({ vertexCode, fragmentCode }, { vectors, whole, hidden }) {
        function rewrite(code: string, keyword: "in" | "out", main: string): string {
            const plain = code.replace(declarations(keyword), (line, _qualifier, variable: string, _type, name: string) =>
                whole.some((varying) => varying.name === name) ? line : variable,
            );
            const crossing = vectors.map((_, slot) => `${keyword} highp vec4 vPacked${slot};\n`).join("");
            return `${plain.replace("void main(", "void plainMain(")}\n${crossing}void main(void) {\n${main}}\n`;
        }
        const pairs = vectors.flatMap((floats, slot) => floats.map((float, axis) => [`vPacked${slot}.${AXES[axis]}`, float]));
        const pack = pairs.map(([packed, plain]) => `${packed} = ${plain};\n`).join("");
        const unpack = pairs.map(([packed, plain]) => `${plain} = ${packed};\n`).join("");
        const hide = hidden ? "gl_Position = vec4(2.0, 2.0, 2.0, 1.0);\n" : "";
        return {
            vertexCode: rewrite(vertexCode, "out", `plainMain();\n${pack}${hide}`),
            fragmentCode: rewrite(fragmentCode, "in", `${unpack}plainMain();\n`),
        };
    },
};
