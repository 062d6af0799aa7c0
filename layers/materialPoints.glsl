// What layers add to Babylon's shaders, one section for each point of layerCode.ts.

#ifdef AT_VERTEX_DEFINITIONS
#ifdef OWN_COLOR_ATTRIBUTE
attribute vec4 color;
#endif
#ifdef VARIANT_BUFFER
attribute float noiseVariant;
#endif

#elif AT_VERTEX_INPUTS
// Babylon's finalWorld has the bones in it.
#ifdef INSTANCES
    mat4 noise_placed = mat4(world0, world1, world2, world3);
#ifdef THIN_INSTANCES
    noise_placed = world * noise_placed;
#endif
#else
    mat4 noise_placed = world;
#endif
#ifdef VARIES
    float noise_copy = VARIANT_UNIFORM.x;
#ifdef INSTANCES
#ifdef VARIANT_BUFFER
    noise_copy = noiseVariant;
#else
    noise_copy += float(gl_InstanceID);
#endif
#endif
#endif
#ifdef READS_COLORS
    v_noise_color = vec4(1.0);
#ifdef MESH_HAS_COLORS
    v_noise_color = color;
#endif
#ifdef INSTANCES
#ifdef INSTANCESCOLOR
    v_noise_color *= instanceColor;
#endif
#endif
#endif

#elif AT_MAIN_BEGIN
// Cuts come before the normal map is read, so their masks go by the mesh's normal.
#ifdef NORMAL
    vec3 noise_normal = vNormalW;
#else
    vec3 noise_normal = cross(dFdx(vPositionW), dFdy(vPositionW)) * vEyePosition.w;
#endif

#elif AT_DISCARD
    if (noiseCoat.cut > 0.0) discard;

#elif AT_PBR_SPECULAR
// The specular workflow: to a base colour and metalness, through the layers, and back. What that misses stays where it is bare.
#ifndef METALLICWORKFLOW
    {
        vec3 specular = reflectivityOut.colorReflectanceF0;
        float shine = max(max(specular.r, specular.g), specular.b) - DIELECTRIC;
        float metal = clamp(shine / max(shine + max(max(surfaceAlbedo.r, surfaceAlbedo.g), surfaceAlbedo.b), 1e-4), 0.0, 1.0);
        vec3 before = surfaceAlbedo + max(specular - DIELECTRIC, 0.0);
        vec3 noise_color = before;
        COLOR_STATEMENTS
        vec2 finish = noiseFinish(vec2(metal, reflectivityOut.roughness));
        surfaceAlbedo = max(noise_color * (1.0 - finish.x) + noiseCoat.bare * (surfaceAlbedo - before * (1.0 - metal)), 0.0);
        specular = max(mix(vec3(DIELECTRIC), noise_color, finish.x) + noiseCoat.bare * (specular - mix(vec3(DIELECTRIC), before, metal)), 0.0);
        baseColor = surfaceAlbedo;
        reflectivityOut.colorReflectanceF0 = specular;
        reflectivityOut.reflectanceF0 = max(max(specular.r, specular.g), specular.b);
        reflectivityOut.roughness = finish.y;
        reflectivityOut.microSurface = 1.0 - finish.y;
    }
#endif

#elif AT_STANDARD_COLOR
// Babylon clamps the light times diffuseColor before it applies baseColor, so each keeps its part where the surface is bare.
    vec3 noise_color = noiseToLinear(diffuseColor * baseColor.rgb);
    COLOR_STATEMENTS
    diffuseColor = mix(vec3(1.0), diffuseColor, noiseCoat.bare);
    baseColor = vec4(mix(baseColor.rgb, noiseToGamma(noise_color) / max(diffuseColor, 1e-3), step(1e-3, diffuseColor)), baseColor.a);

#elif AT_STANDARD_SPECULAR
// A Blinn exponent of 2 / roughness^4 - 2 has a like highlight. Babylon's is not normalised, so a wider one is dimmed here.
    {
        float exponent = max(glossiness, 0.0);
        vec2 finish = noiseFinish(vec2(0.0, sqrt(sqrt(2.0 / (exponent + 2.0)))));
        glossiness = max(2.0 / pow(max(finish.y, MIN_ROUGHNESS), 4.0) - 2.0, min(exponent, 1.0));
        specularColor = mix(specularColor, diffuseColor * baseColor.rgb, finish.x) * min((glossiness + 1.0) / (exponent + 1.0), 1.0);
    }

#elif AT_STANDARD_EMISSION
    emissiveColor *= noiseCoat.keepEmission;

#elif AT_STANDARD_GLOW
    color = vec4(color.rgb + noiseToGamma(noiseCoat.addEmission), color.a);

#elif AT_OPENPBR_FINISH
    vec2 noise_finish = noiseFinish(vec2(base_metalness, specular_roughness));
    base_metalness = noise_finish.x;
    specular_roughness = noise_finish.y;
#endif
