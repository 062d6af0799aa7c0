// A chart is a flat map of the surface. A mapping sums one or several.

#ifdef REPEATING
// Four independent fields, each cut into cells of one period and faded out at their edges, half a cell apart.
NoiseSum noiseRepeat$(NoiseChart chart, NoiseInputs p) {
    // A period that is set to 0 while the shader runs is off.
    const float endless = 1e6;
    // Any shift that is far from a simple fraction of a tile makes the fields independent.
    const vec2 fieldShift = vec2(0.2113, 0.4387);
    float period = p.period + endless * step(p.period, 0.0);
    vec2 cells = chart.coord / period;
    vec2 centred = smoothstep(vec2(0.0), vec2(0.5), abs(fract(cells) - 0.5));
    NoiseSum sum = noiseZero();
    int field = 0;
    do {
        vec2 stagger = vec2(float(field & 1), float(field >> 1u));
        vec2 weights = mix(1.0 - centred, centred, stagger) * inversesqrt(1.0 - 2.0 * centred * (1.0 - centred));
        NoiseChart cell = chart;
        cell.coord -= period * floor(cells + 0.5 * stagger);
        cell.shift += float(field) * fieldShift;
        sum = noiseAdd(sum, noiseSteer$(cell, p), weights.x * weights.y);
        field += 1;
    } while (field < 4);
    return sum;
}
#endif

// Sums the noise on the chart whose axes, in the space of surface.coord, are u and v.
NoiseSum noiseChart$(NoiseSurface surface, NoiseInputs p, vec3 u, vec3 v, vec3 metric, vec2 direction, vec2 shift, float number) {
    NoiseChart chart;
    chart.coord = vec2(dot(u, surface.coord), dot(v, surface.coord)) + p.warp.xy;
    chart.dx = vec2(dot(u, surface.dx), dot(v, surface.dx)) + p.warpDx.xy;
    chart.dy = vec2(dot(u, surface.dy), dot(v, surface.dy)) + p.warpDy.xy;
#ifdef ORIGIN_IN_SHADER
    chart.coord += vec2(dot(u, p.origin), dot(v, p.origin));
#endif
#ifdef DRIFT_IN_SHADER
    chart.coord -= p.drift.xy * p.clock.w;
#endif
#ifdef VERTEX_FOOTPRINT
    vec3 footprint = surface.footprint;
#else
    vec3 footprint = chart.dx.xxy * chart.dx.xyy + chart.dy.xxy * chart.dy.xyy;
#endif
    chart.footprint = (p.filterWidth * p.filterWidth) * footprint + vec3(p.warpVariance, 0.0, p.warpVariance);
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
