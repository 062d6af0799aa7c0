/**
 * Places where Babylon's shaders have no point for plugins, as the regular expressions that a plugin may give in place of a name.
 * Each matches, in GLSL and WGSL, the text before which code goes.
 */
export const MID_SHADER_POINTS = {
    /** `reflectivityOut` is filled and not yet read. The specular workflow has a point only for some kinds of map. */
    pbrReflectivity: "!(float|var) microSurface(: f32)?=reflectivityOut",
    /** `glossiness` and `specularColor` have their maps. */
    standardSpecular: "!(vec3|var) diffuseBase\\b",
    /** `emissiveColor` has its map. */
    standardEmission: "!#ifdef DIFFUSEFRESNEL\\s+(float|var) ",
};

/** Code for a point. At one of those above, it replaces the match, and so must put it back. */
export const keepingMatch = (point: string, code: string): string => (code && point.startsWith("!") ? `\n${code}\n$0` : code);

/**
 * Under `useHighPrecisionFloats: false` the default is mediump, which cannot address a tile. The second space hides this statement
 * from Babylon, which would otherwise leave out its own at the top of the shader.
 */
export const HIGH_PRECISION = "precision highp  float;";
