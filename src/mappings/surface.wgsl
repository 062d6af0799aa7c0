// What the mappings' surface shaders share.

// The triangular map that gives object space the lengths of the world, without its rotation.
fn noiseIsometry$(world: mat4x4f, skinScale: f32) -> mat3x3f {
#ifdef OBJECT_UNITS
    return mat3x3f(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0);
#else
    // An axis that is scaled to nothing keeps a trace of length, so that nothing divides by zero.
    let least = 1e-6 * (length(world[0].xyz) + length(world[1].xyz) + length(world[2].xyz)) + 1e-20;
    let xx = max(length(world[0].xyz), least);
    let x = world[0].xyz / xx;
    let onX = vec2f(dot(x, world[1].xyz), dot(x, world[2].xyz));
    let y = world[1].xyz - onX.x * x;
    let yy = max(length(y), least);
    let yz = dot(y, world[2].xyz) / yy;
    let zz = max(length(world[2].xyz - onX.y * x - (yz / yy) * y), least);
    return skinScale * mat3x3f(xx, 0.0, 0.0, onX.x, yy, 0.0, onX.y, yz, zz);
#endif
}

// Lays a grid of unit steps on the tangent plane, for the vertex stage, which has no pixels.
fn noiseUnitGrid$(surface: NoiseSurface, world: mat4x4f, isometry: mat3x3f, toCoord: mat3x3f, tangents: mat2x3f) -> NoiseSurface {
    let first = tangents[0] / length(isometry * tangents[0]);
    var second = tangents[1] - first * dot(isometry * first, isometry * tangents[1]);
    second /= length(isometry * second);
    var grid = surface;
    grid.dx = toCoord * first;
    grid.dy = toCoord * second;
    grid.positionDx = (world * vec4f(first, 0.0)).xyz;
    grid.positionDy = (world * vec4f(second, 0.0)).xyz;
    return grid;
}

// Sets a point's isometry. Anchored in the world, its position is the world's already, and its normal is taken there too.
fn noiseAnchor$(given: NoiseVertex, world: mat4x4f, skinScale: f32) -> NoiseVertex {
    var point = given;
#ifdef WORLD_ANCHOR
    let cofactors = mat3x3f(cross(world[1].xyz, world[2].xyz), cross(world[2].xyz, world[0].xyz), cross(world[0].xyz, world[1].xyz));
    point.normal = normalize(cofactors * given.normal + 1e-18);
    point.isometry = mat3x3f(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0);
    point.world = mat4x4f(vec4f(1.0, 0.0, 0.0, 0.0), vec4f(0.0, 1.0, 0.0, 0.0), vec4f(0.0, 0.0, 1.0, 0.0), vec4f(0.0, 0.0, 0.0, 1.0));
#else
    point.isometry = noiseIsometry$(world, skinScale);
    point.world = world;
#endif
    return point;
}

// Two tangents at right angles to a normal. Any vector that is never parallel to it gives the first.
fn noiseTangents$(normal: vec3f) -> mat2x3f {
    let tangent = cross(normal, normal.yzx * vec3f(1.0, -2.0, 3.0) + vec3f(0.0, 0.0, 1e-3));
    return mat2x3f(tangent, cross(normal, tangent));
}
