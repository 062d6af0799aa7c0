// Lays a stack's code out over the points at which Babylon's shaders take a plugin's.
import { HIGH_PRECISION, MID_SHADER_POINTS } from "../compat/shaderPoints.js";
import {
    type LinkedStage,
    samplerStateOf,
    type TextureDeclaration,
    VARIANT_BUFFER_DEFINE,
    VARIANT_UNIFORM,
} from "../runtime/programRuntime.js";
import type { CompiledLayer } from "../src/layers/compileLayer.js";
import { HOST_INPUTS, type HostInput, inputVariable, type NoiseProgram, type Stage } from "../src/shader/program.js";
import { construct, declaration, type Language, onlyIf, typeName, unless } from "../src/shader/syntax.js";
import { specialise } from "../src/shader/template.js";
import type { MaterialKind } from "./materialKinds.js";
import glsl from "./materialPoints.glsl";
import wgsl from "./materialPoints.wgsl";

/** Code by the name of its point. */
export type Points = Record<string, string>;

/** The mesh has vertex colours; and Babylon has not declared them. */
export const COLORS_DEFINE = "NOISE_MESH_COLORS";
export const OWN_COLORS_DEFINE = "NOISE_OWN_COLORS";
export const COLOR_VARYING = "v_noise_color";
/** The variable with the normal that masks go by. */
export const MASK_NORMAL = "noise_normal";

export const POINT_NAMES: Record<Stage, string[]> = {
    vertex: ["CUSTOM_VERTEX_DEFINITIONS", "CUSTOM_VERTEX_UPDATE_WORLDPOS", "CUSTOM_VERTEX_MAIN_END"],
    fragment: [
        ...["DEFINITIONS", "MAIN_BEGIN", "BEFORE_LIGHTS", "UPDATE_METALLICROUGHNESS"].map((name) => `CUSTOM_FRAGMENT_${name}`),
        ...["BEFORE_FINALCOLORCOMPOSITION", "BEFORE_FOG", "MAIN_END"].map((name) => `CUSTOM_FRAGMENT_${name}`),
        ...Object.values(MID_SHADER_POINTS),
    ],
};

/** What a host's code puts before names of each kind. */
export const PREFIXES = {
    glsl: { uniform: "", varying: "", attribute: "", sent: "", scene: "" },
    wgsl: { uniform: "uniforms.", varying: "fragmentInputs.", attribute: "vertexInputs.", sent: "vertexOutputs.", scene: "scene." },
};

/** The linked programs of a material's layers. */
export interface LinkedStack {
    language: Language;
    kind: MaterialKind;
    layers: CompiledLayer[];
    vertex: LinkedStage;
    fragment: LinkedStage;
    varyings: NoiseProgram["varyings"];
    /** How many of the fragment statements must run before the depth prepass returns. */
    earlyStatements: number;
    cuts: boolean;
    emits: boolean;
    finishes: boolean;
    readsColors: boolean;
}

const SECTIONS = [
    ...["VERTEX_DEFINITIONS", "VERTEX_INPUTS", "MAIN_BEGIN", "DISCARD", "PBR_SPECULAR", "OPENPBR_FINISH"],
    ...["STANDARD_COLOR", "STANDARD_SPECULAR", "STANDARD_EMISSION", "STANDARD_GLOW"],
];
const BABYLON_DEFINES = ["INSTANCES", "THIN_INSTANCES", "INSTANCESCOLOR", "NORMAL", "METALLICWORKFLOW"];
/** The reflectance of what is not metal. */
const DIELECTRIC = "0.04";
/** That of the highest Blinn exponent that is worth having. */
const MIN_ROUGHNESS = "0.1";

const lines = (...parts: (string | false | string[])[]): string => parts.flat().filter(Boolean).join("\n");

/** One section of materialPoints. */
function section(stack: LinkedStack, wanted: string): string {
    const { language, layers, vertex, readsColors } = stack;
    return specialise({ glsl, wgsl }[language], "", {
        ...Object.fromEntries(SECTIONS.map((name) => [`AT_${name}`, name === wanted])),
        ...Object.fromEntries(BABYLON_DEFINES.map((define) => [define, { define }])),
        VARIES: vertex.inputs.includes("variant"),
        VARIANT_UNIFORM: PREFIXES[language].uniform + VARIANT_UNIFORM,
        VARIANT_BUFFER: { define: VARIANT_BUFFER_DEFINE },
        READS_COLORS: readsColors,
        MESH_HAS_COLORS: { define: COLORS_DEFINE },
        OWN_COLOR_ATTRIBUTE: { define: OWN_COLORS_DEFINE },
        COLOR_STATEMENTS: lines(layers.map((layer) => layer.color("noise_color"))),
        DIELECTRIC,
        MIN_ROUGHNESS,
    });
}

function declareGlobal(language: Language, qualifier: string, type: string, name: string, count?: number): string {
    if (language === "glsl") return `${qualifier} ${type} ${name}${count ? `[${count}]` : ""};`;
    const spelt = typeName(language, type);
    return `${qualifier} ${name}: ${count ? `array<${spelt}, ${count}>` : spelt};`;
}

const TEXTURE_TYPES = { plain: ["2D", "2d"], texel: ["2D", "2d"], array: ["2DArray", "2d_array"], volume: ["3D", "3d"] };

