// coord is the rest position, scaled as in the world, and shape is the welded normal.
NoiseSurface noiseSurface$(NoiseSurface given, NoiseVertex point) {
    mat3 isometry = point.isometry;
    // Any vector that is never parallel to the normal gives a tangent.
    vec3 tangent = cross(point.normal, point.normal.yzx * vec3(1.0, -2.0, 3.0) + vec3(0.0, 0.0, 1e-3));
    mat2x3 tangents = mat2x3(tangent, cross(point.normal, tangent));
    NoiseSurface surface = given;
    surface.coord = isometry * point.position;
    surface.shape = normalize(cross(normalize(isometry * tangents[0]), normalize(isometry * tangents[1])));
    // The isometry is triangular: its diagonal, and its entries xy, xz and yz.
    surface.carryFirst = vec3(isometry[0].x, isometry[1].y, isometry[2].z);
    surface.carrySecond = vec3(isometry[1].x, isometry[2].x, isometry[2].y);
    return noiseUnitGrid$(surface, point.world, isometry, isometry, tangents);
}
