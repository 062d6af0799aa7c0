// Where a variant reads the tile: the same as variantShift.
vec3 noiseVariant$(float variant) {
    uvec3 bits = uvec3(STEPS) * uint(variant);
    return vec3(bits >> uvec3(8u)) / 16777216.0;
}
