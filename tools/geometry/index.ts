// The entry "babylon-anisotropic-noise/geometry": the Node Geometry block, without any node-material code.
import { registerClass } from "../../blocks/common/savedClass.js";
import { GeometryNoiseBlock } from "./geometryNoiseBlock.js";

export { GeometryNoiseBlock };

// An app that only parses a saved graph uses no export, and a bundler would otherwise drop the block.
registerClass(GeometryNoiseBlock);
