// The adapter from the engine's programs to Babylon's CustomBlock.
import { AnimatedInputBlockTypes } from "@babylonjs/core/Materials/Node/Blocks/Input/animatedInputBlockTypes.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { NoiseBlock } from "../../blocks/common/noiseBlock.js";
import { drawnPosition, posedPosition, type Wires } from "../../blocks/common/ports.js";
import { blameBlock, canvasOf } from "../../blocks/common/writeBlock.js";
import { attribute, system, value, type Wire } from "../../blocks/graphs/graphParts.js";
import { surfaceOf } from "../../runtime/geometrySurfaces.js";
import type { Placement, SurfaceRequest } from "../../src/mappings/mapping.js";
import { mappingOn, needsSurfaceData, placeAnywhere } from "../../src/mappings/mappings.js";
import { fetchFunction } from "../../src/shader/fetch.js";
import { type Compiled, DescriptionError, type FrozenHost, HOST_INPUTS, type HostInput, inputVariable } from "../../src/shader/program.js";
import { type Sheet, type Stage, uvKind } from "../../src/shader/program.js";
import { hashText } from "../../src/shader/programWriter.js";
import { declaration } from "../../src/shader/syntax.js";
import { firstIsland, NORMAL, type SurfaceData, unpackNormal } from "../../src/surface/surfaceData.js";
import { dot } from "../../src/surface/triangle.js";
import { sliceVolume } from "../../src/tiles/sliceVolume.js";

/** The exported graph, to which a block may add the stock blocks that it needs. */
export interface GraphAdditions {
    readonly material: NodeMaterial;
    readonly mesh: AbstractMesh | undefined;
    add(name: string, create: () => Wire): Wire;
    image(sheet: Sheet): Wire;
}

const TYPE_NAMES: Record<string, string> = { Float: "float", Int: "int", Matrix: "mat4", Object: "sampler2D" };
const glslType = (port: Wire): string => TYPE_NAMES[Types[port.type]] ?? `vec${Types[port.type].slice(-1)}`;

/** A CustomBlock gets its textures as arguments, so each function that ends in its suffix takes them, and each call hands them on. */
function handTexturesOn(code: string, suffix: string, textures: string[]): string {
    const opening = `${suffix}(`;
    const parameters = textures.map((texture) => `sampler2D ${texture}`);
    const rewrite = (line: string): string => {
        // A definition is a type and a name, and opens a block. `if (` and `for (` have no name before their bracket.
        const isDefinition = line.endsWith("{") && line.slice(0, line.indexOf("(")).trim().split(" ").length === 2;
        const added = (isDefinition ? parameters : textures).join(", ");
        // Structs begin with a capital, and their constructors take no textures.
        return line.replace(new RegExp(`\\bnoise\\w+${suffix}\\(\\)?`, "g"), (start) =>
            start.endsWith(opening) ? `${start}${added}, ` : `${start.slice(0, -1)}${added})`,
        );
    };
    return textures.length > 0 ? code.split("\n").map(rewrite).join("\n") : code;
}

/** One of our blocks as a CustomBlock: GLSL, with whatever it reads as an input. */
export class StockBlock implements Wires, FrozenHost {
    /** What feeds each input. */
    readonly sources: Wire[] = [];
    private readonly inputNames: string[] = [];

    constructor(
        private readonly graph: GraphAdditions,
        private readonly block: NoiseBlock,
    ) {}

