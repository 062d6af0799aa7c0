// coord is the rest position, scaled as in the world. The surface's shape plays no part.
fn noiseSurface$(given: NoiseSurface, point: NoiseVertex) -> NoiseSurface {
    var surface = given;
    surface.coord = point.isometry * point.position;
    return noiseUnitGrid$(surface, point.world, point.isometry, point.isometry, noiseTangents$(point.normal));
}
