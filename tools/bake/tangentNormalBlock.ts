import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NoiseBlock } from "../../blocks/common/noiseBlock.js";
import { type ShaderHost, vector } from "../../blocks/common/shaderHost.js";
import glsl from "./tangentNormal.glsl";
import wgsl from "./tangentNormal.wgsl";

/** Encodes a world-space normal as a texel of a normal map. It lives only in a bake's own graph, and is never saved. */
export class TangentNormalBlock extends NoiseBlock {
    readonly bumped = this.addInput("bumped", Types.Vector4, Types.Vector3);
    readonly world = this.addInput("world", Types.Matrix);
    readonly position = this.addInput("position", Types.Vector3);
    readonly atlas = this.addInput("atlas", Types.Vector2);
    readonly normal = this.addInput("normal", Types.Vector3);
    readonly tangent = this.addInput("tangent", Types.Vector4);
    readonly rgb = this.addOutput("rgb", Types.Color3);

    emit(host: ShaderHost): void {
        const { suffix } = host;
        host.include(suffix, [{ glsl, wgsl }], { NORMALS: this.normal.isConnected, TANGENTS: this.tangent.isConnected });
        const values = this.inputs.map((port) => (port.isConnected ? host.read(port) : vector(host, port === this.normal ? 3 : 4, "0.0")));
        values[0] += ".xyz";
        host.write(this.rgb, `noiseTangentNormal${suffix}(${values.join()})`);
    }
}
