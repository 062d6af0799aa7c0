import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { NodeGeometryBlockConnectionPointTypes as Types } from "@babylonjs/core/Meshes/Node/Enums/nodeGeometryConnectionPointTypes.js";
import type { NodeGeometryConnectionPoint } from "@babylonjs/core/Meshes/Node/nodeGeometryBlockConnectionPoint.js";
import { registerBlock } from "../../blocks/common/registerBlock.js";
import { checkFormatVersion } from "../../blocks/common/savedClass.js";
import { type Evaluator, PortableGeometryBlock } from "../../compat/portableGeometryBlock.js";
import { describeValue } from "../../src/options/describeValue.js";
import type { NoiseOptions, OptionName, ResolvedNoiseOptions } from "../../src/options/noiseOptions.js";
import { checkOption } from "../../src/options/optionSpec.js";
import { NOISE_OPTIONS, resolveNoiseOptions } from "../../src/options/optionTable.js";
import {
    type GeometryPortOption,
    type GeometryPropertyOption,
    PORT_OPTIONS,
    PROPERTY_OPTIONS,
    TEXTURE_OPTIONS,
} from "./geometryOptions.js";
import { GraphNoise } from "./graphNoise.js";

/** The version of the block's JSON. An option that a saved block lacks is at its default. */
const FORMAT_VERSION = 1;

/** An option's value as a port holds it. Null is unset. */
function portValue(value: number | readonly number[] | undefined): number | Vector3 | null {
    return typeof value === "object" ? new Vector3(...value) : (value ?? null);
}

type GeometryPorts = { readonly [Name in GeometryPortOption]: NodeGeometryConnectionPoint };
type GeometryProperties = { [Name in GeometryPropertyOption]: ResolvedNoiseOptions[Name] };

export interface GeometryNoiseBlock extends GeometryPorts, GeometryProperties {}

/**
 * The noise of `createNoiseMaterial`, for Node Geometry. With nothing wired it gives what the material would draw at the current
 * vertex. Each continuous option is a port, and each other option a property.
 * @example
 * const noise = new GeometryNoiseBlock("hills", { frequency: 3, mapping: "uv", compensation: "none" });
 * noise.value.connectTo(height.left);
 */
export class GeometryNoiseBlock extends PortableGeometryBlock {
    /** A point in the mesh's space, in place of the current one. It reads the solid noise. */
    readonly position = this.addInput("position", Types.Vector3);
    /** A point of the flat noise, in place of the current one. It is used as it is. */
    readonly uv = this.addInput("uv", Types.Vector2);
    /** The streaks' direction, as a flow map gives it: a Vector2 along U and V, or a Vector3 in the mesh's space. */
    readonly direction = this.addInput("direction", Types.Vector3, Types.Vector2);
    /** The world matrix that the mesh will have. Its scale matters, and with `anchor: "world"` all of it. */
    readonly world = this.addInput("world", Types.Matrix);
    /** With `vary`, the variant that `setMeshVariant` will give the mesh. */
    readonly variant = this.addInput("variant", Types.Int, Types.Float);
    /** `n`: mean 0 and standard deviation 1. */
    readonly value = this.addOutput("value");
    /** `0.5 + n / 6`, where a material looks up its ramp. */
    readonly output = this.addOutput("output");

    private readonly propertyValues: Record<string, unknown> = {};

    /** @param options As for `setOptions`. */
    constructor(name = "GeometryNoise", options?: NoiseOptions) {
        super(name);
        if (typeof name !== "string")
            throw new TypeError(`GeometryNoiseBlock takes a name first, then the options; not ${describeValue(name)}.`);
        this.variant.value = this.variant.defaultValue = 0;
        for (const option of PORT_OPTIONS) this.addOptionPort(option);
        if (options !== undefined) this.setOptions(options);
    }

    override getClassName(): string {
        return "GeometryNoiseBlock";
    }

    /**
     * Takes the options of `createNoiseMaterial`. Any that is left out returns to its default, those that only colour or light are
     * ignored, and a wire counts for more than its port's value. Throws if one is not allowed, and then changes nothing.
     */
    setOptions(options: NoiseOptions): this {
        const resolved = resolveNoiseOptions(options);
        const texture = TEXTURE_OPTIONS.find((name) => resolved[name]);
        if (texture)
            throw new RangeError(`GeometryNoiseBlock cannot read the texture of option "${texture}". Leave it out, and wire "direction".`);
        for (const name of PROPERTY_OPTIONS) this.setProperty(name, resolved[name]);
        for (const name of PORT_OPTIONS) this[name].value = portValue(resolved[name]);
        return this;
    }

    override serialize(): Record<string, unknown> {
        return { ...super.serialize(), formatVersion: FORMAT_VERSION, ...this.savedProperties() };
    }

    /** @internal */
    getProperty(name: string): unknown {
        return this.propertyValues[name] ?? NOISE_OPTIONS[name as OptionName].default;
    }

    /** @internal Throws if the value is not allowed, and keeps the old one. */
    setProperty(name: string, value: unknown): void {
        this.propertyValues[name] = checkOption(name, NOISE_OPTIONS[name as OptionName], value);
    }

    /** @internal */
    protected createEvaluators(): Record<string, Evaluator> {
        const noise = new GraphNoise(this, this.savedProperties());
        const value: Evaluator = (state) => {
            try {
                return noise.sample(state);
            } catch (cause) {
                if (!(cause instanceof Error)) throw cause;
                throw new Error(`GeometryNoiseBlock ${JSON.stringify(this.name)}: ${cause.message}`, { cause });
            }
        };
        return { value, output: (state) => 0.5 + value(state) / 6 };
    }

    /** @internal Every property, defaults too, so that a saved graph never depends on a default. */
    protected savedProperties(): Record<string, unknown> {
        const entries = PROPERTY_OPTIONS.map((name) => [name, this.getProperty(name)]);
        return JSON.parse(JSON.stringify(Object.fromEntries(entries))) as Record<string, unknown>;
    }

    /** @internal */
    protected loadProperties(saved: Record<string, unknown>): void {
        checkFormatVersion(this, saved, FORMAT_VERSION);
        for (const name of PROPERTY_OPTIONS) this.setProperty(name, saved[name]);
    }

    private addInput(name: string, type: Types, ...alsoAccepts: Types[]): NodeGeometryConnectionPoint {
        this.registerInput(name, type, true, null);
        const port = this.inputs[this.inputs.length - 1];
        port.acceptedConnectionPointTypes.push(...alsoAccepts);
        return port;
    }

    private addOutput(name: string): NodeGeometryConnectionPoint {
        this.registerOutput(name, Types.Float);
        return this.outputs[this.outputs.length - 1];
    }

    private addOptionPort(name: GeometryPortOption): void {
        const spec = NOISE_OPTIONS[name];
        const isVector = spec.kind === "vector";
        const port = isVector ? this.addInput(name, Types.Vector3) : this.addInput(name, Types.Float, Types.Int);
        if (isVector && spec.default.length === 2) port.acceptedConnectionPointTypes.push(Types.Vector2);
        const initial = spec.default as number | readonly number[] | undefined;
        Object.assign(port, { value: portValue(initial), defaultValue: portValue(initial) });
        // The editor's slider admits nothing outside it, so only an option whose whole range suits one gets it.
        if (spec.kind === "number" && spec.slider[0] === spec.min && spec.slider[1] === spec.max) {
            Object.assign(port, { valueMin: spec.min, valueMax: spec.max });
        }
        Object.assign(this, { [name]: port });
    }
}

registerBlock(GeometryNoiseBlock, PROPERTY_OPTIONS);
