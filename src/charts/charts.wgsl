// A chart is a flat map of the surface. A mapping sums one or several.

#ifdef REPEATING
// Four independent fields, each cut into cells of one period and faded out at their edges, half a cell apart.
fn noiseRepeat$(chart: NoiseChart, p: NoiseInputs) -> NoiseSum {
    // A period that is set to 0 while the shader runs is off.
    const endless = 1e6;
    // Any shift that is far from a simple fraction of a tile makes the fields independent.
    const fieldShift = vec2f(0.2113, 0.4387);
    let period = p.period + endless * step(p.period, 0.0);
    let cells = chart.coord / period;
    let centred = smoothstep(vec2f(0.0), vec2f(0.5), abs(fract(cells) - 0.5));
    var sum = noiseZero();
    var field = 0;
    loop {
        let stagger = vec2f(f32(field & 1), f32(field >> 1u));
        let weights = mix(1.0 - centred, centred, stagger) * inverseSqrt(1.0 - 2.0 * centred * (1.0 - centred));
        var cell = chart;
        cell.coord -= period * floor(cells + 0.5 * stagger);
        cell.shift += f32(field) * fieldShift;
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
fn noiseChart$(surface: NoiseSurface, p: NoiseInputs, u: vec3f, v: vec3f, metric: vec3f, direction: vec2f, shift: vec2f, number: f32) -> NoiseSum {
    var chart: NoiseChart;
    chart.coord = vec2f(dot(u, surface.coord), dot(v, surface.coord)) + p.warp.xy;
    chart.dx = vec2f(dot(u, surface.dx), dot(v, surface.dx)) + p.warpDx.xy;
    chart.dy = vec2f(dot(u, surface.dy), dot(v, surface.dy)) + p.warpDy.xy;
#ifdef ORIGIN_IN_SHADER
    chart.coord += vec2f(dot(u, p.origin), dot(v, p.origin));
#endif
#ifdef DRIFT_IN_SHADER
    chart.coord -= p.drift.xy * p.clock.w;
#endif
#ifdef VERTEX_FOOTPRINT
    let footprint = surface.footprint;
#else
    let footprint = chart.dx.xxy * chart.dx.xyy + chart.dy.xxy * chart.dy.xyy;
#endif
    chart.footprint = (p.filterWidth * p.filterWidth) * footprint + vec3f(p.warpVariance, 0.0, p.warpVariance);
    chart.metric = metric;
    chart.direction = direction;
    chart.travel = p.drift.xy * p.clock.z;
    chart.shift = shift + p.variant.xy;
    chart.number = number;
#ifdef REPEATING
    return noiseRepeat$(chart, p);
#else
    return noiseSteer$(chart, p);
#endif
}
