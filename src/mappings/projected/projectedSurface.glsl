// coord is the rest position, scaled as in the world, and shape is the welded normal.
NoiseSurface noiseSurface$(NoiseSurface given, NoiseVertex point) {
    mat3 isometry = point.isometry;
    mat2x3 tangents = noiseTangents$(point.normal);
    NoiseSurface surface = given;
    surface.coord = isometry * point.position;
    surface.shape = normalize(cross(normalize(isometry * tangents[0]), normalize(isometry * tangents[1])));
    // The isometry is triangular: its diagonal, and its entries xy, xz and yz.
    surface.carryFirst = vec3(isometry[0].x, isometry[1].y, isometry[2].z);
    surface.carrySecond = vec3(isometry[1].x, isometry[2].x, isometry[2].y);
    return noiseUnitGrid$(surface, point.world, isometry, isometry, tangents);
}
