import type { StageText } from "./stageText.js";

/** Removes the WGSL that writes a graph's colour: under order-independent transparency, that output must not exist. */
export function dropColorOutput(fragment: StageText): void {
    fragment.replace("fragmentOutputs.color = fragmentOutputsColor;", () => "");
}
