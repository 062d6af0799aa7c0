import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets as Targets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import {
    type NodeMaterialConnectionPoint,
    NodeMaterialConnectionPointDirection as Direction,
} from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { NodeMaterialConnectionPointCustomObject } from "@babylonjs/core/Materials/Node/nodeMaterialConnectionPointCustomObject.js";
import { PortableBlock } from "../../compat/portableBlock.js";
import type { NoiseBlockName, OptionBlockName } from "../../src/options/declaration.js";
import type { PortOption, PropertyOption, ResolvedNoiseOptions } from "../../src/options/noiseOptions.js";
import { checkOption, type OptionSpec } from "../../src/options/optionSpec.js";
import { NOISE_OPTIONS, portOptions, propertyOptions } from "../../src/options/optionTable.js";
import { liveSettings, type SpecPart } from "../../src/plan/noiseSpec.js";
import type { Compiled, Target } from "../../src/shader/program.js";
import { feedsVertexOutput, optionParams, type Wires } from "./ports.js";
import { checkFormatVersion } from "./savedClass.js";
import { writeBlock } from "./writeBlock.js";

/** The version of our blocks' JSON. Version 1 lacks some properties, and their defaults are what it meant. */
export const GRAPH_FORMAT_VERSION = 2;

/** The inputs that a block has by the options' declarations. */
export type OptionPorts<Block extends OptionBlockName> = {
    readonly [Name in keyof Pick<ResolvedNoiseOptions, PortOption<Block>>]-?: NodeMaterialConnectionPoint;
};

/** The same for its properties. */
export type OptionProperties<Block extends OptionBlockName> = {
    [Name in keyof Required<Pick<ResolvedNoiseOptions, PropertyOption<Block>>>]: ResolvedNoiseOptions[Name];
};

function portTypes(option: OptionSpec): Types[] {
    if (option.kind !== "vector") return [Types.Float];
    const lengths = new Set([option.default.length, option.longest ?? option.default.length]);
    return [...lengths].map((length) => (length === 3 ? Types.Vector3 : Types.Vector2));
}

/** What our blocks share: ports and checked properties from the options' declarations, and code from the engine. */
export abstract class NoiseBlock extends PortableBlock {
    /** @internal The class's properties, set by `registerBlock`. */
    declare readonly propertySpecs: Readonly<Record<string, OptionSpec>>;

    private readonly propertyValues: Record<string, unknown> = {};

    constructor(name: string) {
        super(name, Targets.Neutral);
    }

    /** Noise is drawn per pixel. A block that also moves vertices is built once in each stage that uses it. */
    override get target(): Targets {
        return feedsVertexOutput(this) ? Targets.Neutral : Targets.Fragment;
    }

    override set target(_ignored: Targets) {}

    /** @internal */
    getProperty(name: string): unknown {
        return this.propertyValues[name] ?? this.propertySpecs[name].default;
    }

    /** @internal Throws if the value is not allowed, and keeps the old one. */
    setProperty(name: string, value: unknown): void {
        this.propertyValues[name] = checkOption(name, this.propertySpecs[name], value);
    }

    /** @internal The block's program, whose outputs are named after its ports. Nothing if it only describes a part of another's. */
    compile(_wires: Wires, _target: Target): Compiled | undefined {
        return undefined;
    }

    override serialize(): Record<string, unknown> {
        return { ...super.serialize(), formatVersion: GRAPH_FORMAT_VERSION, ...this.savedProperties() };
    }

    /** Adds an optional input. */
    protected addInput(name: string, type: Types = Types.Float, ...alsoAccepts: Types[]): NodeMaterialConnectionPoint {
        this.registerInput(name, type, true);
        const port = this.inputs[this.inputs.length - 1];
        port.acceptedConnectionPointTypes.push(...alsoAccepts);
        return port;
    }

    protected addOutput(name: string, type: Types = Types.Float): NodeMaterialConnectionPoint {
        this.registerOutput(name, type);
        return this.outputs[this.outputs.length - 1];
    }

    /** Adds a port that carries a whole block of this class. The editor makes one for an input on request. */
    protected addLink(
        name: string,
        direction: Direction,
        carried: new (name: string) => NodeMaterialBlock,
        kind: string,
    ): NodeMaterialConnectionPoint {
        const port = new NodeMaterialConnectionPointCustomObject(name, this, direction, carried, kind);
        if (direction === Direction.Input) this.registerInput(name, Types.Object, true, undefined, port);
        else this.registerOutput(name, Types.Object, undefined, port);
        return port;
    }

    /**
     * @internal Adds an input for each option that is declared a port of this block.
     * @param releasedOrder Inputs whose places programs and saved graphs rely on. Any others come after them.
     */
    protected addOptionPorts(block: OptionBlockName, releasedOrder: string[]): void {
        for (const name of portOptions(block)) {
            Object.assign(this, { [name]: this.addInput(name, ...portTypes(NOISE_OPTIONS[name])) });
        }
        const place = ({ name }: NodeMaterialConnectionPoint): number =>
            releasedOrder.includes(name) ? releasedOrder.indexOf(name) : releasedOrder.length;
        this.inputs.sort((a, b) => place(a) - place(b));
    }

    /** @internal The values on the ports that `addOptionPorts` made. */
    protected optionParams<Params>(wires: Wires, block: OptionBlockName): Params {
        const ports = portOptions(block).map((name) => this.getInputByName(name) as NodeMaterialConnectionPoint);
        return optionParams(wires, ports);
    }

    /** @internal This block's options, as a part of a noise's description. */
    protected describeOptions(wires: Wires, block: NoiseBlockName): Required<Pick<SpecPart, "settings" | "params">> {
        return {
            settings: liveSettings(propertyOptions(block), (name) => this.getProperty(name)),
            params: this.optionParams(wires, block),
        };
    }

    protected write(state: NodeMaterialBuildState): void {
        writeBlock(state, this, (wires, target) => this.compile(wires, target));
    }

    /** Every property, defaults too, so that a saved graph never depends on a default. */
    protected savedProperties(): Record<string, unknown> {
        const entries = Object.keys(this.propertySpecs).map((name) => [name, this.getProperty(name)]);
        return JSON.parse(JSON.stringify(Object.fromEntries(entries))) as Record<string, unknown>;
    }

    protected loadProperties(saved: Record<string, unknown>): void {
        checkFormatVersion(this, saved, GRAPH_FORMAT_VERSION);
        for (const name of Object.keys(this.propertySpecs)) this.setProperty(name, saved[name]);
    }
}
