// From the surface to flat charts: one for "uv", up to three for "projected".

#ifdef REPEATING
// Four independent fields, each cut into cells of one period and faded out at their edges, half a cell apart.
NoiseSum noiseRepeat$(NoiseChart chart, NoiseInputs p) {
    float period = p.period + 1e6 * step(p.period, 0.0);
    vec2 cells = chart.coord / period;
    vec2 centred = smoothstep(vec2(0.0), vec2(0.5), abs(fract(cells) - 0.5));
    NoiseSum sum = noiseZero();
    int field = 0;
    do {
        vec2 stagger = vec2(float(field & 1), float(field >> 1u));
        vec2 weights = mix(1.0 - centred, centred, stagger) * inversesqrt(1.0 - 2.0 * centred * (1.0 - centred));
        NoiseChart cell = chart;
        cell.coord -= period * floor(cells + 0.5 * stagger);
        cell.shift += float(field) * vec2(0.2113, 0.4387);
        sum = noiseAdd(sum, noiseSteer$(cell, p), weights.x * weights.y);
        field += 1;
    } while (field < 4);
    return sum;
}
#endif

// Sums the noise on the chart whose axes, in the space of surface.coord, are u and v.
NoiseSum noiseChart$(NoiseSurface surface, NoiseInputs p, vec3 u, vec3 v, vec3 metric, vec2 direction, vec2 shift) {
    NoiseChart chart;
    chart.coord = vec2(dot(u, surface.coord), dot(v, surface.coord)) + p.warp;
    chart.dx = vec2(dot(u, surface.dx), dot(v, surface.dx)) + p.warpDx;
    chart.dy = vec2(dot(u, surface.dy), dot(v, surface.dy)) + p.warpDy;
#ifdef DRIFT_IN_SHADER
    chart.coord -= p.drift * p.clock.w;
#endif
#ifdef VERTEX_FOOTPRINT
    vec3 footprint = surface.footprint;
#else
    vec3 footprint = chart.dx.xxy * chart.dx.xyy + chart.dy.xxy * chart.dy.xyy;
#endif
    chart.footprint = (p.filterWidth * p.filterWidth) * footprint + vec3(p.warpVariance, 0.0, p.warpVariance);
    chart.metric = metric;
    chart.direction = direction;
    chart.travel = p.drift * p.clock.z;
    chart.shift = shift;
#ifdef REPEATING
    return noiseRepeat$(chart, p);
#else
    return noiseSteer$(chart, p);
#endif
}

#ifdef PROJECTED
// Each axis-aligned projection is a UV map with the metric I - n n^t. The squares of their weights sum to 1.
NoiseSum noiseCharts$(NoiseSurface surface, NoiseInputs p) {
    vec3 normal = surface.shape * inversesqrt(max(dot(surface.shape, surface.shape), 1e-30));
#ifdef FACETED
    // A vertex that is shared across a crease suits neither face, so there the face's own normal takes over.
    mat2x3 duals = noiseDuals(surface.dx, surface.dy);
    vec3 face = cross(surface.dx, duals[1]);
    face *= inversesqrt(max(dot(face, face), 1e-30));
    float agreement = dot(face, normal);
    normal = normalize(mix(face * (2.0 * step(0.0, agreement) - 1.0), normal, smoothstep(0.8, 0.89, abs(agreement))) + 1e-9);
#endif
    // Past 58 degrees from its axis a projection has no weight, so most pixels need only one.
    vec3 weights = max(abs(normal) - 0.53, vec3(0.0));
    weights *= weights;
    weights *= inversesqrt(max(dot(weights, weights), 1e-30));
#ifdef DIRECTION_IN_SPACE
    // The map to surface.coord is triangular, so axisV.x is free to carry its last entry.
    vec3 flow = vec3(dot(surface.axisU, p.direction), dot(surface.axisV.yz, p.direction.yz), surface.axisV.x * p.direction.z);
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
        float side = sign(dot(normal, axis));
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
        vec2 shift = (side * dot(axis, vec3(1.0, 2.0, 3.0)) + 3.0) * vec2(0.1459, 0.4142);
        sum = noiseAdd(sum, noiseChart$(surface, p, u, v, metric, direction, shift), weight);
    } while (weights.x + weights.y + weights.z > 0.002);
    return sum;
}
#else
NoiseSum noiseCharts$(NoiseSurface surface, NoiseInputs p) {
#ifdef DIRECTION_IN_SPACE
    vec2 direction = 2.0 * vec2(dot(surface.axisU, p.direction), dot(surface.axisV, p.direction)) / max(length(surface.axisU) + length(surface.axisV), 1e-20);
#else
    vec2 direction = p.direction.xy;
#endif
    return noiseChart$(surface, p, vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0), surface.shape, direction, vec2(0.0));
}
#endif