    /** A CustomBlock's `options`. */
    compile(stage: Stage, suffix: string): object {
        const { program, feeds } = this.compileBlock(stage, suffix);
        const { inputs, samplers, functions, statements } = program[stage];
        const fetches = samplers.map((sampler) => {
            const sheet = feeds.sheets[sampler.name]() as Sheet;
            // A CustomBlock takes no 3D texture.
            const texture = this.read(this.graph.image(sheet.depth ? sliceVolume(sheet) : sheet), "image");
            return fetchFunction("glsl", sampler, { texture, slicedSide: sheet.depth });
        });
        const outputs = this.block.outputs.filter(({ name }) => program.outputs[name]);
        const body = [
            ...inputs.map((input) => declaration("glsl", HOST_INPUTS[input], inputVariable(input), this.valueOfInput(input))),
            ...statements,
            ...outputs.map(({ name }) => `out_${name} = ${program.outputs[name]};`),
        ];

        const ports = this.sources.map((source, i) => ({ name: this.inputNames[i], source }));
        const textures = ports.filter(({ source }) => source.type === Types.Object).map(({ name }) => `in_${name}`);
        const parameters = [
            ...ports.map(({ name, source }) => `${glslType(source)} in_${name}`),
            ...outputs.map((output) => `out ${glslType(output)} out_${output.name}`),
        ];
        // Several blocks may bring the code that has no suffix.
        const guarded = functions.map((code) => {
            const guard = `NOISE_SHARED_${hashText(code)}`;
            return code.includes(suffix) ? code : `#ifndef ${guard}\n#define ${guard}\n${code}\n#endif`;
        });
        const functionName = `anisotropicNoise${suffix}`;
        const code = [...fetches, ...guarded, `void ${functionName}(${parameters.join(", ")}) {`, ...body, "}"].join("\n");
        return {
            name: this.block.name,
            target: stage === "vertex" ? "Neutral" : "Fragment",
            inParameters: ports.map(({ name, source }) => ({
                name,
                type: source.type === Types.Object ? "sampler2D" : Types[source.type],
            })),
            outParameters: outputs.map(({ name, type }) => ({ name, type: Types[type] })),
            functionName,
            code: handTexturesOn(code, suffix, textures).split("\n"),
        };
    }

    read(port: Wire, label = port.name): string {
        const source = port.connectedPoint ?? port;
        if (!this.sources.includes(source)) {
            const isTaken = this.inputNames.includes(label) || this.block.getOutputByName(label);
            this.inputNames.push(isTaken ? label + this.sources.length : label);
            this.sources.push(source);
        }
        return `in_${this.inputNames[this.sources.indexOf(source)]}`;
    }

    texture(port: Wire): string {
        return this.read(port);
    }

    clock(): string {
        return this.readAdded("clock", () => {
            const output = value("clock", 0);
            Object.assign(output.ownerBlock, { animationType: AnimatedInputBlockTypes.RealTime });
            return output;
        });
    }

    place(request: SurfaceRequest): Placement {
        return placeAnywhere(request, mappingOn(request, this.surfaceData(request)));
    }

    /** Projections face the way that the winding does, which a mesh's own normals may not. */
    normal(request: SurfaceRequest): string {
        const data = this.surfaceData(request);
        const welded = new Float64Array(3);
        if (data) unpackNormal(data.records[NORMAL], welded);
        const isReversed = dot(welded, 0, this.graph.mesh?.getVerticesData("normal") ?? welded, 0) < 0;
        return (isReversed ? "-" : "") + this.valueOfInput("normal");
    }

    island(request: SurfaceRequest): [string, string] {
        const data = this.surfaceData(request);
        const tangents = data ? firstIsland(data) : [1, 0, 0, 0, 1, 0];
        const along = (axis: string, offset: number): string => {
            const name = `${uvKind(request.uvSet)} step ${axis}`;
            return this.readAdded(name, () => value(name, Vector3.FromArray(tangents, offset)), `step${axis}`);
        };
        return [along("U", 0), along("V", 3)];
    }

    private compileBlock(stage: Stage, suffix: string): Compiled {
        try {
            // Only a block with a program has an output that a stock block can read.
            return this.block.compile(this, {
                language: "glsl",
                stage,
                suffix,
                canvas: canvasOf(this.graph.material),
                frozen: this,
            }) as Compiled;
        } catch (error) {
            throw error instanceof DescriptionError ? new Error(blameBlock(this.block, error)) : error;
        }
    }

    private surfaceData(request: SurfaceRequest): SurfaceData | undefined {
        return this.graph.mesh && needsSurfaceData(request) ? surfaceOf(this.graph.mesh, request.uvSet) : undefined;
    }

    private readAdded(name: string, create: () => Wire, label = name): string {
        return this.read(this.graph.add(name, create), label);
    }

    private valueOfInput(input: HostInput): string {
        const { material } = this.graph;
        if (input === "eye") return this.readAdded("eye", () => system("CameraPosition"));
        if (input === "world") {
            const instances = material.getBlockByPredicate((block) => block.getClassName() === "InstancesBlock");
            return instances ? this.read(instances.outputs[0], "world") : this.readAdded("world", () => system("World"));
        }
        if (input === "worldPosition" || input === "posedPosition") {
            const found = input === "worldPosition" ? drawnPosition(material) : posedPosition(material);
            if (found) return `${this.read(found, input === "worldPosition" ? "drawnPosition" : input)}.xyz`;
            return `(${this.valueOfInput("world")} * vec4(${this.valueOfInput("position")}, 1.0)).xyz`;
        }
        return this.readAdded(input, () => attribute(input));
    }
}
