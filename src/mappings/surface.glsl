// The surface at a point, from tangents and normals in object space.

// The triangular map that gives object space the lengths of the world, without its rotation.
mat3 noiseIsometry$(mat4 world, float skinScale) {
#ifdef OBJECT_UNITS
    return mat3(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0);
#else
    // An axis that is scaled to nothing keeps a trace of length, so that nothing divides by zero.
    float least = 1e-6 * (length(world[0].xyz) + length(world[1].xyz) + length(world[2].xyz)) + 1e-20;
    float xx = max(length(world[0].xyz), least);
    vec3 x = world[0].xyz / xx;
    vec2 onX = vec2(dot(x, world[1].xyz), dot(x, world[2].xyz));
    vec3 y = world[1].xyz - onX.x * x;
    float yy = max(length(y), least);
    float yz = dot(y, world[2].xyz) / yy;
    float zz = max(length(world[2].xyz - onX.y * x - (yz / yy) * y), least);
    return skinScale * mat3(xx, 0.0, 0.0, onX.x, yy, 0.0, onX.y, yz, zz);
#endif
}

// Lays a grid of unit steps on the tangent plane, for the vertex stage, which has no pixels.
NoiseSurface noiseUnitGrid$(NoiseSurface surface, mat4 world, mat3 isometry, mat3 toCoord, mat2x3 tangents) {
    vec3 first = tangents[0] / length(isometry * tangents[0]);
    vec3 second = tangents[1] - first * dot(isometry * first, isometry * tangents[1]);
    second /= length(isometry * second);
    NoiseSurface grid = surface;
    grid.dx = toCoord * first;
    grid.dy = toCoord * second;
    grid.positionDx = (world * vec4(first, 0.0)).xyz;
    grid.positionDy = (world * vec4(second, 0.0)).xyz;
    return grid;
}

#ifdef PROJECTED
NoiseSurface noiseSurface$(NoiseSurface given, mat4 world, mat3 isometry, vec3 position, vec3 normal) {
    vec3 tangent = cross(normal, normal.yzx * vec3(1.0, -2.0, 3.0) + vec3(0.0, 0.0, 1e-3));
    mat2x3 tangents = mat2x3(tangent, cross(normal, tangent));
    NoiseSurface surface = given;
    surface.coord = isometry * position;
    surface.shape = normalize(cross(normalize(isometry * tangents[0]), normalize(isometry * tangents[1])));
    surface.axisU = vec3(isometry[0].x, isometry[1].x, isometry[2].x);
    surface.axisV = vec3(isometry[2].z, isometry[1].y, isometry[2].y);
    return noiseUnitGrid$(surface, world, isometry, isometry, tangents);
}
#else
// tangents are dP/du and dP/dv here, and island is their constant part.
NoiseSurface noiseSurface$(NoiseSurface given, mat4 world, mat3 isometry, vec2 uv, mat2x3 tangents, mat2x3 island) {
#ifdef COMPENSATED
    // The island's triangular map removes constant stretch exactly, and keeps U along x.
    mat2x3 axes = isometry * island;
    float uu = length(axes[0]);
    vec3 unstretch = vec3(uu, dot(axes[0], axes[1]) / uu, length(cross(axes[0] / uu, axes[1])));
#else
    vec3 unstretch = vec3(1.0, 0.0, 1.0);
#endif
    vec3 alongX = isometry * tangents[0] / unstretch.x;
    mat2x3 gradients = noiseDuals(alongX, (isometry * tangents[1] - unstretch.y * alongX) / unstretch.z);
    NoiseSurface surface = given;
    surface.coord = vec3(dot(unstretch.xy, uv), unstretch.z * uv.y, 0.0);
#ifdef STRAINED
    surface.shape = noiseStrain(gradients[0], gradients[1], given.strainDiagonal, given.strainShear);
#else
    surface.shape = noiseGram(gradients);
#endif
    surface.axisU = gradients[0] * isometry;
    surface.axisV = gradients[1] * isometry;
    return noiseUnitGrid$(surface, world, isometry, transpose(mat3(surface.axisU, surface.axisV, vec3(0.0))), tangents);
}
#endif
