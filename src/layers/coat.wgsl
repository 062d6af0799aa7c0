// All that a stack of layers does to a surface, but for its colour and normal. Each quantity x becomes keep * x + add.
struct NoiseCoat {
    // Of metalness, then roughness.
    keep: vec2f,
    add: vec2f,
    keepEmission: f32,
    addEmission: vec3f,
    // The variance of slopes too fine to see.
    slopes: f32,
    // The share that no layer covers.
    bare: f32,
    // Above 0 the surface is gone.
    cut: f32,
};

// A global, since Babylon works out roughness in a function of its own.
var<private> noiseCoat: NoiseCoat;

fn noiseStartCoat() {
    noiseCoat = NoiseCoat(vec2f(1.0), vec2f(0.0), 1.0, vec3f(0.0), 0.0, 1.0, 0.0);
}

fn noiseFinish(metalRough: vec2f) -> vec2f {
    var covered = noiseCoat.keep * metalRough + noiseCoat.add;
#ifdef ROUGHENS
    covered.y = noiseRoughen$(covered.y, noiseCoat.slopes, 1.0);
#endif
    return covered;
}

fn noiseEmission(emission: vec3f) -> vec3f {
    return noiseCoat.keepEmission * emission + noiseCoat.addEmission;
}

fn noiseToLinear(color: vec3f) -> vec3f {
    return pow(max(color, vec3f(1e-9)), vec3f(2.2));
}

fn noiseToGamma(color: vec3f) -> vec3f {
    return pow(max(color, vec3f(1e-9)), vec3f(1.0 / 2.2));
}
