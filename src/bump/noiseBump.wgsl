// Tilts a normal by the surface gradient of a height (Mikkelsen 2020).
fn noisePerturb$(surfaceNormal: vec3f, gradient: vec3f, height: f32) -> vec4f {
    let normal = normalize(surfaceNormal);
    return vec4f(normalize(normal - height * (gradient - normal * dot(normal, gradient))), 0.0);
}

// Slopes too fine to see widen the highlight. The square of roughness is the microfacets' RMS slope (Toksvig 2005).
fn noiseRoughen$(roughness: f32, slopeVariance: f32, height: f32) -> f32 {
    let alpha = roughness * roughness;
    return min(sqrt(sqrt(alpha * alpha + max(slopeVariance, 0.0) * height * height)), 1.0);
}

#ifndef VERTEX
// For a mesh without normals: that of the face, toward the eye.
fn noiseFaceNormal$(toEye: vec3f) -> vec3f {
    let normal = cross(normalize(dpdx(toEye)), normalize(dpdy(toEye)));
    return normal * (2.0 * step(0.0, dot(normal, toEye)) - 1.0);
}
#endif
