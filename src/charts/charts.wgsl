// From the surface to flat charts: one for "uv", up to three for "projected".

#ifdef REPEATING
// Four independent fields, each cut into cells of one period and faded out at their edges, half a cell apart.
fn noiseRepeat$(chart: NoiseChart, p: NoiseInputs) -> NoiseSum {
    let period = p.period + 1e6 * step(p.period, 0.0);
    let cells = chart.coord / period;
    let centred = smoothstep(vec2f(0.0), vec2f(0.5), abs(fract(cells) - 0.5));
    var sum = noiseZero();
    var field = 0;
    loop {
        let stagger = vec2f(f32(field & 1), f32(field >> 1u));
        let weights = mix(1.0 - centred, centred, stagger) * inverseSqrt(1.0 - 2.0 * centred * (1.0 - centred));
        var cell = chart;
        cell.coord -= period * floor(cells + 0.5 * stagger);
        cell.shift += f32(field) * vec2f(0.2113, 0.4387);
        sum = noiseAdd(sum, noiseSteer$(cell, p), weights.x * weights.y);
        field += 1;
        if (!(field < 4)) {
            break;
        }
    }
    return sum;
}
#endif

// Sums the noise on the chart whose axes, in the space of surface.coord, are u and v.
fn noiseChart$(surface: NoiseSurface, p: NoiseInputs, u: vec3f, v: vec3f, metric: vec3f, direction: vec2f, shift: vec2f) -> NoiseSum {
    var chart: NoiseChart;
    chart.coord = vec2f(dot(u, surface.coord), dot(v, surface.coord)) + p.warp;
    chart.dx = vec2f(dot(u, surface.dx), dot(v, surface.dx)) + p.warpDx;
    chart.dy = vec2f(dot(u, surface.dy), dot(v, surface.dy)) + p.warpDy;
#ifdef DRIFT_IN_SHADER
    chart.coord -= p.drift * p.clock.w;
#endif
#ifdef VERTEX_FOOTPRINT
    let footprint = surface.footprint;
#else
    let footprint = chart.dx.xxy * chart.dx.xyy + chart.dy.xxy * chart.dy.xyy;
#endif
    chart.footprint = (p.filterWidth * p.filterWidth) * footprint + vec3f(p.warpVariance, 0.0, p.warpVariance);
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
fn noiseCharts$(surface: NoiseSurface, p: NoiseInputs) -> NoiseSum {
    var normal = surface.shape * inverseSqrt(max(dot(surface.shape, surface.shape), 1e-30));
#ifdef FACETED
    // A vertex that is shared across a crease suits neither face, so there the face's own normal takes over.
    let duals = noiseDuals(surface.dx, surface.dy);
    var face = cross(surface.dx, duals[1]);
    face *= inverseSqrt(max(dot(face, face), 1e-30));
    let agreement = dot(face, normal);
    normal = normalize(mix(face * (2.0 * step(0.0, agreement) - 1.0), normal, smoothstep(0.8, 0.89, abs(agreement))) + 1e-9);
#endif
    // Past 58 degrees from its axis a projection has no weight, so most pixels need only one.
    var weights = max(abs(normal) - 0.53, vec3f(0.0));
    weights *= weights;
    weights *= inverseSqrt(max(dot(weights, weights), 1e-30));
#ifdef DIRECTION_IN_SPACE
    // The map to surface.coord is triangular, so axisV.x is free to carry its last entry.
    var flow = vec3f(dot(surface.axisU, p.direction), dot(surface.axisV.yz, p.direction.yz), surface.axisV.x * p.direction.z);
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
        let side = sign(dot(normal, axis));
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
        let direction = p.direction.xy;
#endif
        let shift = (side * dot(axis, vec3f(1.0, 2.0, 3.0)) + 3.0) * vec2f(0.1459, 0.4142);
        sum = noiseAdd(sum, noiseChart$(surface, p, u, v, metric, direction, shift), weight);
        if (!(weights.x + weights.y + weights.z > 0.002)) {
            break;
        }
    }
    return sum;
}
#else
fn noiseCharts$(surface: NoiseSurface, p: NoiseInputs) -> NoiseSum {
#ifdef DIRECTION_IN_SPACE
    let direction = 2.0 * vec2f(dot(surface.axisU, p.direction), dot(surface.axisV, p.direction)) / max(length(surface.axisU) + length(surface.axisV), 1e-20);
#else
    let direction = p.direction.xy;
#endif
    return noiseChart$(surface, p, vec3f(1.0, 0.0, 0.0), vec3f(0.0, 1.0, 0.0), surface.shape, direction, vec2f(0.0));
}
#endif
