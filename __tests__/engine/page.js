// Runs in the page: the engine under other hosts than the blocks, and a scene in which every option shows.
import { HemisphericLight, RawTexture, ShaderMaterial, Vector3 } from "@babylonjs/core";
import { createNoiseMaterial } from "babylon-anisotropic-noise";
import { ProgramRuntime } from "../../runtime/programRuntime.js";
import { compileNoise } from "../../src/compile/compileNoise.js";
import { resolveNoiseOptions } from "../../src/options/optionTable.js";
import { specFromOptions } from "../../src/plan/specFromOptions.js";
import { HOST_INPUTS, inputVariable } from "../../src/shader/program.js";
import { declaration } from "../../src/shader/syntax.js";
import { morph } from "../blocks/page/rigs.js";
import { createGrid, inScene } from "../blocks/page/stage.js";
import { probe } from "./probes.js";

export * from "../blocks/page/stage.js";

/** A scaled, tilted trapezoid with two UV sets and colours. */
function createSheet(scene) {
    const mesh = createGrid(scene, (u, v) => [(u - 0.5) * (2 + v), 3 * v - 1.5, 0], 3);
    mesh.setVerticesData("uv2", mesh.getVerticesData("uv").toReversed());
    mesh.setVerticesData(
        "color",
        Array.from({ length: 4 * mesh.getTotalVertices() }, (_, i) => (i % 4 ? 1 : 0.3)),
    );
    mesh.scaling.setAll(1.5);
    mesh.rotation.x = 0.7;
    return mesh;
}

const draw = (scene) => Harness.renderPixels(scene, { width: 32, halfFloat: true });

/** The picture without and with an option's probe. Pictures that probes share are drawn once. */
const pictures = new Map();
export async function drawProbe(name) {
    const drawn = [];
    for (const options of probe(name)) {
        const key = JSON.stringify([options, name === "deformation"]);
        const job = (scene) => {
            new HemisphericLight("sky", new Vector3(0.3, 1, -1), scene);
            const mesh = createSheet(scene);
            if (name === "deformation") morph(mesh, (x, y, z) => [2 * x, y, z]).influence = 1;
            const flowMap = options.flowMap && RawTexture.CreateRGBATexture(Uint8Array.of(230, 200, 20, 255), 1, 1, scene, false);
            mesh.material = createNoiseMaterial(scene, { ...options, flowMap });
            return draw(scene);
        };
        if (!pictures.has(key)) pictures.set(key, await inScene("webgl2", job));
        drawn.push(pictures.get(key));
    }
    return drawn;
}

/** A whole host for the engine, of a ShaderMaterial and no block. */
function createShaderMaterial(scene, given) {
    const wgsl = scene.getEngine().isWebGPU;
    const language = wgsl ? "wgsl" : "glsl";
    const [attribute, uniform, sent, received] = wgsl
        ? ["vertexInputs.", "uniforms.", "vertexOutputs.", "fragmentInputs."]
        : ["", "", "", ""];
    const options = resolveNoiseOptions(given);
    const runtime = new ProgramRuntime(scene, language);
    const target = { language, stage: "fragment", canvas: "mesh", suffix: "_0", prefixes: { uniform, varying: received } };
    const { vertex, fragment, varyings, outputs } = runtime.link(
        compileNoise(
            specFromOptions(() => options),
            target,
        ),
    );

    const global = (kind, type, name, count) => {
        if (!wgsl) return `${kind} ${type} ${name}${count ? `[${count}]` : ""};`;
        const spelt = type === "mat4" ? "mat4x4f" : `${type}f`;
        return `${kind} ${name}: ${count ? `array<${spelt}, ${count}>` : spelt};`;
    };
    const texture = ({ name, kind }) =>
        wgsl
            ? `var ${name}: texture_2d<f32>;${kind === "plain" ? `\nvar ${name}Sampler: sampler;` : ""}`
            : `uniform highp sampler2D ${name};`;
    const head = (stage) => [
        ...[...vertex.uniforms, ...fragment.uniforms].map(({ name, count }) => global("uniform", "vec4", name, count)),
        ...varyings.map(({ name }) => global("varying", "vec3", name)),
        ...stage.textures.map(texture),
        ...stage.functions,
    ];
    const vec4 = wgsl ? "vec4f" : "vec4";
    const inputs = {
        position: `${attribute}position`,
        uv: `${attribute}uv`,
        world: `${uniform}world`,
        vertexIndex: wgsl ? "i32(vertexInputs.vertexIndex)" : "gl_VertexID",
    };
    const vertexSource = [
        ...[global("attribute", "vec3", "position"), global("attribute", "vec2", "uv")],
        ...[global("uniform", "mat4", "world"), global("uniform", "mat4", "worldViewProjection")],
        ...head(vertex),
        wgsl ? "@vertex\nfn main(input: VertexInputs) -> FragmentInputs {" : "void main() {",
        ...vertex.inputs.map((name) => declaration(language, HOST_INPUTS[name], inputVariable(name), inputs[name])),
        ...vertex.statements,
        ...varyings.map(({ name, value }) => `${sent}${name} = ${value};`),
        `${wgsl ? "vertexOutputs.position" : "gl_Position"} = ${uniform}worldViewProjection * ${vec4}(${inputs.position}, 1.0);`,
        "}",
    ];
    const grey = `clamp(${outputs.output}, 0.0, 1.0)`;
    const fragmentSource = [
        ...head(fragment),
        wgsl ? "@fragment\nfn main(input: FragmentInputs) -> FragmentOutputs {" : "void main() {",
        ...fragment.statements,
        `${wgsl ? "fragmentOutputs.color" : "gl_FragColor"} = ${vec4}(${grey}, ${grey}, ${grey}, 1.0);`,
        "}",
    ];

    const [mesh] = scene.meshes;
    const defines = [];
    runtime.prepare(mesh);
    runtime.setDefines((name, value) => value !== false && defines.push(`#define ${name}${value === true ? "" : ` ${value}`}`));
    const names = (part) => [...vertex[part], ...fragment[part]].map(({ name }) => name);
    const sources = { vertexSource: vertexSource.join("\n"), fragmentSource: fragmentSource.join("\n") };
    const material = new ShaderMaterial("host", scene, sources, {
        attributes: ["position", "uv"],
        uniforms: ["world", "worldViewProjection", ...names("uniforms")],
        samplers: names("textures"),
        defines,
        shaderLanguage: Number(wgsl),
    });
    material.onBindObservable.add((drawn) => runtime.bind(material.getEffect(), drawn));
    material.onDisposeObservable.add(() => runtime.dispose());
    return material;
}

/** The same options through the blocks, and through a ShaderMaterial. */
export async function drawBothHosts(kind, options) {
    const drawn = [];
    for (const create of [createNoiseMaterial, createShaderMaterial]) {
        const job = (scene) => {
            createSheet(scene).material = create(scene, { ...options, lit: false });
            return draw(scene);
        };
        drawn.push(await inScene(kind, job));
    }
    return drawn;
}
