/** A value as source text. Whatever its strings hold, they stay strings, inside a script tag too. */
export function literal(value: unknown): string {
    return JSON.stringify(value).replaceAll("<", "\\u003c").replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

export const importOf = (name: string): string => `import { ${name} } from "babylon-anisotropic-noise";\n\n`;

export const TEXTURE_IMPORT = 'import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";\n';
