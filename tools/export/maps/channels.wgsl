// What makes one of Babylon's materials draw its channels over an atlas, one section for each point of channelPlugin.ts.

#section vertexDefinitions
attribute noiseAtlas: vec2f;

#section vertexEnd
vertexOutputs.position = uniforms.bakeStrip * vec4f(vertexInputs.noiseAtlas, 0.0, 1.0);

#section fragmentDefinitions
// channel.x counts through colour, finish, normal and emission.
fn bakePick(channel: vec4f, base: vec4f, finish: vec3f, normal: vec3f, emission: vec3f) -> vec4f {
    if (channel.x < 0.5) { return base; }
    return vec4f(select(select(emission, normal, channel.x < 2.5), finish, channel.x < 1.5), 1.0);
}

// The base colour and metalness that reflect as a diffuse and a specular colour do (Khronos, KHR_materials_pbrSpecularGlossiness).
fn bakeToMetal(diffuse: vec3f, specular: vec3f) -> vec4f {
    let dielectric = 0.04;
    let luma = vec3f(0.299, 0.587, 0.114);
    let scattered = diffuse * (1.0 - max(max(specular.r, specular.g), specular.b)) / (1.0 - dielectric);
    let shine = max(sqrt(dot(luma, specular * specular)), dielectric);
    let b = sqrt(dot(luma, scattered * scattered)) + shine - 2.0 * dielectric;
    let metal = clamp((sqrt(b * b + 4.0 * dielectric * (shine - dielectric)) - b) / (2.0 * dielectric), 0.0, 1.0);
    let reflected = (specular - dielectric * (1.0 - metal)) / max(metal, 1e-4);
    return vec4f(mix(scattered / max(1.0 - metal, 1e-4), reflected, metal * metal), metal);
}

#section pbr
var bakeBase = vec4f(surfaceAlbedo, 0.0);
var bakeRoughness = 1.0;
#ifndef UNLIT
bakeRoughness = roughness;
#ifdef METALLICWORKFLOW
bakeBase = vec4f(baseColor, reflectivityOut.metallic);
#else
bakeBase = bakeToMetal(baseColor, reflectivityOut.colorReflectanceF0);
#endif
#endif
fragmentOutputs.color = bakePick(uniforms.bakeChannel, vec4f(bakeBase.rgb, alpha), vec3f(aoOut.ambientOcclusionColor.r, bakeRoughness, bakeBase.a), normalW, finalEmissive);

#section standard
// In the dark, `color` is the emission. A Blinn exponent is 2 / roughness^4 - 2, and a surface without a highlight is rough.
let bakeShine = sqrt(clamp(max(max(specularColor.r, specularColor.g), specularColor.b), 0.0, 1.0));
let bakeRoughness = mix(1.0, sqrt(sqrt(2.0 / (max(glossiness, 0.0) + 2.0))), bakeShine);
let bakeBase = select(diffuseColor * baseColor.rgb * baseAmbientColor, color.rgb, uniforms.bakeChannel.y > 0.5);
fragmentOutputs.color = bakePick(uniforms.bakeChannel, vec4f(bakeBase, alpha), vec3f(1.0, bakeRoughness, 0.0), normalW, color.rgb);

#section openpbrRoughness
// A coat widens it further on, and a viewer does that again.
let bakeRoughness = specular_roughness;

#section openpbr
fragmentOutputs.color = bakePick(uniforms.bakeChannel, vec4f(base_color, alpha), vec3f(ambient_occlusion.r, bakeRoughness, base_metalness), normalW, material_surface_emission);
