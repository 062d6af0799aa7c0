/** The two stages of one effect, after Babylon's preprocessor. */
export interface Stages {
    vertexCode: string;
    fragmentCode: string;
}

/** A value that the vertex shader hands to the fragment shader. */
export interface Varying {
    name: string;
    /** Floats in each element; 0 for one that cannot share a vector, such as an integer or a flat one. */
    width: number;
    /** Elements of an array, or columns of a matrix. */
    length?: number;
    /** Its declaration, without a location. */
    declaration: string;
}

/** How varyings are to cross from one stage to the next. */
export interface Packing {
    /** Four floats to a vector, or fewer in the last; each is an expression such as `vNormal.x`. */
    vectors: string[][];
    /** Those that cross as they are. */
    whole: Varying[];
    /** Whether the mesh is to draw nothing. */
    hidden?: boolean;
}

/** Reads and rewrites the varyings of one shader language. */
export interface Dialect {
    /** Slots that the language's built-in values take from the device's limit. */
    reserved: number;
    /** What the graphics interface calls that limit. */
    limitName: string;
    /** The varyings, and the code without the lines that only declare or copy them. */
    read(stages: Stages, defines: readonly string[]): { varyings: Varying[]; uses: Stages };
    write(stages: Stages, packing: Packing): Stages;
}

export const AXES = ["x", "y", "z", "w"];

/** The slots that varyings take when none shares one. */
export function countSlots(varyings: readonly Varying[]): number {
    return varyings.reduce((sum, { length = 1 }) => sum + length, 0);
}

/** The axes of a varying that some code mentions. A mention without a swizzle is of them all. */
function mentionedAxes(name: string, code: string): string[] {
    const swizzle = String.raw`(?:\.([xyzw]+)\b)?`;
    const mentions = [...code.matchAll(new RegExp(String.raw`\b${name}\b${swizzle}`, "g"))];
    return AXES.filter((axis) => mentions.some(([, letters]) => !letters || letters.includes(axis)));
}

/** The floats of a varying on the given axes, as expressions. */
function floatsOf({ name, width, length }: Varying, axes: string[]): string[] {
    const elements = length ? Array.from({ length }, (_, index) => `${name}[${index}]`) : [name];
    if (width === 1) return elements;
    return elements.flatMap((element) => axes.filter((axis) => AXES.indexOf(axis) < width).map((axis) => `${element}.${axis}`));
}

/** Leaves out what the vertex shader never writes or the fragment shader never reads, and fills vectors with the rest. */
export function packVaryings(varyings: readonly Varying[], uses: Stages): Packing {
    const floats: string[] = [];
    const whole: Varying[] = [];
    for (const varying of varyings) {
        const read = mentionedAxes(varying.name, uses.fragmentCode);
        const written = mentionedAxes(varying.name, uses.vertexCode);
        if (read.length === 0 || written.length === 0) continue;
        if (varying.width > 0) floats.push(...floatsOf(varying, read));
        else whole.push(varying);
    }
    const vectors: string[][] = [];
    while (floats.length > 0) vectors.push(floats.splice(0, AXES.length));
    return { vectors, whole };
}
