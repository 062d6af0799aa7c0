// The part of Babylon that these tests use, which loads much sooner than all of it.
export { GetEditableProperties } from "@babylonjs/core/Decorators/nodeDecorator.js";
export { Matrix, Quaternion, Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
export { GeometryInputBlock } from "@babylonjs/core/Meshes/Node/Blocks/geometryInputBlock.js";
export { GeometryOutputBlock } from "@babylonjs/core/Meshes/Node/Blocks/geometryOutputBlock.js";
export { InstantiateOnFacesBlock } from "@babylonjs/core/Meshes/Node/Blocks/Instances/instantiateOnFacesBlock.js";
export { InstantiateOnVerticesBlock } from "@babylonjs/core/Meshes/Node/Blocks/Instances/instantiateOnVerticesBlock.js";
export { InstantiateOnVolumeBlock } from "@babylonjs/core/Meshes/Node/Blocks/Instances/instantiateOnVolumeBlock.js";
export { MathBlock, MathBlockOperations } from "@babylonjs/core/Meshes/Node/Blocks/mathBlock.js";
export { SetColorsBlock } from "@babylonjs/core/Meshes/Node/Blocks/Set/setColorsBlock.js";
export { SetPositionsBlock } from "@babylonjs/core/Meshes/Node/Blocks/Set/setPositionsBlock.js";
export { BoxBlock } from "@babylonjs/core/Meshes/Node/Blocks/Sources/boxBlock.js";
export { GridBlock } from "@babylonjs/core/Meshes/Node/Blocks/Sources/gridBlock.js";
export { SphereBlock } from "@babylonjs/core/Meshes/Node/Blocks/Sources/sphereBlock.js";
export { VectorConverterBlock } from "@babylonjs/core/Meshes/Node/Blocks/vectorConverterBlock.js";
export { NodeGeometryBlockConnectionPointTypes } from "@babylonjs/core/Meshes/Node/Enums/nodeGeometryConnectionPointTypes.js";
export { NodeGeometryContextualSources } from "@babylonjs/core/Meshes/Node/Enums/nodeGeometryContextualSources.js";
export { NodeGeometry } from "@babylonjs/core/Meshes/Node/nodeGeometry.js";
