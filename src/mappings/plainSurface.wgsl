// Coordinates that are used as they are: wired ones, or those of a procedural texture or post-process.
fn noisePlainSurface$(coord: vec2f) -> NoiseSurface {
    var surface: NoiseSurface;
    surface.coord = vec3f(coord, 0.0);
    surface.shape = vec3f(1.0, 0.0, 1.0);
    surface.axisU = vec3f(1.0, 0.0, 0.0);
    surface.axisV = vec3f(0.0, 1.0, 0.0);
#ifdef VERTEX
    surface.dx = surface.axisU;
    surface.dy = surface.axisV;
#else
    surface.dx = dpdx(surface.coord);
    surface.dy = dpdy(surface.coord);
#endif
    surface.positionDx = surface.dx;
    surface.positionDy = surface.dy;
    return surface;
}
