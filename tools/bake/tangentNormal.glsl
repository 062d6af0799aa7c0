// A world-space normal in the tangent frame of an atlas that is drawn flat, as a colour.
vec3 noiseTangentNormal$(vec3 bumped, mat4 world, vec3 position, vec2 atlas, vec3 normal, vec4 tangent) {
    mat3 toWorld = mat3(world[0].xyz, world[1].xyz, world[2].xyz);
#ifdef TANGENTS
    vec3 right = normalize(toWorld * tangent.xyz);
    vec3 up = normalize(toWorld * cross(normal, tangent.xyz)) * tangent.w;
    vec3 outward = normalize(cross(right, up));
#else
    // Texels are square, so only the direction of the atlas on the screen matters.
    vec3 alongX = dFdx(position) * sign(dFdx(atlas.x));
    vec3 alongY = dFdy(position) * sign(dFdy(atlas.y));
#ifdef NORMALS
    vec3 local = normal;
#else
    vec3 local = cross(normalize(alongX), normalize(alongY));
#endif
    vec3 outward = normalize(mat3(cross(toWorld[1], toWorld[2]), cross(toWorld[2], toWorld[0]), cross(toWorld[0], toWorld[1])) * local);
    vec3 right = toWorld * alongX;
    vec3 up = toWorld * alongY;
    right -= outward * dot(outward, right);
    up -= outward * dot(outward, up);
    // The inverse of the cotangent frame that Babylon builds for a mesh without tangents.
    float gain = max(length(right), length(up)) / max(abs(dot(cross(right, up), outward)), 1e-30);
    right *= gain;
    up *= gain;
#endif
    return 0.5 + 0.5 * normalize(vec3(dot(bumped, right), dot(bumped, up), abs(dot(bumped, outward))));
}
