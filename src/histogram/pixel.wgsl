// The WGSL twin of pixel.glsl, which has the comments.

var<private> noiseNear$: vec4f;
var<private> noiseFar$: f32;
var<private> noiseFirstShare$: f32;

fn noisePixel$(result: NoiseResult) -> mat4x4f {
    let others = result.variance - noiseFirstShare$ * noiseFirstShare$ * noiseNear$.w;
    let far = max(noiseFar$, smoothstep(FAR_VARIANCE, 1.0, others));
    return mat4x4f(vec4f(result.value, result.variance, far, noiseFirstShare$), noiseNear$, vec4f(0.0), vec4f(0.0));
}
