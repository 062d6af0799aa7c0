import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { samplerStateOf } from "../runtime/programRuntime.js";
import type { ResolvedLayer } from "../src/layers/layerOptions.js";
import { type Compiled, type Target, uvKind } from "../src/shader/program.js";
import { compile } from "../src/shader/programWriter.js";

/** The user's textures that a layer reads: its flow map and those of its masks. */
export function texturesOf({ noise, masks }: ResolvedLayer): BaseTexture[] {
    return [noise.flowMap, ...masks.map((mask) => "texture" in mask && mask.texture)].filter(Boolean) as BaseTexture[];
}

/** Compiles a read of a texture through its own transform. The host declares and binds `sampler`. The output is `texel`. */
export function compileTexel(texture: BaseTexture, sampler: string, uvSet: number, target: Target): Compiled {
    return compile(target, (writer) => {
        const kind = uvKind(uvSet);
        const uv = writer.fromVertex(kind, (vertex) => vertex.make("vec3", vertex.input(kind), 1));
        const [u, v] = [0, 1].map((axis) => {
            const row = writer.uniform(`transform${axis}`, (out) => {
                const { m } = texture.getTextureMatrix();
                for (let i = 0; i < 3; i++) out[i] = m[4 * i + axis];
            });
            return `dot(${row}.xyz, ${uv})`;
        });
        const at = writer.make("vec2", u, v);
        const read =
            writer.language === "wgsl" ? `textureSample(${sampler}, ${samplerStateOf(sampler)}, ${at})` : `texture(${sampler}, ${at})`;
        return { texel: writer.declare("vec4", "texel", read) };
    });
}
