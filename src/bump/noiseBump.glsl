// Tilts a normal by the surface gradient of a height (Mikkelsen 2020).
vec4 noisePerturb$(vec3 surfaceNormal, vec3 gradient, float height) {
    vec3 normal = normalize(surfaceNormal);
    return vec4(normalize(normal - height * (gradient - normal * dot(normal, gradient))), 0.0);
}

// Slopes too fine to see widen the highlight. The square of roughness is the microfacets' RMS slope (Toksvig 2005).
float noiseRoughen$(float roughness, float slopeVariance, float height) {
    float alpha = roughness * roughness;
    return min(sqrt(sqrt(alpha * alpha + max(slopeVariance, 0.0) * height * height)), 1.0);
}

#ifndef VERTEX
// For a mesh without normals: that of the face, toward the eye.
vec3 noiseFaceNormal$(vec3 toEye) {
    vec3 normal = cross(normalize(dFdx(toEye)), normalize(dFdy(toEye)));
    return normal * (2.0 * step(0.0, dot(normal, toEye)) - 1.0);
}
#endif
