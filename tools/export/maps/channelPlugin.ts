import type { Material } from "@babylonjs/core/Materials/material.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import { kindOf } from "../../../layers/materialKinds.js";
import { ATLAS } from "../../bake/standIns.js";
import glsl from "./channels.glsl";
import wgsl from "./channels.wgsl";

/** In the order in which the shaders count them. */
export const PLUGIN_CHANNELS = ["color", "finish", "normal", "emission"] as const;

/** After the layers, whose work it reads. */
const PRIORITY = 1000;

/** Has a material draw flat in its atlas, and write one of its channels in place of its lit colour. One shader serves them all. */
export class ChannelPlugin extends MaterialPluginBase {
    strip = Matrix.Identity();
    channel = 0;
    /** Whether the base colour is what the material shows in the dark. */
    isSelfLit = false;

    /** Not yet set when the base constructor first asks for the code, of which it reads only the points. */
    private readonly kind?: string;

    constructor(material: Material) {
        // The define keeps Babylon from taking the live material's shader out of its cache.
        super(material, "NoiseChannels", PRIORITY, { NOISE_CHANNELS: true }, true, true);
        this.kind = kindOf(material);
    }

    override getClassName(): string {
        return "NoiseChannelPlugin";
    }

    override isCompatible(): boolean {
        return true;
    }

    override getAttributes(attributes: string[]): void {
        attributes.push(ATLAS);
    }

    override getUniforms(): ReturnType<MaterialPluginBase["getUniforms"]> {
        const ubo = [
            { name: "bakeStrip", size: 16, type: "mat4" },
            { name: "bakeChannel", size: 4, type: "vec4" },
        ];
        // The last two serve where an engine has no uniform buffers.
        return { ubo, vertex: "uniform mat4 bakeStrip;", fragment: "uniform vec4 bakeChannel;" };
    }

    override bindForSubMesh(buffer: UniformBuffer): void {
        buffer.updateMatrix("bakeStrip", this.strip);
        buffer.updateFloat4("bakeChannel", this.channel, Number(this.isSelfLit), 0, 0);
    }

    override getCustomCode(stage: string, language?: ShaderLanguage): Record<string, string> {
        const file = language === ShaderLanguage.WGSL ? wgsl : glsl;
        const section = (name: string): string => file.split(`#section ${name}\n`)[1]?.split("#section ")[0] ?? "";
        if (stage === "vertex")
            return { CUSTOM_VERTEX_DEFINITIONS: section("vertexDefinitions"), CUSTOM_VERTEX_MAIN_END: section("vertexEnd") };
        const { kind } = this;
        return {
            CUSTOM_FRAGMENT_DEFINITIONS: section("fragmentDefinitions"),
            CUSTOM_FRAGMENT_BEFORE_LIGHTS: section(`${kind}Roughness`),
            CUSTOM_FRAGMENT_MAIN_END: section(`${kind}`),
        };
    }
}
