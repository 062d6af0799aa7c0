import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { EditorState } from "./editorState.js";

/** Dragging a wire out of an empty port makes a value for it: always a nameless 0, of which the editor tells no one. */
export function adjustDraggedValues(
    { stateManager }: EditorState,
    adjust: (value: InputBlock, port: NodeMaterialConnectionPoint) => void,
): void {
    const create = stateManager.createDefaultInputData;
    stateManager.createDefaultInputData = (root, portData, container) => {
        const created = create(root, portData, container);
        const block = created?.data.data;
        if (block?.isInput) adjust(block as InputBlock, portData.data);
        return created;
    };
}
