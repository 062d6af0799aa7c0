import bumpGlsl from "../bump/noiseBump.glsl";
import bumpWgsl from "../bump/noiseBump.wgsl";
import { compileRamp } from "../colorLut/compileRamp.js";
import { compileNoise, compileSample } from "../compile/compileNoise.js";
import { compileMask, type MaskSpec } from "../masks/compileMask.js";
import type { TextureLike } from "../options/noiseOptions.js";
import { needsHistogram, planNoise } from "../plan/noisePlan.js";
import { off, type Param } from "../plan/param.js";
import { specFromOptions } from "../plan/specFromOptions.js";
import { floatCode, vec3Code } from "../shader/paramCode.js";
import type { Compiled, Target } from "../shader/program.js";
import { compile, type ProgramWriter } from "../shader/programWriter.js";
import coatGlsl from "./coat.glsl";
import coatWgsl from "./coat.wgsl";
import glsl from "./layer.glsl";
import wgsl from "./layer.wgsl";
import type { ResolvedLayer } from "./layerOptions.js";

/** Ends the names of what all the layers of a material share. */
const SHARED = "_coat";
const GAMMA = 2.2;
/** A ramp spans six deviations of the noise. */
const VARIANCE_PER_RAMP = "36.0";

/** What a layer reads of the material that it lies on, as expressions in the fragment stage. */
export interface LayerHost extends Pick<MaskSpec, "normal" | "worldPosition"> {
    vertexColor(): string;
    /** A vec4 of the texture, on its own UV set unless one is given. */
    texel(texture: TextureLike, uvSet?: number): string;
}

/** The host runs the statements of `programs` in their order, and then these, layer by layer from the lowest. */
export interface CompiledLayer {
    programs: Compiled[];
    /** Adds the layer to `noiseCoat`. */
    cover: string;
    /** Changes a variable that holds a linear colour. */
    color(variable: string): string;
    /** Tilts a variable that holds a normal in the world. */
    tilt(variable: string): string;
}

const live = <Value>(read: () => Value): Param<Value> => ({ kind: "live", read });

/** Compiles what a material's layers share. Its statement comes before all of theirs. */
export function compileCoat(layers: readonly ResolvedLayer[], target: Target): Compiled {
    const roughens = layers.some(({ noise }) => noise.bump);
    return compile({ ...target, suffix: SHARED }, (writer) => {
        writer.include({ glsl: bumpGlsl, wgsl: bumpWgsl }, { VERTEX: true }, roughens);
        writer.include({ glsl: coatGlsl, wgsl: coatWgsl }, { ROUGHENS: roughens });
        writer.statement("noiseStartCoat();");
        return {};
    });
}

/** A colour, then what multiplies the ramp's. */
function fillEmission(out: Float32Array, { emissive = 0 }: ResolvedLayer): void {
    if (typeof emissive === "number") out.fill(0)[3] = emissive;
    else out.set([emissive.r ** GAMMA, emissive.g ** GAMMA, emissive.b ** GAMMA, 0]);
}

function includeLayer(writer: ProgramWriter, current: () => ResolvedLayer): void {
    const layer = current();
    const valueOf = (name: "metallic" | "roughness"): string | false =>
        layer[name] !== undefined &&
        floatCode(
            writer,
            name,
            live(() => current()[name] ?? 0),
        );
    writer.include(
        { glsl, wgsl },
        {
            BLEND_MIX: layer.blend === "mix",
            BLEND_MULTIPLY: layer.blend === "multiply",
            SETS_METAL: layer.metallic !== undefined,
            METAL: valueOf("metallic"),
            SETS_ROUGHNESS: layer.roughness !== undefined,
            ROUGHNESS: valueOf("roughness"),
            SETS_EMISSION: layer.emissive !== undefined,
            EMISSION: layer.emissive !== undefined && writer.uniform("emission", (out) => fillEmission(out, current())),
            BUMPS: layer.noise.bump !== 0,
            PERTURB: `noisePerturb${SHARED}`,
            CUTS: layer.cut !== undefined,
        },
    );
}

