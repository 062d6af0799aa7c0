// All that a stack of layers does to a surface, but for its colour and normal. Each quantity x becomes keep * x + add.
struct NoiseCoat {
    // Of metalness, then roughness.
    highp vec2 keep;
    highp vec2 add;
    highp float keepEmission;
    highp vec3 addEmission;
    // The variance of slopes too fine to see.
    highp float slopes;
    // The share that no layer covers.
    highp float bare;
    // Above 0 the surface is gone.
    highp float cut;
};

// A global, since Babylon works out roughness in a function of its own.
NoiseCoat noiseCoat;

void noiseStartCoat() {
    noiseCoat = NoiseCoat(vec2(1.0), vec2(0.0), 1.0, vec3(0.0), 0.0, 1.0, 0.0);
}

vec2 noiseFinish(vec2 metalRough) {
    vec2 covered = noiseCoat.keep * metalRough + noiseCoat.add;
#ifdef ROUGHENS
    covered.y = noiseRoughen$(covered.y, noiseCoat.slopes, 1.0);
#endif
    return covered;
}

vec3 noiseEmission(vec3 emission) {
    return noiseCoat.keepEmission * emission + noiseCoat.addEmission;
}

vec3 noiseToLinear(vec3 color) {
    return pow(max(color, vec3(1e-9)), vec3(2.2));
}

vec3 noiseToGamma(vec3 color) {
    return pow(max(color, vec3(1e-9)), vec3(1.0 / 2.2));
}
