import { AnimatedInputBlockTypes } from "@babylonjs/core/Materials/Node/Blocks/Input/animatedInputBlockTypes.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialModes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialModes.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { SLIDING_WINDOW } from "../../src/distortionWeights/distortionWeights.js";
import { NORMAL, unpackNormal } from "../../src/surface/surfaceData.js";
import { dot } from "../../src/surface/triangle.js";
import { FETCH_FRAGMENT, NOISE_FRAGMENT } from "../../blocks/common/fragments.js";
import type { NoiseBlock } from "../../blocks/common/noiseBlock.js";
import { drawnPosition } from "../../blocks/common/ports.js";
import type { ShaderHost, Sheet, SurfaceHandle, SurfaceRequest } from "../../blocks/common/shaderHost.js";
import { float, type Fragment, specialise, type Symbols } from "../../src/shader/template.js";
import { surfaceOf, uvKind } from "../../runtime/geometrySurfaces.js";
import { firstIsland, isProjected } from "../../runtime/meshBinding.js";
import stockSurface from "../../src/mappings/stockSurface.glsl";
import surface from "../../src/mappings/surface.glsl";
import { attribute, system, value, type Wire } from "../../blocks/graphs/graphParts.js";
import type { StockGraph } from "./stockGraph.js";

const TYPE_NAMES: Record<string, string> = { Float: "float", Int: "int", Matrix: "mat4", Object: "sampler2D" };
const glslType = (port: Wire): string => TYPE_NAMES[Types[port.type]] ?? `vec${Types[port.type].slice(-1)}`;

/** Collects a block's code as one CustomBlock: GLSL, with whatever it reads as an input. */
export class StockHost implements ShaderHost {
    readonly wgsl = false;
    readonly live = false;
    /** What feeds each input. */
    readonly sources: Wire[] = [];

    private readonly inputNames: string[] = [];
    private readonly outputs: Wire[] = [];
    private shared = "";
    private functions = "";
    private body = "";

    constructor(
        private readonly graph: StockGraph,
        private readonly block: NoiseBlock,
        readonly vertex: boolean,
        readonly suffix: string,
    ) {}

    read(port: Wire, label = port.name): string {
        const source = port.connectedPoint ?? port;
        if (!this.sources.includes(source)) {
            this.inputNames.push(
                this.inputNames.includes(label) || this.block.getOutputByName(label) ? label + this.sources.length : label,
            );
            this.sources.push(source);
        }
        return `in_${this.inputNames[this.sources.indexOf(source)]}`;
    }

    write(output: Wire, expression: string): void {
        this.outputs.push(output);
        this.line(`out_${output.name} = ${expression};`);
    }

    declare(type: string, name: string, expression: string): string {
        this.line(`${type} ${name} = ${expression};`);
        return name;
    }

    line(code: string): void {
        this.body += `${code}\n`;
    }

    include(_name: string, fragments: readonly Pick<Fragment, "glsl">[], symbols: Symbols, suffix = this.suffix): void {
        const code = specialise(fragments.map(({ glsl }) => glsl).join(""), suffix, symbols);
        if (fragments[0] === NOISE_FRAGMENT) this.shared = `#ifndef NOISE_SHARED\n#define NOISE_SHARED\n${code}#endif\n`;
        else this.functions += code;
    }

    uniform(name: string, fill: (values: Float32Array) => void, count?: number): string {
        const values = new Float32Array(4 * (count ?? 1));
        fill(values);
        const vectors = Array.from(
            { length: count ?? 1 },
            (_, i) => `vec4(${Array.from(values.subarray(4 * i, 4 * i + 4), float).join()})`,
        );
        if (!count) return vectors[0];
        this.functions += `const vec4 ${name}${this.suffix}[${count}] = vec4[${count}](${vectors.join()});\n`;
        return name + this.suffix;
    }

    define(_name: string, current: () => boolean | number): boolean | number {
        return current();
    }

    sheet(current: () => Sheet | undefined): string {
        const suffix = `${this.sources.length}${this.suffix}`;
        this.include(
            "",
            [FETCH_FRAGMENT],
            { SAMPLER: this.read(this.graph.image(current() as Sheet), "image"), VERTEX: this.vertex },
            suffix,
        );
        return `noiseFetch${suffix}`;
    }

    sampler(port: Wire): string {
        return this.read(port);
    }

    private attribute(name: string): string {
        return this.read(
            this.graph.add(name, () => attribute(name)),
            name,
        );
    }

    private world(): string {
        const instances = this.graph.material.getBlockByPredicate((block) => block.getClassName() === "InstancesBlock");
        return this.read(instances?.outputs[0] ?? this.graph.add("world", () => system("World")), "world");
    }

