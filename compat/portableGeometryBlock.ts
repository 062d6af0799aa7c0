import { NodeGeometryBlock } from "@babylonjs/core/Meshes/Node/nodeGeometryBlock.js";
import type { NodeGeometryConnectionPoint } from "@babylonjs/core/Meshes/Node/nodeGeometryBlockConnectionPoint.js";
import type { NodeGeometryBuildState } from "@babylonjs/core/Meshes/Node/nodeGeometryBuildState.js";
import { withEscapedText } from "./blockText.js";

/** Works out an output for the vertex, face or instance that a build has come to. */
export type Evaluator = (state: NodeGeometryBuildState) => number;

/** Babylon's vectors and matrices. */
interface Tuple {
    getClassName(): string;
    asArray(): ArrayLike<number>;
}

function codeOf(value: unknown): string {
    if (typeof (value as Tuple | null)?.asArray !== "function") return JSON.stringify(value);
    return `BABYLON.${(value as Tuple).getClassName()}.FromArray(${JSON.stringify(Array.from((value as Tuple).asArray()))})`;
}

/** A Node Geometry block that builds, saves and loads through hooks of its own. Babylon's are all internal members. */
export abstract class PortableGeometryBlock extends NodeGeometryBlock {
    /** @internal Starts a build. Returns an evaluator for each output, by its name. */
    protected abstract createEvaluators(): Record<string, Evaluator>;

    /** @internal The properties to save, as plain data. */
    protected abstract savedProperties(): Record<string, unknown>;

    /** @internal Throws if it cannot. */
    protected abstract loadProperties(saved: Record<string, unknown>): void;

    /** @internal */
    protected override _buildBlock(): void {
        const evaluators = this.createEvaluators();
        for (const output of this.outputs) output._storedFunction = evaluators[output.name];
    }

    /** @internal */
    override _deserialize(saved: Record<string, unknown>): void {
        this.loadProperties(saved);
        super._deserialize(saved);
    }

    /** @internal */
    override _dumpCode(uniqueNames: string[], alreadyDumped: NodeGeometryBlock[]): string {
        return withEscapedText(this, () => super._dumpCode(uniqueNames, alreadyDumped));
    }

    /** @internal Babylon saves the values of unwired ports, but leaves them out of its code. */
    protected override _dumpPropertiesCode(): string {
        const hasValue = (port: NodeGeometryConnectionPoint): boolean => !port.isConnected && port.value != null;
        const assignments = [
            ...Object.entries(this.savedProperties()),
            ...this.inputs.filter(hasValue).map((port) => [`${port.name}.value`, port.value]),
        ];
        const lines = assignments.map(([path, value]) => `${this._codeVariableName}.${path} = ${codeOf(value)};\n`);
        return super._dumpPropertiesCode() + lines.join("");
    }
}
