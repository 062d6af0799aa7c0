// The band round a mesh's creases of one kind. All lengths are in world units, along the mesh's own axes.

fn noiseCreaseUnit(direction: vec3f) -> vec3f {
    return direction / max(length(direction), 1e-30);
}

// point and sent come from the vertices. tree has the first node, the one past the last, and which of a vertex's distances it goes with.
// shape has the mesh's scale along its axes over their mean, and the sign of the winding's normal; 0 if the mesh has no normals.
fn noiseCreaseBand(point: vec3f, sent: vec3f, worldPosition: vec3f, normal: vec3f, tree: vec3f, shape: vec4f, width: f32, softness: f32, strength: f32) -> vec2f {
#ifdef FIELD
    let scale = abs(sent.z) * shape.xyz;
    var nearest = select(sent.y, sent.x, tree.z < 0.5);
#else
    let scale = abs(sent);
    var nearest = 1e18;
#endif
    var perPixel = noiseMaskStep(nearest);
#ifdef VERTEX
    let steps = mat2x3f();
    let side = 0.0;
#else
    let steps = mat2x3f(scale * dpdx(point), scale * dpdy(point));
    let side = shape.w * sign(sent.z) * sign(dot(cross(dpdx(worldPosition), dpdy(worldPosition)), normal));
#endif
    let face = cross(noiseCreaseUnit(steps[0]), noiseCreaseUnit(steps[1]));
    let outward = side * noiseCreaseUnit(face * scale);
    let pixel = length(steps[0]) + length(steps[1]);
    var within = min(nearest, width + 0.5 * length(vec2f(softness * width, FILTER_SPAN * pixel)));

    // The layout of the nodes: see creaseTree.ts.
    var node = i32(tree.x);
    for (var visits = 0; visits < MAX_VISITS && node < i32(tree.y); visits++) {
        let at = vec2i((2 * node) % SURFACE_ROW, (2 * node) / SURFACE_ROW);
        let head = textureLoad(CREASES, at, 0);
        let tail = textureLoad(CREASES, at + vec2i(1, 0), 0);
        let first = scale * (head.xyz - point);
        let second = scale * (tail.xyz - point);
        node++;
        if (head.w < 0.0) {
            if (length(clamp(vec3f(0.0), first, second)) + tail.w * abs(sent.z) >= within) {
                node = i32(-head.w);
            }
        } else {
            let along = noiseCreaseUnit(second - first);
            let offset = first + along * clamp(-dot(first, along), 0.0, length(second - first));
            let gap = length(offset) + tail.w * abs(sent.z);
            let creaseNormal = floor(head.w / vec3f(65536.0, 256.0, 1.0)) % 256.0 / 127.0 - 1.0;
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
