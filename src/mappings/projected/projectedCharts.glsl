// Each axis-aligned projection is a UV map with the metric I - n n^t. The squares of their weights sum to 1.
// projected.ts explains the constants.
NoiseSum noiseMapped$(NoiseSurface surface, NoiseInputs p) {
    vec3 normal = surface.shape * inversesqrt(max(dot(surface.shape, surface.shape), 1e-30));
#ifdef FACETED
    // A vertex that is shared across a crease suits neither face, so there the face's own normal takes over.
    mat2x3 duals = noiseDuals(surface.dx, surface.dy);
    vec3 face = cross(surface.dx, duals[1]);
    face *= inversesqrt(max(dot(face, face), 1e-30));
    float agreement = dot(face, normal);
    normal = normalize(mix(face * (2.0 * step(0.0, agreement) - 1.0), normal, smoothstep(CREASE_COSINE, SMOOTH_COSINE, abs(agreement))) + 1e-9);
#endif
    vec3 weights = max(abs(normal) - LEAST_COSINE, vec3(0.0));
    weights *= weights;
    weights *= inversesqrt(max(dot(weights, weights), 1e-30));
#ifdef DIRECTION_IN_SPACE
    vec3 shear = surface.carrySecond;
    vec3 flow = surface.carryFirst * p.direction + vec3(dot(shear.xy, p.direction.yz), shear.z * p.direction.z, 0.0);
    flow *= length(p.direction) / max(length(flow), 1e-20);
    flow -= normal * dot(normal, flow);
#endif
    NoiseSum sum = noiseZero();
    // A loop, heaviest first, and not three branches: software rasterisers pay for branches that are not taken.
    do {
        float weight = max(weights.x, max(weights.y, weights.z));
        vec3 axis = step(vec3(weight), weights);
        axis.y *= 1.0 - axis.x;
        axis.z = 1.0 - axis.x - axis.y;
        weights *= 1.0 - axis;
        // Seen from outside, U runs right and V up, or away on top.
#ifdef WORLD_ANCHOR
        // Both sides alike, so that pieces join whichever way they are wound or mirrored.
        float side = 1.0;
#else
        float side = sign(dot(normal, axis));
#endif
        vec3 u = side * vec3(axis.y - axis.z, 0.0, axis.x);
        vec3 v = vec3(0.0, 1.0 - axis.y, axis.y);
        vec2 tilt = vec2(dot(normal, u), dot(normal, v));
#ifdef STRAINED
        vec3 metric = noiseStrain(u - tilt.x * normal, v - tilt.y * normal, surface.strainDiagonal, surface.strainShear);
#else
        vec3 metric = vec3(1.0, 0.0, 1.0) - tilt.xxy * tilt.xyy;
#endif
#ifdef DIRECTION_IN_SPACE
        vec2 direction = vec2(dot(flow, u), dot(flow, v));
        direction *= length(flow) / max(length(direction), 1e-20);
#else
        vec2 direction = p.direction.xy;
#endif
        // The sides are numbered from 0 to 6, and each reads the tile elsewhere.
        vec2 shift = (side * dot(axis, vec3(1.0, 2.0, 3.0)) + 3.0) * vec2(SIDE_SHIFT_U, SIDE_SHIFT_V);
        sum = noiseAdd(sum, noiseChart$(surface, p, u, v, metric, direction, shift, axis.y + 2.0 * axis.z), weight);
    } while (weights.x + weights.y + weights.z > LEAST_WEIGHT);
    return sum;
}