/** @param current Read before each draw, for what may change without a change of `layerStructure`. */
export function compileLayer(current: () => ResolvedLayer, host: LayerHost, target: Target): CompiledLayer {
    const { noise: options, masks, blend, cut } = current();
    const programs: Compiled[] = [];
    const part = (letter: string): Target => ({ ...target, suffix: target.suffix + letter });
    const add = (compiled: Compiled): Record<string, string> => {
        programs.push(compiled);
        return compiled.program.outputs;
    };

    const bumps = options.bump !== 0;
    const wants = { variance: true, gradient: bumps, slopeVariance: bumps, histogram: needsHistogram(options) };
    const spec = specFromOptions(() => current().noise, { wants });
    if (spec.direction && options.flowMap) {
        const axes = options.flowSpace === "object" ? "xyz" : "xy";
        spec.direction.code = `(2.0 * ${host.texel(options.flowMap, options.uvSet)}.${axes} - 1.0)`;
    }
    const noise = add(compileNoise(spec, target));
    const histogram = wants.histogram ? { plan: planNoise(spec), pixel: noise.histogram } : undefined;

    const maskSpec: MaskSpec = {
        masks: () => current().masks,
        normal: host.normal,
        worldPosition: host.worldPosition,
        vertexColor: masks.some(({ by }) => by === "vertexColor") ? host.vertexColor() : "",
        texel: (index) => host.texel((masks[index] as { texture: TextureLike }).texture),
    };
    const mask = add(compileMask(maskSpec, part("m")));

    const striped = options.stripes.some(Boolean);
    const worldPoint = striped && options.anchor === "world" && add(compileSample(spec, ["point"], part("s"))).point;
    const place = add(
        compile(part("p"), (writer) => {
            const point = (): string => worldPoint || writer.fromVertex("restPosition", (vertex) => vertex.input("position"));
            const stripes = live(() => current().noise.stripes);
            return {
                value: `(${noise.output} + ${mask.shift} + ${floatCode(
                    writer,
                    "shift",
                    live(() => current().shift),
                )})`,
                variance: `(${noise.variance} + ${VARIANCE_PER_RAMP} * ${mask.variance})`,
                contrast: floatCode(
                    writer,
                    "contrast",
                    live(() => current().noise.contrast),
                ),
                phase: striped ? `dot(${point()}, ${vec3Code(writer, "stripes", stripes)})` : "0.0",
            };
        }),
    );

    const writeRamp = (name: "colors" | "bumpRamp", letter: string): string => {
        const isPaint = name === "colors";
        const settings = {
            rampMode: isPaint ? options.rampMode : ("clamp" as const),
            filterRamp: options.filterRamp || !isPaint,
            get colors() {
                return current().noise[name] ?? [];
            },
        };
        const params: Record<"contrast" | "phase", Param<number>> = {
            contrast: isPaint ? { kind: "computed", code: place.contrast } : off(1),
            phase: isPaint && striped ? { kind: "computed", code: place.phase } : off(0),
        };
        const linear = isPaint && blend !== "overlay";
        return add(
            compileRamp(
                { settings, params, position: place.value, variance: place.variance, histogram, linear, covers: isPaint },
                part(letter),
            ),
        ).rgba;
    };
    const ramp = writeRamp("colors", "r");
    const bumpGain = bumps && options.bumpRamp ? `${writeRamp("bumpRamp", "b")}.r` : "1.0";

    const { suffix } = part("l");
    const { paint, height } = add(
        compile(part("l"), (writer) => {
            includeLayer(writer, current);
            const opacity = floatCode(
                writer,
                "opacity",
                live(() => current().opacity),
            );
            const tint = options.vertexColors ? ` * ${host.vertexColor()}` : "";
            const paint = writer.declare("vec4", "paint", `${ramp} * ${opacity}${tint}`);
            if (cut !== undefined) {
                const level = floatCode(
                    writer,
                    "cut",
                    live(() => current().cut ?? 1),
                );
                writer.statement(`${writer.call("noiseCut", place.value, place.contrast, place.phase, opacity, level)};`);
            }
            const bump =
                bumps &&
                floatCode(
                    writer,
                    "bump",
                    live(() => current().noise.bump),
                );
            return { paint, height: bump ? `${bump} * ${bumpGain} * ${paint}.a` : "" };
        }),
    );
    return {
        programs,
        cover: `noiseCover${suffix}(${paint});`,
        color: (variable) => `${variable} = noiseBlend${suffix}(${variable}, ${paint});`,
        tilt: (variable) =>
            height && `${variable} = noiseRelief${suffix}(${variable}, ${noise.gradient}, ${noise.slopeVariance}, ${height});`,
    };
}
