// The band round a mesh's creases of one kind. All lengths are in world units, along the mesh's own axes.

vec3 noiseCreaseUnit(vec3 direction) {
    return direction / max(length(direction), 1e-30);
}

// point and sent come from the vertices. tree has the first node, the one past the last, and which of a vertex's distances it goes with.
// shape has the mesh's scale along its axes over their mean, and the sign of the winding's normal; 0 if the mesh has no normals.
vec2 noiseCreaseBand(vec3 point, vec3 sent, vec3 worldPosition, vec3 normal, vec3 tree, vec4 shape, float width, float softness, float strength) {
#ifdef FIELD
    vec3 scale = abs(sent.z) * shape.xyz;
    float nearest = tree.z < 0.5 ? sent.x : sent.y;
#else
    vec3 scale = abs(sent);
    float nearest = 1e18;
#endif
    float perPixel = noiseMaskStep(nearest);
#ifdef VERTEX
    mat2x3 steps = mat2x3(0.0);
    float side = 0.0;
#else
    mat2x3 steps = mat2x3(scale * dFdx(point), scale * dFdy(point));
    float side = shape.w * sign(sent.z) * sign(dot(cross(dFdx(worldPosition), dFdy(worldPosition)), normal));
#endif
    vec3 face = cross(noiseCreaseUnit(steps[0]), noiseCreaseUnit(steps[1]));
    vec3 outward = side * noiseCreaseUnit(face * scale);
    float pixel = length(steps[0]) + length(steps[1]);
    float within = min(nearest, width + 0.5 * length(vec2(softness * width, FILTER_SPAN * pixel)));

    // The layout of the nodes: see creaseTree.ts.
    highp int node = int(tree.x);
    for (int visits = 0; visits < MAX_VISITS && node < int(tree.y); visits++) {
        highp ivec2 at = ivec2((2 * node) % SURFACE_ROW, (2 * node) / SURFACE_ROW);
        vec4 head = texelFetch(CREASES, at, 0);
        vec4 tail = texelFetch(CREASES, at + ivec2(1, 0), 0);
        vec3 first = scale * (head.xyz - point);
        vec3 second = scale * (tail.xyz - point);
        node++;
        if (head.w < 0.0) {
            if (length(clamp(vec3(0.0), first, second)) + tail.w * abs(sent.z) >= within) node = int(-head.w);
        } else {
            vec3 along = noiseCreaseUnit(second - first);
            vec3 offset = first + along * clamp(-dot(first, along), 0.0, length(second - first));
            float gap = length(offset) + tail.w * abs(sent.z);
            vec3 creaseNormal = mod(floor(head.w / vec3(65536.0, 256.0, 1.0)), 256.0) / 127.0 - 1.0;
            if (gap < within && dot(creaseNormal, outward) >= LEAST_LEAN * abs(side)) {
                within = gap;
                nearest = gap;
                // On the crease itself the offset has no direction, so it is nudged across.
                perPixel = length(noiseCreaseUnit(offset + 0.01 * pixel * cross(face, along)) * steps);
            }
        }
    }
    return noiseMaskBand(width - nearest, -width - nearest, softness * width, perPixel, strength);
}
