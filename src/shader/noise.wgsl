// What every noise shares. A symmetric 2 x 2 matrix is a vec3: (xx, xy, yy).

// The mesh under a pixel or a vertex.
struct NoiseSurface {
    // Where the point lies in the noise, and the surface's shape there. Each mapping's surface shader says what they are.
    coord: vec3f,
    shape: vec3f,
    // One step of the sample grid: a pixel, or a unit of length in the vertex stage.
    dx: vec3f,
    dy: vec3f,
    positionDx: vec3f,
    positionDy: vec3f,
    // Six numbers that carry a direction from object space to coord, in the mapping's own form.
    carryFirst: vec3f,
    carrySecond: vec3f,
    // The deformation since the rest pose: see strain.ts.
    strainDiagonal: vec3f,
    strainShear: vec3f,
    // J J^t, where it is measured per vertex.
    footprint: vec3f,
}

// What a mapping is told of a point at rest, in object space.
struct NoiseVertex {
    position: vec3f,
    normal: vec3f,
    uv: vec2f,
    // dP/du and dP/dv here, and their constant part over the UV island.
    tangents: mat2x3f,
    island: mat2x3f,
    world: mat4x4f,
    isometry: mat3x3f,
}

// The options' values, what is derived from them, and the octave at hand.
struct NoiseInputs {
#unroll OPTION PLAIN_INPUTS
    {OPTION}: f32,
#endunroll
    // The cosine and sine of the streaks' angle.
    along: vec2f,
    direction: vec3f,
    // See clock.glsl.
    clock: vec4f,
    drift: vec3f,
    axis: vec3f,
    // The point of the world that coord is measured from, where the CPU cannot allow for it.
    origin: vec3f,
    // Where this mesh or instance reads the tile.
    variant: vec3f,
    // Displacement of the lookup, its two derivatives, and the variance that filtering took from it.
    warp: vec3f,
    warpDx: vec3f,
    warpDy: vec3f,
    warpVariance: f32,
    // Squared world gradient from a gradient per step of the sample grid.
    gridMetric: vec3f,
    octave: f32,
}

// A flat map of the surface, on which a basis is read.
struct NoiseChart {
    coord: vec2f,
    dx: vec2f,
    dy: vec2f,
    metric: vec3f,
    // Covariance of the filter.
    footprint: vec3f,
    direction: vec2f,
    // How far a looping pattern drifts from one keyframe to the next.
    travel: vec2f,
    // Makes charts that blend independent of each other, in tiles.
    shift: vec2f,
    // Which of its mapping's charts this is.
    number: f32,
}

struct NoiseSum {
    value: f32,
    // What filtering removed.
    variance: f32,
    // Per step of the sample grid.
    slope: vec2f,
    slopeVariance: f32,
}

// A noise's outputs. The gradient is in world space.
struct NoiseResult {
    rampPosition: f32,
    value: f32,
    variance: f32,
    gradient: vec3f,
    slopeVariance: f32,
}

// Three nodes of a triangle grid. Squared weights that sum to 1 keep a Gaussian's histogram (Heitz and Neyret 2018).
struct NoiseTaps {
    first: vec2f,
    second: vec2f,
    third: vec2f,
    weights: vec3f,
}

// A keyframe and the next: how far the one has faded, their weights, and where each reads the tile.
struct NoiseKeyframes {
    age: f32,
    blend: vec2f,
    now: vec3f,
    next: vec3f,
}

fn noiseZero() -> NoiseSum {
    return NoiseSum(0.0, 0.0, vec2f(0.0), 0.0);
}

// Adds a term that is independent of the sum.
fn noiseAdd(sum: NoiseSum, term: NoiseSum, weight: f32) -> NoiseSum {
    let power = weight * weight;
    return NoiseSum(sum.value + weight * term.value, sum.variance + power * term.variance, sum.slope + weight * term.slope, sum.slopeVariance + power * term.slopeVariance);
}

fn noiseTurn(angle: f32) -> vec2f {
    return vec2f(cos(angle), sin(angle));
}

// L M L^t, for the matrix L with these rows.
fn noiseTransform(m: vec3f, first: vec2f, second: vec2f) -> vec3f {
    let a = m.xy * first.x + m.yz * first.y;
    return vec3f(dot(a, first), dot(a, second), dot(m.xy * second.x + m.yz * second.y, second));
}

// d^t M d for four directions 45 degrees apart. turn is the cosine and sine of twice the first one's angle.
fn noiseAlong(m: vec3f, turn: vec2f) -> vec4f {
    let mean = 0.5 * (m.x + m.z);
    let lean = 0.5 * (m.x - m.z);
    let first = lean * turn.x + m.y * turn.y;
    let second = m.y * turn.x - lean * turn.y;
    return vec4f(mean + first, mean + second, mean - first, mean - second);
}

// The metric of two gradients at rest, once the surface is deformed.
fn noiseStrain(u: vec3f, v: vec3f, diagonal: vec3f, shear: vec3f) -> vec3f {
    let strain = mat3x3f(diagonal.x, shear.x, shear.y, shear.x, diagonal.y, shear.z, shear.y, shear.z, diagonal.z);
    return vec3f(dot(u, strain * u), dot(u, strain * v), dot(v, strain * v));
}

// The gradients of the sample grid's two coordinates over the surface (Mikkelsen 2020).
fn noiseDuals(dx: vec3f, dy: vec3f) -> mat2x3f {
    // Scaled first, since the fourth power of a pixel's size can leave the range of a float.
    let gain = inverseSqrt(max(dot(dx, dx) + dot(dy, dy), 1e-30));
    var normal = cross(dx * gain, dy * gain);
    normal *= gain / max(dot(normal, normal), 1e-14);
    return mat2x3f(cross(dy * gain, normal), cross(normal, dx * gain));
}

fn noiseGram(pair: mat2x3f) -> vec3f {
    return vec3f(dot(pair[0], pair[0]), dot(pair[0], pair[1]), dot(pair[1], pair[1]));
}

// The same as hash.ts, on four pairs at once.
fn noiseHash(x: vec4i, y: vec4i) -> vec4u {
    var h = (vec4u(x) * 0x9e3779b1u) ^ (vec4u(y) * 0x85ebca77u + 0x68e31da4u);
    h = (h ^ (h >> vec4u(16u))) * 0x7feb352du;
    h = (h ^ (h >> vec4u(15u))) * 0x846ca68bu;
    return h ^ (h >> vec4u(16u));
}

fn noiseRandomShift(bits: u32) -> vec2f {
    return vec2f(f32(bits & 0xffffu), f32(bits >> 16u)) / 65536.0;
}

// The grid's triangles are the halves of unit squares, cut along x + y = 1.
fn noiseTriangleGrid(at: vec2f) -> NoiseTaps {
    let cell = floor(at);
    let inside = at - cell;
    let upper = step(1.0, inside.x + inside.y);
    let weights = vec3f(abs(1.0 - inside.x - inside.y), mix(inside, 1.0 - inside.yx, upper));
    return NoiseTaps(cell + upper, cell + vec2f(1.0, 0.0), cell + vec2f(0.0, 1.0), normalize(weights));
}
