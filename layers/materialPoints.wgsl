// What layers add to Babylon's shaders, one section for each point of layerCode.ts.

#ifdef AT_VERTEX_DEFINITIONS
#ifdef OWN_COLOR_ATTRIBUTE
attribute color: vec4f;
#endif
#ifdef VARIANT_BUFFER
attribute noiseVariant: f32;
#endif

#elif AT_VERTEX_INPUTS
// Babylon's finalWorld has the bones in it.
#ifdef INSTANCES
    var noise_placed = mat4x4f(vertexInputs.world0, vertexInputs.world1, vertexInputs.world2, vertexInputs.world3);
#ifdef THIN_INSTANCES
    noise_placed = mesh.world * noise_placed;
#endif
#else
    var noise_placed = mesh.world;
#endif
#ifdef VARIES
    var noise_copy = VARIANT_UNIFORM.x;
#ifdef INSTANCES
#ifdef VARIANT_BUFFER
    noise_copy = vertexInputs.noiseVariant;
#else
    noise_copy += f32(vertexInputs.instanceIndex);
#endif
#endif
#endif
#ifdef READS_COLORS
    vertexOutputs.v_noise_color = vec4f(1.0);
#ifdef MESH_HAS_COLORS
    vertexOutputs.v_noise_color = vertexInputs.color;
#endif
#ifdef INSTANCES
#ifdef INSTANCESCOLOR
    vertexOutputs.v_noise_color *= vertexInputs.instanceColor;
#endif
#endif
#endif

#elif AT_MAIN_BEGIN
// Cuts come before the normal map is read, so their masks go by the mesh's normal.
#ifdef NORMAL
    var noise_normal = fragmentInputs.vNormalW;
#else
    var noise_normal = cross(dpdx(fragmentInputs.vPositionW), dpdy(fragmentInputs.vPositionW)) * scene.vEyePosition.w;
#endif

#elif AT_DISCARD
    if (noiseCoat.cut > 0.0) { discard; }

#elif AT_PBR_SPECULAR
// The specular workflow: to a base colour and metalness, through the layers, and back. What that misses stays where it is bare.
#ifndef METALLICWORKFLOW
    {
        var specular = reflectivityOut.colorReflectanceF0;
        var shine = max(max(specular.r, specular.g), specular.b) - DIELECTRIC;
        var metal = clamp(shine / max(shine + max(max(surfaceAlbedo.r, surfaceAlbedo.g), surfaceAlbedo.b), 1e-4), 0.0, 1.0);
        var before = surfaceAlbedo + max(specular - DIELECTRIC, vec3f(0.0));
        var noise_color = before;
        COLOR_STATEMENTS
        var finish = noiseFinish(vec2f(metal, reflectivityOut.roughness));
        surfaceAlbedo = max(noise_color * (1.0 - finish.x) + noiseCoat.bare * (surfaceAlbedo - before * (1.0 - metal)), vec3f(0.0));
        specular = max(mix(vec3f(DIELECTRIC), noise_color, finish.x) + noiseCoat.bare * (specular - mix(vec3f(DIELECTRIC), before, metal)), vec3f(0.0));
        baseColor = surfaceAlbedo;
        reflectivityOut.colorReflectanceF0 = specular;
        reflectivityOut.reflectanceF0 = max(max(specular.r, specular.g), specular.b);
        reflectivityOut.roughness = finish.y;
        reflectivityOut.microSurface = 1.0 - finish.y;
    }
#endif

#elif AT_STANDARD_COLOR
// Babylon clamps the light times diffuseColor before it applies baseColor, so each keeps its part where the surface is bare.
    var noise_color = noiseToLinear(diffuseColor * baseColor.rgb);
    COLOR_STATEMENTS
    diffuseColor = mix(vec3f(1.0), diffuseColor, noiseCoat.bare);
    baseColor = vec4f(mix(baseColor.rgb, noiseToGamma(noise_color) / max(diffuseColor, vec3f(1e-3)), step(vec3f(1e-3), diffuseColor)), baseColor.a);

#elif AT_STANDARD_SPECULAR
// A Blinn exponent of 2 / roughness^4 - 2 has a like highlight. Babylon's is not normalised, so a wider one is dimmed here.
    {
        var exponent = max(glossiness, 0.0);
        var finish = noiseFinish(vec2f(0.0, sqrt(sqrt(2.0 / (exponent + 2.0)))));
        glossiness = max(2.0 / pow(max(finish.y, MIN_ROUGHNESS), 4.0) - 2.0, min(exponent, 1.0));
        specularColor = mix(specularColor, diffuseColor * baseColor.rgb, finish.x) * min((glossiness + 1.0) / (exponent + 1.0), 1.0);
    }

#elif AT_STANDARD_EMISSION
    emissiveColor *= noiseCoat.keepEmission;

#elif AT_STANDARD_GLOW
    color = vec4f(color.rgb + noiseToGamma(noiseCoat.addEmission), color.a);

#elif AT_OPENPBR_FINISH
    var noise_finish = noiseFinish(vec2f(base_metalness, specular_roughness));
    base_metalness = noise_finish.x;
    specular_roughness = noise_finish.y;
#endif
