// Coordinates that are used as they are: wired ones, or those of a procedural texture or post-process.
fn noiseWiredSurface$(coord: vec3f) -> NoiseSurface {
    var surface: NoiseSurface;
    surface.coord = coord;
    surface.shape = vec3f(1.0, 0.0, 1.0);
    surface.carryFirst = vec3f(1.0, 0.0, 0.0);
    surface.carrySecond = vec3f(0.0, 1.0, 0.0);
#ifdef VERTEX
    surface.dx = vec3f(1.0, 0.0, 0.0);
    surface.dy = vec3f(0.0, 1.0, 0.0);
#else
    surface.dx = dpdx(coord);
    surface.dy = dpdy(coord);
#endif
    surface.positionDx = surface.dx;
    surface.positionDy = surface.dy;
    return surface;
}
