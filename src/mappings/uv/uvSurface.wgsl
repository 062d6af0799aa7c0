// Section 3: coord is the UV with its island's constant distortion undone, and shape is the metric T T^t that is left.
fn noiseSurface$(given: NoiseSurface, point: NoiseVertex) -> NoiseSurface {
    let isometry = point.isometry;
#ifdef COMPENSATED
    // The island's triangular map removes constant stretch exactly, and keeps U along x.
    let axes = isometry * point.island;
    let uu = length(axes[0]);
    let unstretch = vec3f(uu, dot(axes[0], axes[1]) / uu, length(cross(axes[0] / uu, axes[1])));
#else
    let unstretch = vec3f(1.0, 0.0, 1.0);
#endif
    let alongX = isometry * point.tangents[0] / unstretch.x;
    let gradients = noiseDuals(alongX, (isometry * point.tangents[1] - unstretch.y * alongX) / unstretch.z);
    var surface = given;
    surface.coord = vec3f(dot(unstretch.xy, point.uv), unstretch.z * point.uv.y, 0.0);
#ifdef STRAINED
    surface.shape = noiseStrain(gradients[0], gradients[1], given.strainDiagonal, given.strainShear);
#else
    surface.shape = noiseGram(gradients);
#endif
    // The gradients of coord's x and y in object space.
    surface.carryFirst = gradients[0] * isometry;
    surface.carrySecond = gradients[1] * isometry;
    let toCoord = transpose(mat3x3f(surface.carryFirst, surface.carrySecond, vec3f(0.0)));
    return noiseUnitGrid$(surface, point.world, isometry, toCoord, point.tangents);
}
