// Displaces the lookup by two or three other values. The footprint follows by their derivatives, and is blurred by the variance
// that filtering took from them.
fn noiseWarp$(inputs: NoiseInputs, surface: NoiseSurface, gain: f32, values: vec3f, variances: vec3f, gradients: mat3x3f) -> NoiseInputs {
    var p = inputs;
    p.warp = gain * values;
    p.warpVariance = gain * gain * (variances.x + variances.y + variances.z) / DIMENSIONS;
    p.warpDx = vec3f(0.0);
    p.warpDy = vec3f(0.0);
#unroll AXIS EXACT_AXES
    p.warpDx[{AXIS}] = gain * dot(gradients[{AXIS}], surface.positionDx);
    p.warpDy[{AXIS}] = gain * dot(gradients[{AXIS}], surface.positionDy);
#endunroll
#unroll AXIS DIFFERENCED_AXES
    p.warpDx[{AXIS}] = dpdx(p.warp[{AXIS}]);
    p.warpDy[{AXIS}] = dpdy(p.warp[{AXIS}]);
#endunroll
    return p;
}
