// What every noise shares. A symmetric 2 x 2 matrix is a vec3: (xx, xy, yy).

// The mesh under a pixel or a vertex.
struct NoiseSurface {
    // "uv": the island's undistorted coordinates. "projected": the rest position, scaled as in the world.
    vec3 coord;
    // "uv": the residual metric T T^t. "projected": the welded normal.
    vec3 shape;
    // One step of the sample grid: a pixel, or a unit of length in the vertex stage.
    vec3 dx;
    vec3 dy;
    vec3 positionDx;
    vec3 positionDy;
    // Carry a direction from object space to coord.
    vec3 axisU;
    vec3 axisV;
    // The deformation since the rest pose: see strain.ts.
    vec3 strainDiagonal;
    vec3 strainShear;
    // J J^t, where it is measured per vertex.
    vec3 footprint;
};

// The values on the blocks' ports, and the octave at hand.
struct NoiseInputs {
    float frequency;
    float octaves;
    float persistence;
    float lacunarity;
    float period;
    float stretch;
    vec2 along;
    vec3 direction;
    float filterWidth;
    vec4 clock;
    vec2 drift;
    // Displacement of the lookup, its two derivatives, and the variance that filtering took from it.
    vec2 warp;
    vec2 warpDx;
    vec2 warpDy;
    float warpVariance;
    // Squared world gradient from a gradient per step of the sample grid.
    vec3 gridMetric;
    float octave;
};

// A flat map of the surface, on which subbands are summed.
struct NoiseChart {
    vec2 coord;
    vec2 dx;
    vec2 dy;
    vec3 metric;
    // Covariance of the filter.
    vec3 footprint;
    vec2 direction;
    // How far a looping pattern drifts from one keyframe to the next.
    vec2 travel;
    // Makes charts that blend independent of each other, in tiles.
    vec2 shift;
};

struct NoiseSum {
    float value;
    // What filtering removed.
    float variance;
    // Per step of the sample grid.
    vec2 slope;
    float slopeVariance;
};

// Three nodes of a triangle grid. Squared weights that sum to 1 keep a Gaussian's histogram (Heitz and Neyret 2018).
struct NoiseTaps {
    vec2 first;
    vec2 second;
    vec2 third;
    vec3 weights;
};

NoiseSum noiseZero() {
    return NoiseSum(0.0, 0.0, vec2(0.0), 0.0);
}

// Adds a term that is independent of the sum.
NoiseSum noiseAdd(NoiseSum sum, NoiseSum term, float weight) {
    float power = weight * weight;
    return NoiseSum(sum.value + weight * term.value, sum.variance + power * term.variance, sum.slope + weight * term.slope, sum.slopeVariance + power * term.slopeVariance);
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
