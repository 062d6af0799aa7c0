// Displaces the lookup by two other values. The footprint follows by their derivatives, and is blurred by the variance that
// filtering took from them.
NoiseInputs noiseWarp$(NoiseInputs inputs, NoiseSurface surface, float gain, vec2 values, vec2 variances, mat2x3 gradients) {
    NoiseInputs p = inputs;
    p.warp = gain * values;
    p.warpVariance = 0.5 * gain * gain * (variances.x + variances.y);
    p.warpDx = vec2(0.0);
    p.warpDy = vec2(0.0);
#unroll AXIS EXACT_AXES
    p.warpDx[{AXIS}] = gain * dot(gradients[{AXIS}], surface.positionDx);
    p.warpDy[{AXIS}] = gain * dot(gradients[{AXIS}], surface.positionDy);
#endunroll
#unroll AXIS DIFFERENCED_AXES
    p.warpDx[{AXIS}] = dFdx(p.warp[{AXIS}]);
    p.warpDy[{AXIS}] = dFdy(p.warp[{AXIS}]);
#endunroll
    return p;
}
