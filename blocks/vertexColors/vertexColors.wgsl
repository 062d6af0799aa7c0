#section declarations
#ifdef NOISE_INSTANCE_COLOR
attribute instanceColor: vec4f;
#endif

#section vertex
#ifndef NOISE_VERTEX_ALPHA
$color.a = 1.0;
#endif
#ifdef NOISE_INSTANCE_COLOR
$color *= vertexInputs.instanceColor;
#endif
