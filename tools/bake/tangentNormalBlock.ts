import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NoiseBlock } from "../../blocks/common/noiseBlock.js";
import { codeAt, type Wires } from "../../blocks/common/ports.js";
import type { Compiled, Target } from "../../src/shader/program.js";
import { compile } from "../../src/shader/programWriter.js";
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

    override compile(wires: Wires, target: Target): Compiled {
        return compile(target, (writer) => {
            writer.include({ glsl, wgsl }, { NORMALS: this.normal.isConnected, TANGENTS: this.tangent.isConnected });
            const values = [
                `${wires.read(this.bumped)}.xyz`,
                ...[this.world, this.position, this.atlas].map((port) => wires.read(port)),
                codeAt(wires, this.normal) ?? writer.make("vec3", 0),
                codeAt(wires, this.tangent) ?? writer.make("vec4", 0),
            ];
            return { rgb: writer.call("noiseTangentNormal", ...values) };
        });
    }
}
