import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets as Targets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import {
    type NodeMaterialConnectionPoint,
    NodeMaterialConnectionPointDirection as Direction,
} from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { NodeMaterialConnectionPointCustomObject } from "@babylonjs/core/Materials/Node/nodeMaterialConnectionPointCustomObject.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkOption, type OptionSpec } from "../../src/options/optionSpec.js";
import { createLiveHost } from "./liveHost.js";
import { feedsVertexOutput } from "./ports.js";
import type { ShaderHost } from "./shaderHost.js";

/** The version of our blocks' JSON. */
export const GRAPH_FORMAT_VERSION = 1;

/** What our blocks share: checked properties that save and load, and code that can be written for either stage. */
export abstract class NoiseBlock extends NodeMaterialBlock {
    /** @internal The class's properties, set by `registerBlock`. */
    declare readonly propertySpecs: Readonly<Record<string, OptionSpec>>;

    private readonly propertyValues: Record<string, unknown> = {};
    private builtFor?: NodeMaterialBuildState;
    private parsedUnwired = false;

    constructor(name: string) {
        super(name, Targets.Neutral);
    }

    /** Noise is drawn per pixel. A block that also moves vertices is built once in each stage that uses it. */
    override get target(): Targets {
        return feedsVertexOutput(this) ? Targets.Neutral : Targets.Fragment;
    }

    override set target(_ignored: Targets) {}

    /**
     * Babylon's parser restores wires only downstream of blocks that have no input ports, so it would drop every wire out of a block
     * whose inputs are all left unwired. Such a block shows no ports to the parser's one look at them.
     */
    override get inputs(): NodeMaterialConnectionPoint[] {
        const hidden = this.parsedUnwired && !this._inputs.some((port) => port.isConnected);
        this.parsedUnwired = false;
        return hidden ? [] : this._inputs;
    }

    override clone(scene: Scene, rootUrl?: string): NodeMaterialBlock | null {
        const copy = super.clone(scene, rootUrl) as NoiseBlock | null;
        if (copy) copy.parsedUnwired = false;
        return copy;
    }

    /** @internal */
    getProperty(name: string): unknown {
        return this.propertyValues[name] ?? this.propertySpecs[name].default;
    }

    /** @internal Throws if the value is not allowed, and keeps the old one. */
    setProperty(name: string, value: unknown): void {
        this.propertyValues[name] = checkOption(name, this.propertySpecs[name], value);
    }

    /** @internal Writes the block's code. */
    abstract emit(host: ShaderHost): void;

    /** @internal */
    override build(state: NodeMaterialBuildState, activeBlocks: NodeMaterialBlock[]): boolean {
        if (this.builtFor !== state) this.buildId = -1;
        this.builtFor = state;
        return super.build(state, activeBlocks);
    }

    protected override _buildBlock(state: NodeMaterialBuildState): this {
        this.emit(createLiveHost(state, this));
        return this;
    }

    /** Adds an optional input. */
    protected addInput(name: string, type: Types = Types.Float, ...alsoAccepts: Types[]): NodeMaterialConnectionPoint {
        this.registerInput(name, type, true);
        const port = this._inputs[this._inputs.length - 1];
        port.acceptedConnectionPointTypes.push(...alsoAccepts);
        return port;
    }

    protected addOutput(name: string, type: Types = Types.Float): NodeMaterialConnectionPoint {
        this.registerOutput(name, type);
        return this._outputs[this._outputs.length - 1];
    }

    /** Adds a port that carries a whole block. `other` is the class at the far end, which the editor makes on request. */
    protected addLink(
        name: string,
        direction: Direction,
        other: new (name: string) => NodeMaterialBlock,
        kind: string,
    ): NodeMaterialConnectionPoint {
        const port = new NodeMaterialConnectionPointCustomObject(name, this, direction, other, kind);
        if (direction === Direction.Input) this.registerInput(name, Types.Object, true, undefined, port);
        else this.registerOutput(name, Types.Object, undefined, port);
        return port;
    }

    /** Every property, defaults too, so that a saved graph never depends on a default. */
    private savedProperties(): Record<string, unknown> {
        const entries = Object.keys(this.propertySpecs).map((name) => [name, this.getProperty(name)]);
        return JSON.parse(JSON.stringify(Object.fromEntries(entries))) as Record<string, unknown>;
    }

    override serialize(): Record<string, unknown> {
        return { ...super.serialize(), formatVersion: GRAPH_FORMAT_VERSION, ...this.savedProperties() };
    }

    /** @internal */
    override _deserialize(saved: Record<string, unknown>, scene: Scene, rootUrl: string): void {
        if (Number(saved.formatVersion) > GRAPH_FORMAT_VERSION) {
            throw new Error(
                `${this.getClassName()} ${JSON.stringify(saved.name)} has format version ${saved.formatVersion}, and this release reads up to ` +
                    `${GRAPH_FORMAT_VERSION}. Update babylon-anisotropic-noise.`,
            );
        }
        super._deserialize(saved, scene, rootUrl);
        for (const name of Object.keys(this.propertySpecs)) this.setProperty(name, saved[name]);
        this.parsedUnwired = !(saved.inputs as { targetBlockId?: number }[] | undefined)?.some((port) => port.targetBlockId !== undefined);
    }

    protected override _dumpPropertiesCode(): string {
        const lines = Object.entries(this.savedProperties()).map(
            ([name, value]) => `${this._codeVariableName}.${name} = ${JSON.stringify(value)};\n`,
        );
        return super._dumpPropertiesCode() + lines.join("");
    }
}
