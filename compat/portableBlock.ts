import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { withEscapedText } from "./blockText.js";

/** A block that builds, saves and loads through hooks of its own. Babylon's are all internal members. */
export abstract class PortableBlock extends NodeMaterialBlock {
    private builtFor?: NodeMaterialBuildState;
    private parsedUnwired = false;

    /** Writes the block's code. */
    protected abstract write(state: NodeMaterialBuildState): void;

    /** The properties to save, as plain data. */
    protected abstract savedProperties(): Record<string, unknown>;

    /** Throws if it cannot. */
    protected abstract loadProperties(saved: Record<string, unknown>): void;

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
        const copy = super.clone(scene, rootUrl) as PortableBlock | null;
        if (copy) copy.parsedUnwired = false;
        return copy;
    }

    /** @internal Babylon builds a block once, but one that both stages use needs its code in each. */
    override build(state: NodeMaterialBuildState, activeBlocks: NodeMaterialBlock[]): boolean {
        if (this.builtFor !== state) this.buildId = -1;
        this.builtFor = state;
        return super.build(state, activeBlocks);
    }

    protected override _buildBlock(state: NodeMaterialBuildState): this {
        this.write(state);
        return this;
    }

    /** @internal */
    override _deserialize(saved: Record<string, unknown>, scene: Scene, rootUrl: string): void {
        this.loadProperties(saved);
        super._deserialize(saved, scene, rootUrl);
        this.parsedUnwired = !(saved.inputs as { targetBlockId?: number }[] | undefined)?.some((port) => port.targetBlockId !== undefined);
    }

    /** @internal */
    override _dumpCode(uniqueNames: string[], alreadyDumped: NodeMaterialBlock[]): string {
        return withEscapedText(this, () => super._dumpCode(uniqueNames, alreadyDumped));
    }

    protected override _dumpPropertiesCode(): string {
        const lines = Object.entries(this.savedProperties()).map(
            ([name, value]) => `${this._codeVariableName}.${name} = ${JSON.stringify(value)};\n`,
        );
        return super._dumpPropertiesCode() + lines.join("");
    }
}
