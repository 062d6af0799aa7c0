// What every noise shares. A symmetric 2 x 2 matrix is a vec3: (xx, xy, yy).

// Phones give 16 bits to an int unless told otherwise, and some to a struct's member unless it says highp itself.
precision highp int;

// The mesh under a pixel or a vertex.
struct NoiseSurface {
    // Where the point lies in the noise, and the surface's shape there. Each mapping's surface shader says what they are.
    highp vec3 coord;
    highp vec3 shape;
    // One step of the sample grid: a pixel, or a unit of length in the vertex stage.
    highp vec3 dx;
    highp vec3 dy;
    highp vec3 positionDx;
    highp vec3 positionDy;
    // Six numbers that carry a direction from object space to coord, in the mapping's own form.
    highp vec3 carryFirst;
    highp vec3 carrySecond;
    // The deformation since the rest pose: see strain.ts.
    highp vec3 strainDiagonal;
    highp vec3 strainShear;
    // J J^t, where it is measured per vertex.
    highp vec3 footprint;
};

// What a mapping is told of a point at rest, in object space.
struct NoiseVertex {
    highp vec3 position;
    highp vec3 normal;
    highp vec2 uv;
    // dP/du and dP/dv here, and their constant part over the UV island.
    highp mat2x3 tangents;
    highp mat2x3 island;
    highp mat4 world;
    highp mat3 isometry;
};

// The options' values, what is derived from them, and the octave at hand.
struct NoiseInputs {
#unroll OPTION PLAIN_INPUTS
    highp float {OPTION};
#endunroll
    // The cosine and sine of the streaks' angle.
    highp vec2 along;
    highp vec3 direction;
    // See clock.glsl.
    highp vec4 clock;
    highp vec3 drift;
    highp vec3 axis;
    // The point of the world that coord is measured from, where the CPU cannot allow for it.
    highp vec3 origin;
    // Where this mesh or instance reads the tile.
    highp vec3 variant;
    // Displacement of the lookup, its two derivatives, and the variance that filtering took from it.
    highp vec3 warp;
    highp vec3 warpDx;
    highp vec3 warpDy;
    highp float warpVariance;
    // Squared world gradient from a gradient per step of the sample grid.
    highp vec3 gridMetric;
    highp float octave;
};

// A flat map of the surface, on which a basis is read.
struct NoiseChart {
    highp vec2 coord;
    highp vec2 dx;
    highp vec2 dy;
    highp vec3 metric;
    // Covariance of the filter.
    highp vec3 footprint;
    highp vec2 direction;
    // How far a looping pattern drifts from one keyframe to the next.
    highp vec2 travel;
    // Makes charts that blend independent of each other, in tiles.
    highp vec2 shift;
    // Which of its mapping's charts this is.
    highp float number;
};

struct NoiseSum {
    highp float value;
    // What filtering removed.
    highp float variance;
    // Per step of the sample grid.
    highp vec2 slope;
    highp float slopeVariance;
};

// A noise's outputs. The gradient is in world space.
struct NoiseResult {
    highp float rampPosition;
    highp float value;
    highp float variance;
    highp vec3 gradient;
    highp float slopeVariance;
};

// Three nodes of a triangle grid. Squared weights that sum to 1 keep a Gaussian's histogram (Heitz and Neyret 2018).
struct NoiseTaps {
    highp vec2 first;
    highp vec2 second;
    highp vec2 third;
    highp vec3 weights;
};

// A keyframe and the next: how far the one has faded, their weights, and where each reads the tile.
struct NoiseKeyframes {
    highp float age;
    highp vec2 blend;
    highp vec3 now;
    highp vec3 next;
};

NoiseSum noiseZero() {
    return NoiseSum(0.0, 0.0, vec2(0.0), 0.0);
}

// Adds a term that is independent of the sum.
NoiseSum noiseAdd(NoiseSum sum, NoiseSum term, float weight) {
    float power = weight * weight;
    return NoiseSum(sum.value + weight * term.value, sum.variance + power * term.variance, sum.slope + weight * term.slope, sum.slopeVariance + power * term.slopeVariance);
}

vec2 noiseTurn(float angle) {
    return vec2(cos(angle), sin(angle));
}

// L M L^t, for the matrix L with these rows.
vec3 noiseTransform(vec3 m, vec2 first, vec2 second) {
    vec2 a = m.xy * first.x + m.yz * first.y;
    return vec3(dot(a, first), dot(a, second), dot(m.xy * second.x + m.yz * second.y, second));
}

// d^t M d for four directions 45 degrees apart. turn is the cosine and sine of twice the first one's angle.
vec4 noiseAlong(vec3 m, vec2 turn) {
    float mean = 0.5 * (m.x + m.z);
    float lean = 0.5 * (m.x - m.z);
    float first = lean * turn.x + m.y * turn.y;
    float second = m.y * turn.x - lean * turn.y;
    return vec4(mean + first, mean + second, mean - first, mean - second);
}

// The metric of two gradients at rest, once the surface is deformed.
vec3 noiseStrain(vec3 u, vec3 v, vec3 diagonal, vec3 shear) {
    mat3 strain = mat3(diagonal.x, shear.x, shear.y, shear.x, diagonal.y, shear.z, shear.y, shear.z, diagonal.z);
    return vec3(dot(u, strain * u), dot(u, strain * v), dot(v, strain * v));
}

// The gradients of the sample grid's two coordinates over the surface (Mikkelsen 2020).
mat2x3 noiseDuals(vec3 dx, vec3 dy) {
    // Scaled first, since the fourth power of a pixel's size can leave the range of a float.
    float gain = inversesqrt(max(dot(dx, dx) + dot(dy, dy), 1e-30));
    vec3 normal = cross(dx * gain, dy * gain);
    normal *= gain / max(dot(normal, normal), 1e-14);
    return mat2x3(cross(dy * gain, normal), cross(normal, dx * gain));
}

vec3 noiseGram(mat2x3 pair) {
    return vec3(dot(pair[0], pair[0]), dot(pair[0], pair[1]), dot(pair[1], pair[1]));
}

// The same as hash.ts, on four pairs at once.
uvec4 noiseHash(ivec4 x, ivec4 y) {
    uvec4 h = (uvec4(x) * 0x9e3779b1u) ^ (uvec4(y) * 0x85ebca77u + 0x68e31da4u);
    h = (h ^ (h >> uvec4(16u))) * 0x7feb352du;
    h = (h ^ (h >> uvec4(15u))) * 0x846ca68bu;
    return h ^ (h >> uvec4(16u));
}

vec2 noiseRandomShift(uint bits) {
    return vec2(float(bits & 0xffffu), float(bits >> 16u)) / 65536.0;
}

// The grid's triangles are the halves of unit squares, cut along x + y = 1.
NoiseTaps noiseTriangleGrid(vec2 at) {
    vec2 cell = floor(at);
    vec2 inside = at - cell;
    float upper = step(1.0, inside.x + inside.y);
    vec3 weights = vec3(abs(1.0 - inside.x - inside.y), mix(inside, 1.0 - inside.yx, upper));
    return NoiseTaps(cell + upper, cell + vec2(1.0, 0.0), cell + vec2(0.0, 1.0), normalize(weights));
}
