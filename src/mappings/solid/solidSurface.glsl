// coord is the rest position, scaled as in the world. The surface's shape plays no part.
NoiseSurface noiseSurface$(NoiseSurface given, NoiseVertex point) {
    NoiseSurface surface = given;
    surface.coord = point.isometry * point.position;
    return noiseUnitGrid$(surface, point.world, point.isometry, point.isometry, noiseTangents$(point.normal));
}
