// Streaks. Subband weights saturate near 2:1, so the coordinates are stretched instead, which is exact.

// Reads the basis on a chart whose x runs along the streaks, squeezed by 1 / stretch, and whose unit is that of the basis's grid.
fn noiseStreaks$(chart: NoiseChart, p: NoiseInputs, along: vec2f, squeeze: f32) -> NoiseSum {
    let gain = p.frequency / GRID_CYCLES;
    let across = vec2f(-along.y, along.x);
    let first = along * (gain * squeeze);
    let second = across * gain;
    var tiles = chart;
    tiles.dx = vec2f(dot(first, chart.dx), dot(second, chart.dx));
    tiles.dy = vec2f(dot(first, chart.dy), dot(second, chart.dy));
    tiles.travel = vec2f(dot(first, chart.travel), dot(second, chart.travel));
#ifdef STEERED
    tiles.coord = vec2f(dot(first, chart.coord), dot(second, chart.coord));
    tiles.footprint = noiseTransform(chart.footprint, first, second);
    // The surface is squeezed along the same streaks, which leaves the residual as it was, but for less shear.
    let metric = noiseTransform(chart.metric, along, across);
    tiles.metric = vec3f(metric.x - metric.y * metric.y / metric.z * (1.0 - squeeze * squeeze), metric.y * squeeze, metric.z);
#else
    tiles.coord = gain * chart.coord;
    tiles.footprint = (gain * gain) * chart.footprint;
#endif
#ifdef PHASED
    // Far UVs, far places and long drifts, reduced on the CPU in double precision.
#if CHARTS > 1
    tiles.coord += PHASE_TABLE[i32(p.octave) * CHARTS + i32(chart.number)].xy;
#else
    tiles.coord += PHASE_TABLE[i32(p.octave)].xy;
#endif
#endif
    return noiseFlat$(tiles, p);
}

#ifdef STEERING_VARIES
// Turning coordinates from point to point would swirl them. So fixed streak fields stand on a lattice in the plane of
// log(stretch) (cos 2a, sin 2a), whose origin is isotropic, and the three nearest are blended.
fn noiseSteer$(chart: NoiseChart, p: NoiseInputs) -> NoiseSum {
    // A finer lattice would allow longer straight streaks, but chop up those that curve.
    const spacing = 0.7;
    // The lattice's triangles are equilateral, so its rows are sqrt(3) / 2 apart.
    const rowHeight = 0.8660254;
    // Each node's field reads the tile elsewhere.
    const columnShift = vec2f(0.2871, 0.6353);
    const rowShift = vec2f(0.7193, 0.1627);
    let direction = chart.direction.x * p.along + chart.direction.y * vec2f(-p.along.y, p.along.x);
    let doubled = vec2f(direction.x * direction.x - direction.y * direction.y, 2.0 * direction.x * direction.y);
    let strength = max(length(direction), 1e-6);
    let wanted = doubled * (log(max(p.stretch, 1.0)) / (spacing * strength * max(strength, 1.0)));
    var nodes = noiseTriangleGrid(vec2f(wanted.x - (0.5 / rowHeight) * wanted.y, wanted.y / rowHeight));
    var sum = noiseZero();
    var left = 3;
    loop {
        let node = vec2f(nodes.first.x + 0.5 * nodes.first.y, rowHeight * nodes.first.y);
        let radius = length(node);
        // Half of the node's angle. Straight across, the bisector vanishes.
        var along = vec2f(1.0, 0.0);
        if (nodes.first.y != 0.0) {
            along = normalize(vec2f(node.x + radius, node.y));
        } else if (node.x < 0.0) {
            along = vec2f(0.0, 1.0);
        }
        var field = chart;
        field.shift += fract(nodes.first.x * columnShift + nodes.first.y * rowShift);
        sum = noiseAdd(sum, noiseStreaks$(field, p, along, exp(-spacing * radius)), nodes.weights.x);
        nodes = NoiseTaps(nodes.second, nodes.third, nodes.first, nodes.weights.yzx);
        left -= 1;
        if (!(left > 0)) {
            break;
        }
    }
    return sum;
}
#else
fn noiseSteer$(chart: NoiseChart, p: NoiseInputs) -> NoiseSum {
    return noiseStreaks$(chart, p, p.along, 1.0 / max(p.stretch, 1.0));
}
#endif
