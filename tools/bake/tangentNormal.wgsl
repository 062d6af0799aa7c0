// A world-space normal in the tangent frame of an atlas that is drawn flat, as a colour.
fn noiseTangentNormal$(bumped: vec3f, world: mat4x4f, position: vec3f, atlas: vec2f, normal: vec3f, tangent: vec4f) -> vec3f {
    let toWorld = mat3x3f(world[0].xyz, world[1].xyz, world[2].xyz);
#ifdef TANGENTS
    var right = normalize(toWorld * tangent.xyz);
    var up = normalize(toWorld * cross(normal, tangent.xyz)) * tangent.w;
    let outward = normalize(cross(right, up));
#else
    // Texels are square, so only the direction of the atlas on the screen matters.
    let alongX = dpdx(position) * sign(dpdx(atlas.x));
    let alongY = dpdy(position) * sign(dpdy(atlas.y));
#ifdef NORMALS
    let local = normal;
#else
    let local = cross(normalize(alongX), normalize(alongY));
#endif
    let outward = normalize(mat3x3f(cross(toWorld[1], toWorld[2]), cross(toWorld[2], toWorld[0]), cross(toWorld[0], toWorld[1])) * local);
    var right = toWorld * alongX;
    var up = toWorld * alongY;
    right -= outward * dot(outward, right);
    up -= outward * dot(outward, up);
    // The inverse of the cotangent frame that Babylon builds for a mesh without tangents.
    let gain = max(length(right), length(up)) / max(abs(dot(cross(right, up), outward)), 1e-30);
    right *= gain;
    up *= gain;
#endif
    return 0.5 + 0.5 * normalize(vec3f(dot(bumped, right), dot(bumped, up), abs(dot(bumped, outward))));
}
