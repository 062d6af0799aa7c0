// Coordinates that are used as they are: wired ones, or those of a procedural texture or post-process.
NoiseSurface noiseWiredSurface$(vec3 coord) {
    NoiseSurface surface;
    surface.coord = coord;
    surface.shape = vec3(1.0, 0.0, 1.0);
    surface.carryFirst = vec3(1.0, 0.0, 0.0);
    surface.carrySecond = vec3(0.0, 1.0, 0.0);
#ifdef VERTEX
    surface.dx = vec3(1.0, 0.0, 0.0);
    surface.dy = vec3(0.0, 1.0, 0.0);
#else
    surface.dx = dFdx(coord);
    surface.dy = dFdy(coord);
#endif
    surface.positionDx = surface.dx;
    surface.positionDy = surface.dy;
    return surface;
}
