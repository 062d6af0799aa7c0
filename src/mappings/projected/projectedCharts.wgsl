// Each axis-aligned projection is a UV map with the metric I - n n^t. The squares of their weights sum to 1.
// projected.ts explains the constants.
fn noiseMapped$(surface: NoiseSurface, p: NoiseInputs) -> NoiseSum {
    var normal = surface.shape * inverseSqrt(max(dot(surface.shape, surface.shape), 1e-30));
#ifdef FACETED
    // A vertex that is shared across a crease suits neither face, so there the face's own normal takes over.
    let duals = noiseDuals(surface.dx, surface.dy);
    var face = cross(surface.dx, duals[1]);
    face *= inverseSqrt(max(dot(face, face), 1e-30));
    let agreement = dot(face, normal);
    normal = normalize(mix(face * (2.0 * step(0.0, agreement) - 1.0), normal, smoothstep(CREASE_COSINE, SMOOTH_COSINE, abs(agreement))) + 1e-9);
#endif
    var weights = max(abs(normal) - LEAST_COSINE, vec3f(0.0));
    weights *= weights;
    weights *= inverseSqrt(max(dot(weights, weights), 1e-30));
#ifdef DIRECTION_IN_SPACE
    let shear = surface.carrySecond;
    var flow = surface.carryFirst * p.direction + vec3f(dot(shear.xy, p.direction.yz), shear.z * p.direction.z, 0.0);
    flow *= length(p.direction) / max(length(flow), 1e-20);
    flow -= normal * dot(normal, flow);
#endif
    var sum = noiseZero();
    // A loop, heaviest first, and not three branches: software rasterisers pay for branches that are not taken.
    loop {
        let weight = max(weights.x, max(weights.y, weights.z));
        var axis = step(vec3f(weight), weights);
        axis.y *= 1.0 - axis.x;
        axis.z = 1.0 - axis.x - axis.y;
        weights *= 1.0 - axis;
        // Seen from outside, U runs right and V up, or away on top.
#ifdef WORLD_ANCHOR
        // Both sides alike, so that pieces join whichever way they are wound or mirrored.
        let side = 1.0;
#else
        let side = sign(dot(normal, axis));
#endif
        let u = side * vec3f(axis.y - axis.z, 0.0, axis.x);
        let v = vec3f(0.0, 1.0 - axis.y, axis.y);
        let tilt = vec2f(dot(normal, u), dot(normal, v));
#ifdef STRAINED
        let metric = noiseStrain(u - tilt.x * normal, v - tilt.y * normal, surface.strainDiagonal, surface.strainShear);
#else
        let metric = vec3f(1.0, 0.0, 1.0) - tilt.xxy * tilt.xyy;
#endif
#ifdef DIRECTION_IN_SPACE
        var direction = vec2f(dot(flow, u), dot(flow, v));
        direction *= length(flow) / max(length(direction), 1e-20);
#else
        var direction = p.direction.xy;
#endif
        // The sides are numbered from 0 to 6, and each reads the tile elsewhere.
        let shift = (side * dot(axis, vec3f(1.0, 2.0, 3.0)) + 3.0) * vec2f(SIDE_SHIFT_U, SIDE_SHIFT_V);
        sum = noiseAdd(sum, noiseChart$(surface, p, u, v, metric, direction, shift, axis.y + 2.0 * axis.z), weight);
        if (!(weights.x + weights.y + weights.z > LEAST_WEIGHT)) {
            break;
        }
    }
    return sum;
}
