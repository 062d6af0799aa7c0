import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { OptionSpec } from "../../src/options/optionSpec.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import { NoiseBlock } from "../../blocks/common/noiseBlock.js";
import type { EditorState } from "./editorState.js";

/** Gives a value the name, the default and the slider of the option behind one of our ports. */
export function fitToPort(input: InputBlock, portName: string): InputBlock {
    const spec = (NOISE_OPTIONS as Record<string, OptionSpec | undefined>)[portName === "height" ? "bump" : portName];
    input.name = portName;
    if (portName === "uv" || portName === "position") input.setAsAttribute(portName);
    if (spec?.kind === "number") {
        [input.min, input.max] = spec.slider;
        // A bump of the option's default height, 0, would show nothing.
        input.value = portName === "height" ? 0.01 : (spec.default ?? 0);
        input.visibleInInspector = true;
    }
    return input;
}

/** Dragging a wire out of an empty port makes a value for it. The editor's own is a nameless 0, which is no frequency. */
export function fitNewValuesToPorts({ stateManager }: EditorState): void {
    const create = stateManager.createDefaultInputData;
    stateManager.createDefaultInputData = (root, portData, container) => {
        const created = create(root, portData, container);
        const port = portData.data;
        if (created?.data.data.isInput && port.ownerBlock instanceof NoiseBlock) fitToPort(created.data.data as InputBlock, port.name);
        return created;
    };
}
