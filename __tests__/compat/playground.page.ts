export { ExpressionBlock } from "../../compat/expressionBlock.js";
export { whenGpuIsDone } from "../../compat/gpuQueue.js";
export { attribute, createGreyMaterial } from "../../playground/compare/noises/graph.js";
