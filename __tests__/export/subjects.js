// Scenes to export. Each may give a `pose`, which is applied to the live scene and to the loaded one, and `options` for the export.
import { addNoiseLayer, createNoiseMaterial } from "../../index.js";

const { Color3, Matrix, MeshBuilder, Vector3 } = BABYLON;

const COLORS = [
    { at: 0, color: "#903010" },
    { at: 1, color: "#e0e0c0" },
];
const NOISE = { frequency: 2.5, octaves: 1, bump: 0.04, roughness: 0.7, colors: COLORS };
const RAMP = [
    { at: 0.42, color: "#20c04000" },
    { at: 0.58, color: "#20c040" },
];
const LAYER = { frequency: 2, octaves: 1, colors: RAMP, bump: 0.03, roughness: 0.9, metallic: 0 };

const box = (scene, options) => MeshBuilder.CreateBox("box", options ?? {}, scene);
const ball = (scene) => MeshBuilder.CreateSphere("ball", { segments: 8 }, scene);
const place = (mesh, material, x = 0, y = 0) => Object.assign(mesh, { material, position: new Vector3(x, y, 0) });

/** A painted texture, which has no address and cannot be cloned. `texel` gives RGBA from 0 to 1 for two angles. */
function paint(scene, texel) {
    const angle = (step) => (2 * Math.PI * step) / 32;
    const bytes = Uint8Array.from({ length: 4 * 32 * 32 }, (_, i) => 255 * (texel(angle((i >> 2) % 32), angle(i >> 7))[i & 3] ?? 1));
    return Object.assign(BABYLON.RawTexture.CreateRGBATexture(bytes, 32, 32, scene), { wrapU: 1, wrapV: 1 });
}
const stripes = (scene) => paint(scene, (u, v) => [0.6 + 0.35 * Math.sin(u), 0.5, 0.6 + 0.35 * Math.sin(2 * v)]);
const dents = (scene) => paint(scene, (u, v) => [0.5 + 0.25 * Math.sin(2 * u), 0.5 + 0.25 * Math.sin(2 * v), 0.9]);

function layered(material, settings, layer = LAYER) {
    addNoiseLayer(Object.assign(material, settings), layer);
    return material;
}

function texturedPbr(scene, layer) {
    const settings = { albedoTexture: stripes(scene), bumpTexture: dents(scene), metallic: 0.3, roughness: 0.6 };
    return layered(new BABYLON.PBRMaterial("pbr", scene), settings, layer);
}

/** Holds a scene's first animation at two fifths of its length. */
function animate({ animationGroups: [group] }) {
    group
        .start()
        .pause()
        .goToFrame(group.from + 0.4 * (group.to - group.from));
}

/** A model of the test data: "path", or "path with" a layer preset or "noise". */
export async function loadModel(scene, name) {
    const [path, dressing] = name.split(" with ");
    await BABYLON.AppendSceneAsync(`/data/${path}`, scene, { pluginOptions: { gltf: { animationStartMode: 0 } } });
    const meshes = scene.meshes.filter((mesh) => mesh.getTotalVertices() && !mesh.sourceMesh);
    const { min, max } = scene.getWorldExtends();
    const scale = max.subtract(min).length() / 2;
    if (dressing === "noise") {
        const material = createNoiseMaterial(scene, { ...NOISE, frequency: 4 / scale, bump: 0.02 * scale });
        for (const mesh of meshes) mesh.material = material;
    } else if (dressing) {
        for (const material of new Set(meshes.map((mesh) => mesh.material))) addNoiseLayer(material, { preset: dressing, scale });
    }
    return { pose: scene.animationGroups.length ? animate : undefined };
}

export const SUBJECTS = {
    /** An atlas of its own, stacked UVs, and the two kinds of matrix on which viewers disagree about tangents. */
    graph: {
        create(scene) {
            const material = createNoiseMaterial(scene, NOISE);
            place(ball(scene), material, -0.6, 0.6);
            place(box(scene, { size: 0.8 }), material, 0.6, 0.6).rotation.y = 0.5;
            place(ball(scene), material, -0.6, -0.5).scaling.set(1.4, 0.6, 1);
            place(box(scene, { size: 0.8 }), material, 0.7, -0.6).scaling.x = -1;
        },
    },
    /** Vertices that the unwrap splits, with neither UVs nor normals. */
    bare: {
        rightHanded: true,
        create(scene) {
            const mesh = MeshBuilder.CreateTorus("ring", { thickness: 0.6, tessellation: 10 }, scene);
            for (const kind of ["uv", "normal"]) mesh.removeVerticesData(kind);
            mesh.material = createNoiseMaterial(scene, NOISE);
        },
    },
    /** Its own maps tile, and have no tangents. */
    pbr: {
        create(scene) {
            const material = texturedPbr(scene);
            place(box(scene), material, 0.6).rotation.y = 0.5;
            place(MeshBuilder.CreateTorus("ring", { thickness: 0.5, tessellation: 12 }, scene), material, -0.8).removeVerticesData("uv2");
            material.albedoTexture.uScale = 2;
        },
    },
    glowing: {
        rightHanded: true,
        create(scene) {
            const material = layered(
                new BABYLON.PBRSpecularGlossinessMaterial("gloss", scene),
                { diffuseTexture: stripes(scene), specularColor: new Color3(0.04, 0.04, 0.04), glossiness: 0.4, doubleSided: true },
                { ...LAYER, emissive: 3, cut: 0.62 },
            );
            place(box(scene), material);
        },
    },
    /** A part with a layer, and one that needs no baking and whose normal map has Babylon's axes. */
    multi: {
        create(scene) {
            const standard = layered(new BABYLON.StandardMaterial("standard", scene), {
                diffuseTexture: stripes(scene),
                bumpTexture: dents(scene),
                specularColor: Color3.Black(),
            });
            const plain = Object.assign(new BABYLON.PBRMaterial("plain", scene), {
                bumpTexture: dents(scene),
                metallic: 0,
                roughness: 0.8,
            });
            const mesh = place(box(scene), Object.assign(new BABYLON.MultiMaterial("multi", scene), { subMaterials: [standard, plain] }));
            mesh.subMeshes = [];
            for (let face = 0; face < 6; face++) new BABYLON.SubMesh(face === 4 ? 1 : 0, 0, 24, 6 * face, 6, mesh);
        },
    },
    openpbr: {
        create(scene) {
            const settings = { baseColorTexture: stripes(scene), geometryNormalTexture: dents(scene), specularRoughness: 0.6 };
            place(box(scene), layered(new BABYLON.OpenPBRMaterial("open", scene), settings));
        },
    },
    /** A mesh, its instance, its clone, and two thin instances, each with a pattern of its own. */
    varied: {
        create(scene) {
            const material = createNoiseMaterial(scene, {
                ...NOISE,
                lit: false,
                bump: 0,
                roughness: undefined,
                mapping: "solid",
                vary: true,
            });
            const mesh = place(box(scene), material, -1.2, 0.6);
            mesh.createInstance("instance").position.set(0, 0.6, 0);
            mesh.clone("clone").position.set(1.2, 0.6, 0);
            place(box(scene), material, 0, -0.6).thinInstanceAdd(
                [-0.6, 0.6].map((x) => Matrix.RotationY(x).setTranslationFromFloats(x * 1.2, 0, 0)),
            );
        },
    },
};
