// The twin of sceneSettings.glsl. WebGPU's points have no size.

#section vertexDeclarations
#include<clipPlaneVertexDeclaration>
#ifdef PREPASS_LOCAL_POSITION
varying vPosition: vec3f;
#endif
#ifdef NOISE_VELOCITY
uniform u_ViewProjectionNow: mat4x4f;
uniform noisePreviousViewProjection: mat4x4f;
uniform noisePreviousWorld: mat4x4f;
varying vCurrentPosition: vec4f;
varying vPreviousPosition: vec4f;
#ifdef INSTANCES
attribute previousWorld0: vec4f;
attribute previousWorld1: vec4f;
attribute previousWorld2: vec4f;
attribute previousWorld3: vec4f;
#endif
#endif

#section vertex
#include<clipPlaneVertex>(worldPos,$worldPosition)
#ifdef PREPASS_LOCAL_POSITION
vertexOutputs.vPosition = $position;
#endif
#ifdef NOISE_VELOCITY
var noiseWorldBefore = uniforms.noisePreviousWorld;
#ifdef INSTANCES
noiseWorldBefore = mat4x4f(vertexInputs.previousWorld0, vertexInputs.previousWorld1, vertexInputs.previousWorld2, vertexInputs.previousWorld3);
#ifdef THIN_INSTANCES
noiseWorldBefore = uniforms.noisePreviousWorld * noiseWorldBefore;
#endif
#endif
vertexOutputs.vCurrentPosition = uniforms.u_ViewProjectionNow * $world * vec4f($position, 1.0);
vertexOutputs.vPreviousPosition = uniforms.noisePreviousViewProjection * noiseWorldBefore * vec4f($position, 1.0);
#endif

#section fragmentDeclarations
#include<clipPlaneFragmentDeclaration>
#include<oitDeclaration>
uniform noiseFade: vec3f;
#ifdef NOISE_PREPASS
uniform u_ViewNow: mat4x4f;
uniform noiseDepthRange: vec2f;
#ifdef PREPASS_LOCAL_POSITION
varying vPosition: vec3f;
#endif
#ifdef NOISE_VELOCITY
varying vCurrentPosition: vec4f;
varying vPreviousPosition: vec4f;
#endif
#endif

#section fragmentStart
#include<clipPlaneFragment>

#section fragment
{
    var finalColor = fragmentOutputsColor;
    var fade = uniforms.noiseFade.x * $opacity;
    #ifdef NOISE_ALPHA_TEST
    if (finalColor.a * fade < uniforms.noiseFade.z) { discard; }
    #endif
    #ifdef NOISE_CUTOUT
    finalColor.a = 1.0;
    fade = 1.0;
    #endif
    #ifdef NOISE_SHINE_OVER_ALPHA
    var shine = 0.0;
    #if defined(REFLECTION) && defined(RADIANCEOVERALPHA)
    shine += getLuminance(finalRadianceScaled);
    #endif
    #if defined(SPECULARTERM) && defined(SPECULAROVERALPHA)
    shine += getLuminance(finalSpecularScaled);
    #endif
    fade = saturate(fade + shine * shine);
    #endif
    #ifdef NOISE_TO_LINEAR
    finalColor = toLinearSpaceVec4(finalColor);
    #endif
    fade *= uniforms.noiseFade.y;
    #ifdef NOISE_PREMULTIPLIED
    finalColor *= fade;
    #else
    finalColor.a *= fade;
    #endif
    #if !defined(PREPASS) && !defined(ORDER_INDEPENDENT_TRANSPARENCY)
    fragmentOutputs.color = finalColor;
    #endif

    #ifdef NOISE_PREPASS
    let vPositionW = $worldPosition.xyz;
    let vViewPos = (uniforms.u_ViewNow * vec4f(vPositionW, 1.0)).xyz;
    let vNormViewDepth = (vViewPos.z - uniforms.noiseDepthRange.x) / (uniforms.noiseDepthRange.y - uniforms.noiseDepthRange.x);
    #ifndef PBR
    let normalW = normalize($worldNormal.xyz);
    let surfaceAlbedo = finalColor.rgb;
    let finalDiffuse = finalColor.rgb;
    #endif
    #include<pbrBlockPrePass>(ALPHATESTVALUE,uniforms.noiseFade.z,scene.view,uniforms.u_ViewNow,fragmentInputs.vPositionW,vPositionW,fragmentInputs.vViewPos,vViewPos,fragmentInputs.vNormViewDepth,vNormViewDepth)
    #endif

    #include<oitFragment>
    #ifdef ORDER_INDEPENDENT_TRANSPARENCY
    if (fragDepth == nearestDepth) {
        let front = fragmentOutputs.frontColor.rgb + finalColor.rgb * finalColor.a * alphaMultiplier;
        fragmentOutputs.frontColor = vec4f(front, 1.0 - alphaMultiplier * (1.0 - finalColor.a));
    } else {
        fragmentOutputs.backColor += finalColor;
    }
    #endif
}
