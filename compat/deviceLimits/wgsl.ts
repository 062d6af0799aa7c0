import { AXES, type Dialect, type Varying } from "./packing.js";

/** As Babylon writes a varying: `@location(3) @interpolate(perspective, center) vNormal : vec3f,` */
const MEMBER = /@location\(\d+\) (@interpolate\((.*)\) (\w+) : (.*),)/g;
/** A node material copies every varying to a variable of its name, whether or not that is read. */
const COPY = /\b(\w+) = fragmentInputs\.\1;/g;
const COPY_DECLARATION = /var<private> \w+/g;

const WIDTHS: Record<string, number> = { f32: 1, vec2f: 2, vec3f: 3, vec4f: 4, "vec2<f32>": 2, "vec3<f32>": 3, "vec4<f32>": 4 };

/** Babylon's struct stays as each stage's own variable, and a struct `Packed` crosses in its place. */
export const WGSL: Dialect = {
    // Babylon always declares front_facing.
    reserved: 1,
    limitName: "maxInterStageShaderVariables",

    read({ vertexCode, fragmentCode }) {
        const varyings = [...vertexCode.matchAll(MEMBER)].map(([, declaration, interpolation, name, type]): Varying => {
            const width = interpolation === "perspective, center" ? (WIDTHS[type.trim()] ?? 0) : 0;
            return { name, width, declaration };
        });
        const uses = {
            vertexCode: vertexCode.replace(MEMBER, ""),
            fragmentCode: fragmentCode.replace(MEMBER, "").replace(COPY, "").replace(COPY_DECLARATION, ""),
        };
        return { varyings, uses };
    },

    write({ vertexCode, fragmentCode }, { vectors, whole, hidden }) {
        const members = [...vectors.map((_, slot) => `vector${slot} : vec4f,`), ...whole.map(({ declaration }) => declaration)];
        const located = members.map((member, slot) => `@location(${slot}) ${member}\n`).join("");
        const struct = (builtIn: string): string => `\nstruct Packed {\n@builtin(position) ${builtIn}\n${located}}\n`;
        const pairs = [
            ["position", "position"],
            ...vectors.flatMap((floats, slot) => floats.map((float, axis) => [`vector${slot}.${AXES[axis]}`, float])),
            ...whole.map(({ name }) => [name, name]),
        ];

        const pack = pairs.map(([packed, plain]) => `packedOutputs.${packed} = vertexOutputs.${plain};\n`).join("");
        const hide = hidden ? "packedOutputs.position = vec4f(2.0, 2.0, 2.0, 1.0);\n" : "";
        const invariant = vertexCode.includes("@invariant") ? "@invariant " : "";
        const vertex = vertexCode
            .replace(/-> ?FragmentInputs/, "-> Packed")
            .replaceAll("return vertexOutputs;", `{\nvar packedOutputs : Packed;\n${pack}${hide}return packedOutputs;\n}`);

        const unpack = pairs.map(([packed, plain]) => `input.${plain} = packedInputs.${packed};\n`).join("");
        const fragment = fragmentCode
            .replace(/input ?: FragmentInputs/, "packedInputs : Packed")
            .replace("fragmentInputs = input;", `var input : FragmentInputs;\ninput.frontFacing = packedInputs.frontFacing;\n${unpack}$&`);

        return {
            vertexCode: vertex + struct(`${invariant}position : vec4f,`),
            fragmentCode: fragment + struct("position : vec4f,\n@builtin(front_facing) frontFacing : bool,"),
        };
    },
};
