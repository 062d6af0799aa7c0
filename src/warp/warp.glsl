// Displaces the lookup by two or three other values. The footprint follows by their derivatives, and is blurred by the variance
// that filtering took from them.
NoiseInputs noiseWarp$(NoiseInputs inputs, NoiseSurface surface, float gain, vec3 values, vec3 variances, mat3 gradients) {
    NoiseInputs p = inputs;
    p.warp = gain * values;
    p.warpVariance = gain * gain * (variances.x + variances.y + variances.z) / DIMENSIONS;
    p.warpDx = vec3(0.0);
    p.warpDy = vec3(0.0);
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
