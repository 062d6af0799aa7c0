// The surface at a point, from tangents and normals in object space.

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

#ifdef PROJECTED
fn noiseSurface$(given: NoiseSurface, world: mat4x4f, isometry: mat3x3f, position: vec3f, normal: vec3f) -> NoiseSurface {
    let tangent = cross(normal, normal.yzx * vec3f(1.0, -2.0, 3.0) + vec3f(0.0, 0.0, 1e-3));
    let tangents = mat2x3f(tangent, cross(normal, tangent));
    var surface = given;
    surface.coord = isometry * position;
    surface.shape = normalize(cross(normalize(isometry * tangents[0]), normalize(isometry * tangents[1])));
    surface.axisU = vec3f(isometry[0].x, isometry[1].x, isometry[2].x);
    surface.axisV = vec3f(isometry[2].z, isometry[1].y, isometry[2].y);
    return noiseUnitGrid$(surface, world, isometry, isometry, tangents);
}
#else
// tangents are dP/du and dP/dv here, and island is their constant part.
fn noiseSurface$(given: NoiseSurface, world: mat4x4f, isometry: mat3x3f, uv: vec2f, tangents: mat2x3f, island: mat2x3f) -> NoiseSurface {
#ifdef COMPENSATED
    // The island's triangular map removes constant stretch exactly, and keeps U along x.
    let axes = isometry * island;
    let uu = length(axes[0]);
    let unstretch = vec3f(uu, dot(axes[0], axes[1]) / uu, length(cross(axes[0] / uu, axes[1])));
#else
    let unstretch = vec3f(1.0, 0.0, 1.0);
#endif
    let alongX = isometry * tangents[0] / unstretch.x;
    let gradients = noiseDuals(alongX, (isometry * tangents[1] - unstretch.y * alongX) / unstretch.z);
    var surface = given;
    surface.coord = vec3f(dot(unstretch.xy, uv), unstretch.z * uv.y, 0.0);
#ifdef STRAINED
    surface.shape = noiseStrain(gradients[0], gradients[1], given.strainDiagonal, given.strainShear);
#else
    surface.shape = noiseGram(gradients);
#endif
    surface.axisU = gradients[0] * isometry;
    surface.axisV = gradients[1] * isometry;
    return noiseUnitGrid$(surface, world, isometry, transpose(mat3x3f(surface.axisU, surface.axisV, vec3f(0.0))), tangents);
}
#endif
