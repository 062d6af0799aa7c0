#section declarations
#ifdef NOISE_INSTANCE_COLOR
attribute vec4 instanceColor;
#endif

#section vertex
#ifndef NOISE_VERTEX_ALPHA
$color.a = 1.0;
#endif
#ifdef NOISE_INSTANCE_COLOR
$color *= instanceColor;
#endif