function declareTexture(language: Language, { name, kind, onlyIf: define }: TextureDeclaration): string {
    const [inGlsl, inWgsl] = TEXTURE_TYPES[kind];
    if (language === "glsl") return onlyIf(define, `uniform highp sampler${inGlsl} ${name};`);
    return onlyIf(define, lines(kind !== "texel" && `var ${samplerStateOf(name)}: sampler;`, `var ${name}: texture_${inWgsl}<f32>;`));
}

function definitions({ language, varyings, readsColors }: LinkedStack, { uniforms, textures, functions }: LinkedStage): string {
    return lines(
        language === "glsl" && HIGH_PRECISION,
        uniforms.map(({ name, count }) => declareGlobal(language, "uniform", "vec4", name, count)),
        varyings.map(({ name, unless: define }) => unless(define, declareGlobal(language, "varying", "vec3", name))),
        readsColors && declareGlobal(language, "varying", "vec4", COLOR_VARYING),
        textures.map((texture) => declareTexture(language, texture)),
        functions,
    );
}

/** The statement that gives a program one of its inputs. An attribute that the mesh lacks is zero. */
function provide(language: Language, input: HostInput): string {
    const { attribute, scene } = PREFIXES[language];
    const declare = (value: string): string => declaration(language, HOST_INPUTS[input], inputVariable(input), value);
    const known: Partial<Record<HostInput, string>> = {
        position: `${attribute}position`,
        vertexIndex: language === "wgsl" ? "i32(vertexInputs.vertexIndex)" : "gl_VertexID",
        world: "noise_placed",
        worldPosition: "worldPos.xyz",
        posedPosition: "worldPos.xyz",
        variant: "noise_copy",
        viewProjection: `${scene}viewProjection`,
    };
    const value = known[input];
    if (value) return declare(value);
    const define = input === "uv" ? "UV1" : input.toUpperCase();
    return lines(onlyIf(define, declare(attribute + input)), unless(define, declare(construct(language, HOST_INPUTS[input], 0))));
}

function vertexPoints(stack: LinkedStack): Points {
    const { language, vertex, varyings } = stack;
    return {
        CUSTOM_VERTEX_DEFINITIONS: lines(section(stack, "VERTEX_DEFINITIONS"), definitions(stack, vertex)),
        CUSTOM_VERTEX_UPDATE_WORLDPOS: lines(
            section(stack, "VERTEX_INPUTS"),
            vertex.inputs.map((input) => provide(language, input)),
            vertex.statements,
            varyings.map(({ name, value, unless: define }) => unless(define, `${PREFIXES[language].sent}${name} = ${value};`)),
        ),
    };
}

/** Where each kind of material keeps what layers change. `lights` runs before the lights do. */
function surfacePoints(stack: LinkedStack): { lights: string; others: Points } {
    const { kind, layers, emits, finishes } = stack;
    const colorOf = (variable: string): string => lines(layers.map((layer) => layer.color(variable)));
    const emissionOf = (variable: string): Points =>
        emits ? { CUSTOM_FRAGMENT_BEFORE_FINALCOLORCOMPOSITION: `${variable} = noiseEmission(${variable});` } : {};
    if (kind === "openpbr") {
        const lights = lines(colorOf("base_color"), finishes && section(stack, "OPENPBR_FINISH"));
        return { lights, others: emissionOf("material_surface_emission") };
    }
    if (kind === "standard") {
        const others = {
            ...(finishes && { [MID_SHADER_POINTS.standardSpecular]: section(stack, "STANDARD_SPECULAR") }),
            ...(emits && { [MID_SHADER_POINTS.standardEmission]: section(stack, "STANDARD_EMISSION") }),
            ...(emits && { CUSTOM_FRAGMENT_BEFORE_FOG: section(stack, "STANDARD_GLOW") }),
        };
        return { lights: section(stack, "STANDARD_COLOR"), others };
    }
    const others = {
        ...emissionOf("finalEmissive"),
        ...(finishes && { CUSTOM_FRAGMENT_UPDATE_METALLICROUGHNESS: "metallicRoughness = noiseFinish(metallicRoughness);" }),
        [MID_SHADER_POINTS.pbrReflectivity]: section(stack, "PBR_SPECULAR"),
    };
    return { lights: lines("#if defined(METALLICWORKFLOW) || defined(UNLIT)", colorOf("surfaceAlbedo"), "#endif"), others };
}

function fragmentPoints(stack: LinkedStack): Points {
    const { fragment, layers, earlyStatements, cuts } = stack;
    const discard = cuts && section(stack, "DISCARD");
    const { lights, others } = surfacePoints(stack);
    return {
        CUSTOM_FRAGMENT_DEFINITIONS: definitions(stack, fragment),
        CUSTOM_FRAGMENT_MAIN_BEGIN: lines(
            section(stack, "MAIN_BEGIN"),
            fragment.statements.slice(0, earlyStatements),
            discard && onlyIf("DEPTHPREPASS", discard),
        ),
        CUSTOM_FRAGMENT_BEFORE_LIGHTS: lines(
            `${MASK_NORMAL} = normalW;`,
            fragment.statements.slice(earlyStatements),
            layers.flatMap((layer) => [layer.cover, layer.tilt("normalW")]),
            lights,
            // Last, since derivatives are undefined after it.
            discard,
        ),
        ...others,
    };
}

export function layOutCode(stack: LinkedStack): Record<Stage, Points> {
    return { vertex: vertexPoints(stack), fragment: fragmentPoints(stack) };
}
