// Displaces the lookup by two other values. The footprint follows by their derivatives, and is blurred by the variance that
// filtering took from them.
fn noiseWarp$(inputs: NoiseInputs, surface: NoiseSurface, gain: f32, values: vec2f, variances: vec2f, gradients: mat2x3f) -> NoiseInputs {
    var p = inputs;
    p.warp = gain * values;
    p.warpVariance = 0.5 * gain * gain * (variances.x + variances.y);
    p.warpDx = vec2f(0.0);
    p.warpDy = vec2f(0.0);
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
