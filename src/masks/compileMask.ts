import { type Compiled, DescriptionError, type Draw, type Target } from "../shader/program.js";
import { compile, type ProgramWriter } from "../shader/programWriter.js";
import { FILTER_SPAN, writeCreaseBand } from "./creaseCode.js";
import glsl from "./mask.glsl";
import wgsl from "./mask.wgsl";
import normalGlsl from "./maskNormal.glsl";
import normalWgsl from "./maskNormal.wgsl";
import type { ResolvedMask } from "./maskOptions.js";

/** A description of the masks of one layer or block. The host's expressions are read only for the masks that need them. */
export interface MaskSpec {
    /** Read before each draw. Only their number, and each one's `by`, `channel` and `combine`, are in the code. */
    masks: () => readonly ResolvedMask[];
    /** A vec3 in world space, of any length. Default: the normal of a rigid mesh. */
    normal?: string;
    /** A vec3, as the shader has it. Default: the position that is drawn. */
    worldPosition?: string;
    /** A vec4. */
    vertexColor: string;
    /** The vec4 that the texture of a mask gives. */
    texel(index: number): string;
    /** Expressions that take the place of the masks' fields of these names. */
    wired?: Partial<Record<"direction" | "angle" | "level" | "width" | "softness" | "strength", string>>;
    /** The shift and the variance of masks before these. */
    before?: [string, string];
}

/** The world y of the shader's origin, which a floating origin moves. */
function originHeight(draw: Draw): number {
    const origin = draw.worldOrigin?.();
    return origin ? origin.place[1] - origin.inShader[1] : 0;
}

/** Where a mask's border lies, in the units of what it measures. A wired level is added to it in the shader. */
function borderOf(mask: ResolvedMask, draw: Draw, wiredLevel?: string): number {
    if (mask.by === "facing") return mask.angle;
    if (mask.by === "height") return (wiredLevel ? 0 : mask.level) - originHeight(draw);
    return "width" in mask ? mask.width : 0.5;
}

function ownNormal(writer: ProgramWriter): string {
    if (writer.target.canvas !== "mesh") throw new DescriptionError('has no mesh. Connect its "worldNormal" input.');
    return writer.fromVertex("maskNormal", (at) => {
        at.include({ glsl: normalGlsl, wgsl: normalWgsl });
        return `noiseMaskNormal(${at.input("world")}, ${at.input("normal")})`;
    });
}

function ownPosition(writer: ProgramWriter): string {
    if (writer.target.canvas !== "mesh") throw new DescriptionError('has no mesh. Connect its "worldPosition" input.');
    return writer.fromVertex("maskPosition", (at) => at.input("worldPosition"));
}

/** The expression for one mask's shift and variance. */
function writeMask(writer: ProgramWriter, spec: MaskSpec, index: number): string {
    const { wired = {} } = spec;
    const mask = spec.masks()[index];
    // A host may still draw with this program while it compiles that of other masks.
    const current = <Mask extends ResolvedMask>(compiled: Mask): Mask => {
        const latest = spec.masks()[index] as ResolvedMask | undefined;
        return latest?.by === compiled.by ? (latest as Mask) : compiled;
    };
    const numbers = writer.uniform(`mask${index}`, (out, draw) => {
        const now = current(mask);
        out[0] = borderOf(now, draw, wired.level);
        out[1] = now.softness;
        out[2] = now.strength;
        out[3] = now.invert ? -1 : 1;
    });
    const border = `${numbers}.x`;
    const softness = wired.softness ?? `${numbers}.y`;
    const strength = `${wired.strength ?? `${numbers}.z`} * ${numbers}.w`;
    const above = (value: string, level = border): string => `noiseMaskBorder(${value}, ${level}, ${softness}, ${strength})`;
    const normal = (): string => spec.normal ?? ownNormal(writer);
    const position = (): string => spec.worldPosition ?? ownPosition(writer);
    switch (mask.by) {
        case "facing": {
            const direction = wired.direction ?? `${writer.uniform(`facing${index}`, (out) => out.set(current(mask).direction))}.xyz`;
            return above(`-noiseMaskAngle(${normal()}, ${direction})`, `-(${wired.angle ?? border})`);
        }
        case "height":
            return above(`(${position()}).y`, wired.level && `${wired.level} + ${border}`);
        case "texture":
            return above(`(${spec.texel(index)}).${mask.channel}`);
        case "vertexColor":
            return above(`(${spec.vertexColor}).${mask.channel}`);
        default:
            return writeCreaseBand(writer, mask.by, () => ({
                worldPosition: position(),
                normal: normal(),
                width: wired.width ?? border,
                softness,
                strength,
            }));
    }
}

/**
 * Compiles masks. The output `shift` is to be added to a position on a ramp: 0 on the border, or with no masks. It is a mean over
 * the pixel, and `variance` is its variance there, in ramp lengths squared.
 */
export function compileMask(spec: MaskSpec, target: Target): Compiled {
    return compile(target, (writer) => {
        let joined = spec.before && writer.make("vec2", ...spec.before);
        for (const [index, { combine }] of spec.masks().entries()) {
            writer.include({ glsl, wgsl }, { VERTEX: writer.vertex, FILTER_SPAN });
            const mask = writeMask(writer, spec, index);
            joined = writer.declare("vec2", `mask${index}`, joined ? `noiseMask_${combine}(${joined}, ${mask})` : mask);
        }
        return { shift: joined ? `${joined}.x` : "0.0", variance: joined ? `${joined}.y` : "0.0" };
    });
}
