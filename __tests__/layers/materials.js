// Runs in the page: each kind of material that takes layers, with a colour map and a normal map.
const B = globalThis.BABYLON;

export const ramp = (...colors) => colors.map((color, i) => ({ at: i / Math.max(colors.length - 1, 1), color }));

/** A texture of 8 by 8 texels, from a function of their column and row. */
export function createMap(scene, texel) {
    const bytes = Uint8Array.from(Array.from({ length: 64 }, (_, i) => [...texel(i % 8, i >> 3), 255].slice(0, 4)).flat());
    return B.RawTexture.CreateRGBATexture(bytes, 8, 8, scene, false, false, B.Texture.BILINEAR_SAMPLINGMODE);
}

export const createColorMap = (scene) => createMap(scene, (x, y) => ((x + y) % 2 ? [220, 60, 40] : [40, 90, 200]));
export const createNormalMap = (scene) => createMap(scene, (x, y) => [x % 2 ? 188 : 68, y % 2 ? 168 : 88, 235]);

const linear = (hex) => B.Color3.FromHexString(hex).toLinearSpace();

/** What metalness means in the specular workflow. */
function specular({ color, metallic }) {
    return [linear(color).scale(1 - metallic), B.Color3.Lerp(new B.Color3(0.04, 0.04, 0.04), linear(color), metallic)];
}

/** Each gives the class, and its properties for a look: a colour and its map, a normal map, roughness, metalness and emission. */
export const KINDS = {
    "PBRMaterial, metallic": ({ color, map, normals, roughness, metallic, emissive }) => [
        B.PBRMaterial,
        { albedoColor: linear(color), albedoTexture: map, bumpTexture: normals, roughness, metallic, emissiveColor: linear(emissive) },
    ],
    "PBRMaterial, specular": (look) => {
        const [albedoColor, reflectivityColor] = specular(look);
        const maps = { albedoTexture: look.map, bumpTexture: look.normals };
        return [
            B.PBRMaterial,
            { albedoColor, reflectivityColor, ...maps, microSurface: 1 - look.roughness, emissiveColor: linear(look.emissive) },
        ];
    },
    PBRMetallicRoughnessMaterial: ({ color, map, normals, roughness, metallic, emissive }) => [
        B.PBRMetallicRoughnessMaterial,
        { baseColor: linear(color), baseTexture: map, normalTexture: normals, roughness, metallic, emissiveColor: linear(emissive) },
    ],
    PBRSpecularGlossinessMaterial: (look) => {
        const [diffuseColor, specularColor] = specular(look);
        const maps = { diffuseTexture: look.map, normalTexture: look.normals };
        const others = { glossiness: 1 - look.roughness, emissiveColor: linear(look.emissive) };
        return [B.PBRSpecularGlossinessMaterial, { diffuseColor, specularColor, ...maps, ...others }];
    },
    StandardMaterial: ({ color, map, normals, roughness, metallic, emissive }) => {
        const diffuseColor = B.Color3.FromHexString(color);
        // The colour as a map, since Babylon clamps the light times diffuseColor.
        const diffuseTexture = map ?? createMap(B.EngineStore.LastCreatedScene, () => diffuseColor.scale(255).asArray());
        const shine = { specularColor: B.Color3.Lerp(B.Color3.White(), diffuseColor, metallic), specularPower: 2 / roughness ** 4 - 2 };
        const glow = { emissiveColor: B.Color3.FromHexString(emissive), useEmissiveAsIllumination: true };
        return [B.StandardMaterial, { diffuseTexture, bumpTexture: normals, ...shine, ...glow }];
    },
    OpenPBRMaterial: ({ color, map, normals, roughness, metallic, emissive }) => [
        B.OpenPBRMaterial,
        {
            ...{ baseColor: linear(color), baseColorTexture: map, geometryNormalTexture: normals },
            ...{ specularRoughness: roughness, baseMetalness: metallic, emissionColor: linear(emissive), emissionLuminance: 1 },
        },
    ],
};

const OWN_LOOK = { color: "#ffffff", roughness: 0.7, metallic: 0, emissive: "#003000" };

/** Without a look, the material has a chequered map. */
export function createMaterial(scene, kind = "PBRMaterial, metallic", look = { ...OWN_LOOK, map: createColorMap(scene) }) {
    const [Material, properties] = KINDS[kind]({ map: null, normals: "normals" in look ? null : createNormalMap(scene), ...look });
    return Object.assign(new Material("own", scene), properties);
}

/** A PBRMaterial of one colour, with no maps, that can be saved. */
export function createPlain(scene, kind = "PBRMaterial, metallic") {
    const material = createMaterial(scene, kind, { ...OWN_LOOK, color: "#4060c0", normals: null });
    return kind === "StandardMaterial" ? Object.assign(material, { diffuseTexture: null }) : material;
}
