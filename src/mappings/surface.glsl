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
