// The twin of shapePasses.glsl.

#section declarations
uniform u_ViewProjectionOfPass: mat4x4f;
uniform u_ViewOfPass: mat4x4f;

#section start
var worldPos = $worldPosition;
let vNormalW = normalize($worldNormal.xyz);
vertexOutputs.position = uniforms.u_ViewProjectionOfPass * worldPos;

#section shadowMapDeclarations
#include<shadowMapVertexExtraDeclaration>
#section shadowMap
#include<shadowMapVertexNormalBias>
vertexOutputs.position = uniforms.u_ViewProjectionOfPass * worldPos;
#include<shadowMapVertexMetric>

#section depthDeclarations
uniform depthValues: vec2f;
varying vDepthMetric: f32;
varying vViewPos: vec4f;
#section depth
vertexOutputs.vViewPos = uniforms.u_ViewOfPass * worldPos;
#ifdef USE_REVERSE_DEPTHBUFFER
vertexOutputs.vDepthMetric = (uniforms.depthValues.x - vertexOutputs.position.z) / uniforms.depthValues.y;
#else
vertexOutputs.vDepthMetric = (uniforms.depthValues.x + vertexOutputs.position.z) / uniforms.depthValues.y;
#endif

#section geometryDeclarations
varying vNormalV: vec3f;
varying vViewPos: vec4f;
varying vPositionW: vec3f;
#section geometry
vertexOutputs.vViewPos = uniforms.u_ViewOfPass * worldPos;
vertexOutputs.vPositionW = worldPos.xyz;
#ifdef NORMAL_WORLDSPACE
vertexOutputs.vNormalV = vNormalW;
#else
vertexOutputs.vNormalV = (uniforms.u_ViewOfPass * vec4f(vNormalW, 0.0)).xyz;
#endif

#section outlineDeclarations
uniform offset: f32;
#section outline
vertexOutputs.position = uniforms.u_ViewProjectionOfPass * vec4f(worldPos.xyz + vNormalW * uniforms.offset * length($world[0].xyz), 1.0);
#include<logDepthVertex>
