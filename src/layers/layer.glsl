// One layer. Its paint is the ramp's colour times its cover, and then that cover.

vec3 noiseBlend$(vec3 color, vec4 paint) {
#ifdef BLEND_MIX
    return color * (1.0 - paint.a) + paint.rgb;
#elif BLEND_MULTIPLY
    return color * (1.0 - paint.a + paint.rgb);
#else
    // In gamma space, as in a paint program. Written as a change, it is linear in the paint, and so stays filtered.
    vec3 shown = noiseToGamma(color);
    return noiseToLinear(shown + max(min(shown, 1.0 - shown), vec3(0.0)) * (2.0 * paint.rgb - paint.a));
#endif
}

void noiseCover$(vec4 paint) {
    float bare = 1.0 - paint.a;
    noiseCoat.bare *= bare;
#ifdef SETS_METAL
    noiseCoat.keep.x *= bare;
    noiseCoat.add.x = mix(noiseCoat.add.x, METAL, paint.a);
#endif
#ifdef SETS_ROUGHNESS
    noiseCoat.keep.y *= bare;
    noiseCoat.add.y = mix(noiseCoat.add.y, ROUGHNESS, paint.a);
#endif
#ifdef SETS_EMISSION
    noiseCoat.keepEmission *= bare;
    noiseCoat.addEmission = noiseCoat.addEmission * bare + EMISSION.rgb * paint.a + EMISSION.a * paint.rgb;
#endif
}

#ifdef BUMPS
vec3 noiseRelief$(vec3 normal, vec3 gradient, float slopeVariance, float height) {
    noiseCoat.slopes += max(slopeVariance, 0.0) * height * height;
    return PERTURB(normal, gradient, height).xyz;
}
#endif

#ifdef CUTS
void noiseCut$(float value, float contrast, float phase, float opacity, float cut) {
    float at = clamp(0.5 + (value - 0.5) * contrast + phase, 0.0, 1.0);
    noiseCoat.cut = max(noiseCoat.cut, at * opacity - cut);
}
#endif