    private worldPosition(): string {
        const drawn = drawnPosition(this.graph.material);
        return drawn ? `${this.read(drawn, "drawnPosition")}.xyz` : `(${this.world()} * vec4(${this.attribute("position")}, 1.0)).xyz`;
    }

    surface(request: SurfaceRequest): SurfaceHandle | undefined {
        const { material, mesh } = this.graph;
        if (material.mode !== NodeMaterialModes.Material) return undefined;
        const data = mesh && surfaceOf(mesh, request.uvSet);
        const projected = data ? isProjected(request, data) : request.mapping === "projected";
        const window = !request.compensated ? 1 : projected ? 2 : SLIDING_WINDOW;
        const symbols = {
            PROJECTED: projected,
            WINDOW: window,
            COARSER: 0,
            COMPENSATED: request.compensated,
            OBJECT_UNITS: request.units === "object",
        };
        this.include("", [{ glsl: surface }, { glsl: stockSurface }], { ...symbols, VERTEX: this.vertex });

        let values: string;
        if (projected) {
            // Projections face the way that the winding does, which a mesh's own normals may not.
            const welded = new Float64Array(3);
            if (data) unpackNormal(data.records[NORMAL], welded);
            const side = dot(welded, 0, mesh?.getVerticesData("normal") ?? welded, 0) < 0 ? "-" : "";
            values = `${side}${this.attribute("normal")}, vec2(0.0), mat2x3(1.0)`;
        } else {
            const island = data ? firstIsland(data) : [1, 0, 0, 0, 1, 0];
            const tangents = ["U", "V"].map((axis, i) => {
                const name = `${uvKind(request.uvSet)} step ${axis}`;
                return this.read(
                    this.graph.add(name, () => value(name, Vector3.FromArray(island, 3 * i))),
                    `step${axis}`,
                );
            });
            values = `vec3(0.0), ${this.attribute(uvKind(request.uvSet))}, mat2x3(${tangents.join()})`;
        }
        const variable = this.declare(
            "NoiseSurface",
            "surface",
            `noiseStockSurface${this.suffix}(${this.world()}, ${this.attribute("position")}, ${values})`,
        );
        const need = (part: string): void => {
            if (part === "position" && !this.vertex)
                for (const axis of "xy") this.line(`${variable}.positionD${axis} = dFd${axis}(${this.worldPosition()});`);
        };
        return { variable, symbols, need, window: () => window, origin: () => [0, 0] };
    }

    screenCoordinates(): string {
        return `(0.5 * ${this.attribute("position2d")} + 0.5)`;
    }

    geometry(name: "normal" | "toEye"): string {
        if (name === "normal") return `mat3(${this.world()}) * ${this.attribute("normal")}`;
        return `${this.read(
            this.graph.add("eye", () => system("CameraPosition")),
            "eye",
        )} - ${this.worldPosition()}`;
    }

    seconds(): number {
        return 0;
    }

    clock(): string {
        const createClock = (): Wire => {
            const output = value("clock", 0);
            Object.assign(output.ownerBlock, { animationType: AnimatedInputBlockTypes.RealTime });
            return output;
        };
        return this.read(this.graph.add("clock", createClock), "clock");
    }

    fail(message: string): never {
        throw new Error(`${this.block.getClassName()} ${JSON.stringify(this.block.name)} ${message}`);
    }

    /** A CustomBlock's `options`. */
    toOptions(): object {
        const inputs = this.sources.map((source, i) => ({ name: this.inputNames[i], source }));
        // A CustomBlock gets its samplers as arguments, so each of its functions hands them on.
        const samplers = inputs.filter(({ source }) => source.type === Types.Object).map(({ name }) => `in_${name}, `);
        const handOn = (code: string): string =>
            code.replace(new RegExp(`(^(?!return)\\w+ )?\\bnoise\\w+${this.suffix}\\(`, "gm"), (start, type?: string) =>
                start.concat(...samplers.map((sampler) => (type ? `sampler2D ${sampler}` : sampler))),
            );
        const functionName = `anisotropicNoise${this.suffix}`;
        const parameters = [
            ...inputs.map(({ name, source }) => `${glslType(source)} in_${name}`),
            ...this.outputs.map((output) => `out ${glslType(output)} out_${output.name}`),
        ];
        return {
            name: this.block.name,
            target: this.vertex ? "Neutral" : "Fragment",
            inParameters: inputs.map(({ name, source }) => ({
                name,
                type: source.type === Types.Object ? "sampler2D" : Types[source.type],
            })),
            outParameters: this.outputs.map(({ name, type }) => ({ name, type: Types[type] })),
            functionName,
            code: `${this.shared}${handOn(this.functions)}void ${functionName}(${parameters.join(", ")}) {\n${handOn(this.body)}}`.split(
                "\n",
            ),
        };
    }
}
