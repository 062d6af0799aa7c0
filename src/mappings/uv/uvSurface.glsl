// Section 3: coord is the UV with its island's constant distortion undone, and shape is the metric T T^t that is left.
NoiseSurface noiseSurface$(NoiseSurface given, NoiseVertex point) {
    mat3 isometry = point.isometry;
#ifdef COMPENSATED
    // The island's triangular map removes constant stretch exactly, and keeps U along x.
    mat2x3 axes = isometry * point.island;
    float uu = length(axes[0]);
    vec3 unstretch = vec3(uu, dot(axes[0], axes[1]) / uu, length(cross(axes[0] / uu, axes[1])));
#else
    vec3 unstretch = vec3(1.0, 0.0, 1.0);
#endif
    vec3 alongX = isometry * point.tangents[0] / unstretch.x;
    mat2x3 gradients = noiseDuals(alongX, (isometry * point.tangents[1] - unstretch.y * alongX) / unstretch.z);
    NoiseSurface surface = given;
    surface.coord = vec3(dot(unstretch.xy, point.uv), unstretch.z * point.uv.y, 0.0);
#ifdef STRAINED
    surface.shape = noiseStrain(gradients[0], gradients[1], given.strainDiagonal, given.strainShear);
#else
    surface.shape = noiseGram(gradients);
#endif
    // The gradients of coord's x and y in object space.
    surface.carryFirst = gradients[0] * isometry;
    surface.carrySecond = gradients[1] * isometry;
    mat3 toCoord = transpose(mat3(surface.carryFirst, surface.carrySecond, vec3(0.0)));
    return noiseUnitGrid$(surface, point.world, isometry, toCoord, point.tangents);
}
