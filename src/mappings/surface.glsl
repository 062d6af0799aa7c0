// What the mappings' surface shaders share.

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

// Sets a point's isometry. Anchored in the world, its position is the world's already, and its normal is taken there too.
NoiseVertex noiseAnchor$(NoiseVertex given, mat4 world, float skinScale) {
    NoiseVertex point = given;
#ifdef WORLD_ANCHOR
    mat3 cofactors = mat3(cross(world[1].xyz, world[2].xyz), cross(world[2].xyz, world[0].xyz), cross(world[0].xyz, world[1].xyz));
    point.normal = normalize(cofactors * given.normal + 1e-18);
    point.isometry = mat3(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0);
    point.world = mat4(vec4(1.0, 0.0, 0.0, 0.0), vec4(0.0, 1.0, 0.0, 0.0), vec4(0.0, 0.0, 1.0, 0.0), vec4(0.0, 0.0, 0.0, 1.0));
#else
    point.isometry = noiseIsometry$(world, skinScale);
    point.world = world;
#endif
    return point;
}

// Two tangents at right angles to a normal. Any vector that is never parallel to it gives the first.
mat2x3 noiseTangents$(vec3 normal) {
    vec3 tangent = cross(normal, normal.yzx * vec3(1.0, -2.0, 3.0) + vec3(0.0, 0.0, 1e-3));
    return mat2x3(tangent, cross(normal, tangent));
}
