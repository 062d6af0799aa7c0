import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { NOISE_MASKS } from "../../src/masks/maskOptions.js";
import type { OptionSpec } from "../../src/options/optionSpec.js";
import { NOISE_OPTIONS } from "../../src/options/optionTable.js";
import { NoiseBlock } from "../../blocks/common/noiseBlock.js";
import { NoiseMaskBlock } from "../../blocks/noiseMask/noiseMaskBlock.js";

/** Gives a value the name, the default and the slider of the option behind one of our ports. */
export function fitToPort(input: InputBlock, portName: string, block: NodeMaterialBlock): InputBlock {
    // A mask's port may be wired before the mask that reads it is chosen.
    const specs = block instanceof NoiseMaskBlock ? Object.assign({}, ...Object.values(NOISE_MASKS), NOISE_MASKS[block.by]) : NOISE_OPTIONS;
    const spec = (specs as Record<string, OptionSpec | undefined>)[portName === "height" ? "bump" : portName];
    input.name = portName;
    if (portName === "uv" || portName === "position") input.setAsAttribute(portName);
    if (spec?.kind === "number") {
        [input.min, input.max] = spec.slider;
        // A bump of the option's default height, 0, would show nothing.
        input.value = portName === "height" ? 0.01 : (spec.default ?? 0);
        input.visibleInInspector = true;
    }
    if (spec?.kind === "vector" && spec.default.length === 3) input.value = Vector3.FromArray(spec.default);
    return input;
}

/** Fits the value that the editor makes when a wire is dragged out of an empty port. Its own 0 would be no frequency. */
export function fitDraggedValue(input: InputBlock, port: NodeMaterialConnectionPoint): void {
    if (port.ownerBlock instanceof NoiseBlock) fitToPort(input, port.name, port.ownerBlock);
}
