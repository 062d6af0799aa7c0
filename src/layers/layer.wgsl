// One layer. Its paint is the ramp's colour times its cover, and then that cover.

fn noiseBlend$(color: vec3f, paint: vec4f) -> vec3f {
#ifdef BLEND_MIX
    return color * (1.0 - paint.a) + paint.rgb;
#elif BLEND_MULTIPLY
    return color * (1.0 - paint.a + paint.rgb);
#else
    // In gamma space, as in a paint program. Written as a change, it is linear in the paint, and so stays filtered.
    let shown = noiseToGamma(color);
    return noiseToLinear(shown + max(min(shown, 1.0 - shown), vec3f(0.0)) * (2.0 * paint.rgb - paint.a));
#endif
}

fn noiseCover$(paint: vec4f) {
    let bare = 1.0 - paint.a;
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
fn noiseRelief$(normal: vec3f, gradient: vec3f, slopeVariance: f32, height: f32) -> vec3f {
    noiseCoat.slopes += max(slopeVariance, 0.0) * height * height;
    return PERTURB(normal, gradient, height).xyz;
}
#endif

#ifdef CUTS
fn noiseCut$(value: f32, contrast: f32, phase: f32, opacity: f32, cut: f32) {
    let at = clamp(0.5 + (value - 0.5) * contrast + phase, 0.0, 1.0);
    noiseCoat.cut = max(noiseCoat.cut, at * opacity - cut);
}
#endif
