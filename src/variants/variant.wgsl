// Where a variant reads the tile: the same as variantShift.
fn noiseVariant$(variant: f32) -> vec3f {
    let bits = vec3u(STEPS) * u32(variant);
    return vec3f(bits >> vec3u(8u)) / 16777216.0;
}
