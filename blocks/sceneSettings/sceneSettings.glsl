// What PBRMaterial's shaders do around the surface, by Babylon's own includes where it has them.

#section vertexDeclarations
#include<clipPlaneVertexDeclaration>
#ifdef POINTSIZE
uniform float pointSize;
#endif
#ifdef PREPASS_LOCAL_POSITION
varying vec3 vPosition;
#endif
#ifdef NOISE_VELOCITY
uniform mat4 u_ViewProjectionNow;
uniform mat4 noisePreviousViewProjection;
uniform mat4 noisePreviousWorld;
varying vec4 vCurrentPosition;
varying vec4 vPreviousPosition;
#ifdef INSTANCES
attribute vec4 previousWorld0;
attribute vec4 previousWorld1;
attribute vec4 previousWorld2;
attribute vec4 previousWorld3;
#endif
#endif

#section vertex
#include<clipPlaneVertex>(worldPos,$worldPosition)
#ifdef POINTSIZE
gl_PointSize = pointSize;
#endif
#ifdef PREPASS_LOCAL_POSITION
vPosition = $position;
#endif
#ifdef NOISE_VELOCITY
mat4 noiseWorldBefore = noisePreviousWorld;
#ifdef INSTANCES
noiseWorldBefore = mat4(previousWorld0, previousWorld1, previousWorld2, previousWorld3);
#ifdef THIN_INSTANCES
noiseWorldBefore = noisePreviousWorld * noiseWorldBefore;
#endif
#endif
vCurrentPosition = u_ViewProjectionNow * $world * vec4($position, 1.0);
vPreviousPosition = noisePreviousViewProjection * noiseWorldBefore * vec4($position, 1.0);
#endif

#section fragmentDeclarations
#include<clipPlaneFragmentDeclaration>
#include<oitDeclaration>
// The material's alpha, the mesh's visibility, and the alpha below which a pixel is cut out.
uniform vec3 noiseFade;
#ifdef NOISE_PREPASS
uniform mat4 u_ViewNow;
uniform vec2 noiseDepthRange;
#ifdef PREPASS_LOCAL_POSITION
varying vec3 vPosition;
#endif
#ifdef NOISE_VELOCITY
varying vec4 vCurrentPosition;
varying vec4 vPreviousPosition;
#endif
#endif

#section fragmentStart
#include<clipPlaneFragment>

#section fragment
{
    vec4 finalColor = gl_FragColor;
    float fade = noiseFade.x * $opacity;
    #ifdef NOISE_ALPHA_TEST
    if (finalColor.a * fade < noiseFade.z) discard;
    #endif
    #ifdef NOISE_CUTOUT
    finalColor.a = 1.0;
    fade = 1.0;
    #endif
    #ifdef NOISE_SHINE_OVER_ALPHA
    // Reflections stay on a surface that is see-through, as on glass.
    float shine = 0.0;
    #if defined(REFLECTION) && defined(RADIANCEOVERALPHA)
    shine += getLuminance(finalRadianceScaled);
    #endif
    #if defined(SPECULARTERM) && defined(SPECULAROVERALPHA)
    shine += getLuminance(finalSpecularScaled);
    #endif
    fade = saturate(fade + shine * shine);
    #endif
    #ifdef NOISE_TO_LINEAR
    finalColor.rgb = toLinearSpace(finalColor.rgb);
    #endif
    fade *= noiseFade.y;
    finalColor.a *= fade;
    #ifdef NOISE_PREMULTIPLIED
    finalColor.rgb *= fade;
    #endif
    gl_FragColor = finalColor;

    #ifdef NOISE_PREPASS
    vec3 vPositionW = $worldPosition.xyz;
    vec3 vViewPos = (u_ViewNow * vec4(vPositionW, 1.0)).xyz;
    float vNormViewDepth = (vViewPos.z - noiseDepthRange.x) / (noiseDepthRange.y - noiseDepthRange.x);
    #ifndef PBR
    vec3 normalW = normalize($worldNormal.xyz);
    vec3 surfaceAlbedo = finalColor.rgb;
    vec3 finalDiffuse = finalColor.rgb;
    #endif
    #include<pbrBlockPrePass>(ALPHATESTVALUE,noiseFade.z,\bview\b,u_ViewNow)
    #endif

    #include<oitFragment>
    #ifdef ORDER_INDEPENDENT_TRANSPARENCY
    if (fragDepth == nearestDepth) {
        frontColor.rgb += finalColor.rgb * finalColor.a * alphaMultiplier;
        frontColor.a = 1.0 - alphaMultiplier * (1.0 - finalColor.a);
    } else {
        backColor += finalColor;
    }
    #endif
}
