// The adapter from the engine's programs to a node material that is being built.
import type { ImageSourceBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/imageSourceBlock.js";
import { NodeMaterialModes as Modes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialModes.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { BuildStage } from "../../compat/buildStage.js";
import { isHeadless } from "../../compat/headless.js";
import { VARIANT_KIND } from "../../runtime/meshVariants.js";
import { type LinkedStage, VARIANT_BUFFER_DEFINE, VARIANT_UNIFORM } from "../../runtime/programRuntime.js";
import { type Compiled, DescriptionError, HOST_INPUTS, type HostInput, inputVariable, type Target } from "../../src/shader/program.js";
import { construct, declaration, onlyIf } from "../../src/shader/syntax.js";
import { MaterialRuntime } from "./materialRuntime.js";
import { drawnPosition, posedPosition, type Wires } from "./ports.js";

/** What a material of this mode draws on. */
export function canvasOf({ mode }: NodeMaterial): Target["canvas"] {
    if (mode === Modes.Material) return "mesh";
    return mode === Modes.PostProcess || mode === Modes.ProceduralTexture ? "screen" : "other";
}

/** An error's message, after the name of the block that it is about. */
export function blameBlock(block: NodeMaterialBlock, { message }: DescriptionError): string {
    return `${block.getClassName()} ${JSON.stringify(block.name)} ${message}`;
}

/** Declares an input's variable in the vertex stage, once. */
function provide(stage: BuildStage, runtime: MaterialRuntime, input: HostInput): string {
    const { language } = stage;
    const variable = inputVariable(input);
    if (runtime.declaredInputs.has(input)) return variable;
    runtime.declaredInputs.add(input);
    stage.addStatement(declaration(language, HOST_INPUTS[input], variable, valueOfInput(stage, runtime, input)));
    if (input === "world") {
        const instance = construct(language, "mat4", ...[0, 1, 2, 3].map((column) => stage.attribute(`world${column}`)));
        // A thin instance's matrix is relative to its mesh's.
        const place = `#ifdef THIN_INSTANCES\n${variable} = ${variable} * ${instance};\n#else\n${variable} = ${instance};\n#endif`;
        stage.addStatement(onlyIf("INSTANCES", place));
    }
    if (input === "variant") {
        const own = stage.optionalAttribute(VARIANT_KIND, VARIANT_BUFFER_DEFINE);
        // Thin instances are never culled one by one, so there the index is steady.
        const index = language === "wgsl" ? "f32(vertexInputs.instanceIndex)" : "float(gl_InstanceID)";
        stage.addStatement(
            onlyIf("INSTANCES", `#ifdef ${VARIANT_BUFFER_DEFINE}\n${variable} = ${own};\n#else\n${variable} += ${index};\n#endif`),
        );
    }
    return variable;
}

function valueOfInput(stage: BuildStage, runtime: MaterialRuntime, input: HostInput): string {
    const { nodeMaterial, buildId } = stage.state.sharedData;
    switch (input) {
        case "vertexIndex":
            return stage.language === "wgsl" ? "i32(vertexInputs.vertexIndex)" : "gl_VertexID";
        case "world":
            return stage.systemValue("World");
        case "viewProjection":
            return stage.systemValue("ViewProjection");
        case "eye":
            return stage.systemValue("CameraPosition");
        case "variant":
            return `${stage.prefixes.uniform}${VARIANT_UNIFORM}.x`;
        case "worldPosition": {
            const drawn = drawnPosition(nodeMaterial);
            return drawn?.ownerBlock.buildId === buildId ? `${drawn.associatedVariableName}.xyz` : provide(stage, runtime, "posedPosition");
        }
        case "posedPosition": {
            const posed = posedPosition(nodeMaterial);
            // A noise that displaces may come before it in the build.
            posed?.ownerBlock.build(stage.state, []);
            if (posed) return `${posed.associatedVariableName}.xyz`;
            const position = construct(stage.language, "vec4", provide(stage, runtime, "position"), 1);
            return `(${provide(stage, runtime, "world")} * ${position}).xyz`;
        }
        default:
            return stage.attribute(input);
    }
}

function writeStage(stage: BuildStage, runtime: MaterialRuntime, code: LinkedStage): void {
    stage.keepHighPrecision();
    for (const input of code.inputs) provide(stage, runtime, input);
    for (const { name, count } of code.uniforms) stage.addUniform(name, count);
    for (const { name, kind, onlyIf: define } of code.textures) stage.addTexture(name, kind, define);
    for (const functions of code.functions) stage.addFunctions(functions);
    for (const statement of code.statements) stage.addStatement(statement);
}

/** Compiles a block for the stage that is being built, and writes the program into the material. */
export function writeBlock(
    state: NodeMaterialBuildState,
    block: NodeMaterialBlock,
    compile: (wires: Wires, target: Target) => Compiled | undefined,
): void {
    const { scene, nodeMaterial } = state.sharedData;
    const stage = new BuildStage(state);
    const runtime = MaterialRuntime.of(stage);
    const wires: Wires = {
        read: (port) => port.associatedVariableName,
        texture(port) {
            const { samplerName } = port.sourceBlock as ImageSourceBlock;
            stage.addTexture(samplerName, "plain");
            return samplerName;
        },
    };
    let compiled: Compiled | undefined;
    try {
        const engine = scene.getEngine();
        const isWebGl1 = "webGLVersion" in engine && engine.webGLVersion === 1 && !isHeadless(engine);
        if (isWebGl1) throw new DescriptionError("needs WebGL2 or WebGPU.");
        const { language, prefixes } = stage;
        compiled = compile(wires, { language, prefixes, stage: stage.stage, canvas: canvasOf(nodeMaterial), suffix: runtime.nextSuffix() });
    } catch (error) {
        if (!(error instanceof DescriptionError)) throw error;
        state.sharedData.raiseBuildError(blameBlock(block, error));
    }
    if (!compiled) return;

    const { vertex, fragment, varyings, outputs } = runtime.programs.link(compiled);
    const { vertexStage } = stage;
    writeStage(vertexStage, runtime, vertex);
    for (const { name, value, unless } of varyings) vertexStage.addVarying(name, value, unless);
    if (stage.stage === "fragment") writeStage(stage, runtime, fragment);
    for (const output of block.outputs) if (outputs[output.name]) stage.setOutput(output, outputs[output.name]);
}
