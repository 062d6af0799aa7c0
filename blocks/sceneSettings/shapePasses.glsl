// How the vertex shader ends in each of Babylon's passes that draw a shape alone: it writes what that pass's fragment shader reads.

#section declarations
uniform mat4 u_ViewProjectionOfPass;
uniform mat4 u_ViewOfPass;

#section start
vec4 worldPos = $worldPosition;
vec3 vNormalW = normalize($worldNormal.xyz);
gl_Position = u_ViewProjectionOfPass * worldPos;

#section shadowMapDeclarations
#include<shadowMapVertexExtraDeclaration>
#section shadowMap
#include<shadowMapVertexNormalBias>
gl_Position = u_ViewProjectionOfPass * worldPos;
#include<shadowMapVertexMetric>

#section depthDeclarations
uniform vec2 depthValues;
varying float vDepthMetric;
varying vec4 vViewPos;
#section depth
vViewPos = u_ViewOfPass * worldPos;
#ifdef USE_REVERSE_DEPTHBUFFER
vDepthMetric = (depthValues.x - gl_Position.z) / depthValues.y;
#else
vDepthMetric = (depthValues.x + gl_Position.z) / depthValues.y;
#endif

#section geometryDeclarations
varying vec3 vNormalV;
varying vec4 vViewPos;
varying vec3 vPositionW;
#section geometry
vViewPos = u_ViewOfPass * worldPos;
vPositionW = worldPos.xyz;
#ifdef NORMAL_WORLDSPACE
vNormalV = vNormalW;
#else
vNormalV = (u_ViewOfPass * vec4(vNormalW, 0.0)).xyz;
#endif

#section outlineDeclarations
uniform float offset;
#section outline
gl_Position = u_ViewProjectionOfPass * vec4(worldPos.xyz + vNormalW * offset * length($world[0].xyz), 1.0);
#include<logDepthVertex>
