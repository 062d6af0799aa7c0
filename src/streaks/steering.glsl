// Streaks. Subband weights saturate near 2:1, so the coordinates are stretched instead, which is exact.

// Reads the basis on a chart whose x runs along the streaks, squeezed by 1 / stretch, and whose unit is that of the basis's grid.
NoiseSum noiseStreaks$(NoiseChart chart, NoiseInputs p, vec2 along, float squeeze) {
    float gain = p.frequency / GRID_CYCLES;
    vec2 across = vec2(-along.y, along.x);
    vec2 first = along * (gain * squeeze);
    vec2 second = across * gain;
    NoiseChart tiles = chart;
    tiles.dx = vec2(dot(first, chart.dx), dot(second, chart.dx));
    tiles.dy = vec2(dot(first, chart.dy), dot(second, chart.dy));
    tiles.travel = vec2(dot(first, chart.travel), dot(second, chart.travel));
#ifdef STEERED
    tiles.coord = vec2(dot(first, chart.coord), dot(second, chart.coord));
    tiles.footprint = noiseTransform(chart.footprint, first, second);
    // The surface is squeezed along the same streaks, which leaves the residual as it was, but for less shear.
    vec3 metric = noiseTransform(chart.metric, along, across);
    tiles.metric = vec3(metric.x - metric.y * metric.y / metric.z * (1.0 - squeeze * squeeze), metric.y * squeeze, metric.z);
#else
    tiles.coord = gain * chart.coord;
    tiles.footprint = (gain * gain) * chart.footprint;
#endif
#ifdef PHASED
    // Far UVs, far places and long drifts, reduced on the CPU in double precision.
#if CHARTS > 1
    tiles.coord += PHASE_TABLE[int(p.octave) * CHARTS + int(chart.number)].xy;
#else
    tiles.coord += PHASE_TABLE[int(p.octave)].xy;
#endif
#endif
    return noiseFlat$(tiles, p);
}

#ifdef STEERING_VARIES
// Turning coordinates from point to point would swirl them. So fixed streak fields stand on a lattice in the plane of
// log(stretch) (cos 2a, sin 2a), whose origin is isotropic, and the three nearest are blended.
NoiseSum noiseSteer$(NoiseChart chart, NoiseInputs p) {
    // A finer lattice would allow longer straight streaks, but chop up those that curve.
    const float spacing = 0.7;
    // The lattice's triangles are equilateral, so its rows are sqrt(3) / 2 apart.
    const float rowHeight = 0.8660254;
    // Each node's field reads the tile elsewhere.
    const vec2 columnShift = vec2(0.2871, 0.6353);
    const vec2 rowShift = vec2(0.7193, 0.1627);
    vec2 direction = chart.direction.x * p.along + chart.direction.y * vec2(-p.along.y, p.along.x);
    vec2 doubled = vec2(direction.x * direction.x - direction.y * direction.y, 2.0 * direction.x * direction.y);
    float strength = max(length(direction), 1e-6);
    vec2 wanted = doubled * (log(max(p.stretch, 1.0)) / (spacing * strength * max(strength, 1.0)));
    NoiseTaps nodes = noiseTriangleGrid(vec2(wanted.x - (0.5 / rowHeight) * wanted.y, wanted.y / rowHeight));
    NoiseSum sum = noiseZero();
    int left = 3;
    do {
        vec2 node = vec2(nodes.first.x + 0.5 * nodes.first.y, rowHeight * nodes.first.y);
        float radius = length(node);
        // Half of the node's angle. Straight across, the bisector vanishes.
        vec2 along = vec2(1.0, 0.0);
        if (nodes.first.y != 0.0) {
            along = normalize(vec2(node.x + radius, node.y));
        } else if (node.x < 0.0) {
            along = vec2(0.0, 1.0);
        }
        NoiseChart field = chart;
        field.shift += fract(nodes.first.x * columnShift + nodes.first.y * rowShift);
        sum = noiseAdd(sum, noiseStreaks$(field, p, along, exp(-spacing * radius)), nodes.weights.x);
        nodes = NoiseTaps(nodes.second, nodes.third, nodes.first, nodes.weights.yzx);
        left -= 1;
    } while (left > 0);
    return sum;
}
#else
NoiseSum noiseSteer$(NoiseChart chart, NoiseInputs p) {
    return noiseStreaks$(chart, p, p.along, 1.0 / max(p.stretch, 1.0));
}
#endif
