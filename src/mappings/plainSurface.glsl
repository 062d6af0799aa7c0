// Coordinates that are used as they are: wired ones, or those of a procedural texture or post-process.
NoiseSurface noisePlainSurface$(vec2 coord) {
    NoiseSurface surface;
    surface.coord = vec3(coord, 0.0);
    surface.shape = vec3(1.0, 0.0, 1.0);
    surface.axisU = vec3(1.0, 0.0, 0.0);
    surface.axisV = vec3(0.0, 1.0, 0.0);
#ifdef VERTEX
    surface.dx = surface.axisU;
    surface.dy = surface.axisV;
#else
    surface.dx = dFdx(surface.coord);
    surface.dy = dFdy(surface.coord);
#endif
    surface.positionDx = surface.dx;
    surface.positionDy = surface.dy;
    return surface;
}
