// What makes one of Babylon's materials draw its channels over an atlas, one section for each point of channelPlugin.ts.

#section vertexDefinitions
attribute vec2 noiseAtlas;

#section vertexEnd
gl_Position = bakeStrip * vec4(noiseAtlas, 0.0, 1.0);

#section fragmentDefinitions
// channel.x counts through colour, finish, normal and emission.
vec4 bakePick(vec4 channel, vec4 base, vec3 finish, vec3 normal, vec3 emission) {
    if (channel.x < 0.5) return base;
    return vec4(channel.x < 1.5 ? finish : channel.x < 2.5 ? normal : emission, 1.0);
}

// The base colour and metalness that reflect as a diffuse and a specular colour do (Khronos, KHR_materials_pbrSpecularGlossiness).
vec4 bakeToMetal(vec3 diffuse, vec3 specular) {
    const float dielectric = 0.04;
    const vec3 luma = vec3(0.299, 0.587, 0.114);
    vec3 scattered = diffuse * (1.0 - max(max(specular.r, specular.g), specular.b)) / (1.0 - dielectric);
    float shine = max(sqrt(dot(luma, specular * specular)), dielectric);
    float b = sqrt(dot(luma, scattered * scattered)) + shine - 2.0 * dielectric;
    float metal = clamp((sqrt(b * b + 4.0 * dielectric * (shine - dielectric)) - b) / (2.0 * dielectric), 0.0, 1.0);
    vec3 reflected = (specular - dielectric * (1.0 - metal)) / max(metal, 1e-4);
    return vec4(mix(scattered / max(1.0 - metal, 1e-4), reflected, metal * metal), metal);
}

#section pbr
vec4 bakeBase = vec4(surfaceAlbedo, 0.0);
float bakeRoughness = 1.0;
#ifndef UNLIT
bakeRoughness = roughness;
#ifdef METALLICWORKFLOW
bakeBase = vec4(baseColor, reflectivityOut.metallic);
#else
bakeBase = bakeToMetal(baseColor, reflectivityOut.colorReflectanceF0);
#endif
#endif
gl_FragColor = bakePick(bakeChannel, vec4(bakeBase.rgb, alpha), vec3(aoOut.ambientOcclusionColor.r, bakeRoughness, bakeBase.a), normalW, finalEmissive);

#section standard
// In the dark, `color` is the emission. A Blinn exponent is 2 / roughness^4 - 2, and a surface without a highlight is rough.
float bakeShine = sqrt(clamp(max(max(specularColor.r, specularColor.g), specularColor.b), 0.0, 1.0));
float bakeRoughness = mix(1.0, sqrt(sqrt(2.0 / (max(glossiness, 0.0) + 2.0))), bakeShine);
vec3 bakeBase = bakeChannel.y > 0.5 ? color.rgb : diffuseColor * baseColor.rgb * baseAmbientColor;
gl_FragColor = bakePick(bakeChannel, vec4(bakeBase, alpha), vec3(1.0, bakeRoughness, 0.0), normalW, color.rgb);

#section openpbrRoughness
// A coat widens it further on, and a viewer does that again.
float bakeRoughness = specular_roughness;

#section openpbr
gl_FragColor = bakePick(bakeChannel, vec4(base_color, alpha), vec3(ambient_occlusion.r, bakeRoughness, base_metalness), normalW, material_surface_emission);
