// Scenes to export. Each may give a `pose`, which is applied to the live scene and to the loaded one.
import { addNoiseLayer, createNoiseMaterial, createPresetMaterial } from "../../index.js";

const { Color3, Matrix, MeshBuilder, Quaternion, Vector3 } = BABYLON;

const COLORS = [
    { at: 0, color: "#903010" },
    { at: 1, color: "#e0e0c0" },
];
const NOISE = { frequency: 2.5, octaves: 1, bump: 0.04, roughness: 0.7, colors: COLORS };
const FLAT = { frequency: 2.5, octaves: 1, colors: COLORS, lit: false };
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

/** Holds a scene's first animation at a share of its length. */
function animate({ animationGroups: [group] }, share = 0.4) {
    group
        .start()
        .pause()
        .goToFrame(group.from + share * (group.to - group.from));
}

/** A model of the test data: "path", or "path with" a layer preset, "a layer" or "noise". */
export async function loadModel(scene, name) {
    const [path, dressing] = name.split(" with ");
    await BABYLON.AppendSceneAsync(`/data/${path}`, scene, { pluginOptions: { gltf: { animationStartMode: 0 } } });
    // Models face the other way than the stage's camera looks.
    scene.activeCamera.position.z *= -1;
    for (const light of scene.lights) light.direction.z *= -1;
    const meshes = scene.meshes.filter((mesh) => mesh.getTotalVertices() && !mesh.sourceMesh);
    const { min, max } = scene.getWorldExtends();
    const scale = max.subtract(min).length() / 2;
    if (dressing === "noise") {
        const material = createNoiseMaterial(scene, { ...NOISE, frequency: 4 / scale, bump: 0.02 * scale });
        for (const mesh of meshes) mesh.material = material;
    } else if (dressing) {
        const layer = dressing === "a layer" ? { ...LAYER, frequency: 4 / scale, bump: 0.01 * scale } : { preset: dressing, scale };
        for (const mesh of meshes) mesh.material ??= new BABYLON.PBRMaterial("own", scene);
        for (const material of new Set(meshes.map((mesh) => mesh.material))) addNoiseLayer(material, layer);
    }
    return { pose: scene.animationGroups.length ? animate : undefined };
}

function animation(property, from, to) {
    const type = BABYLON.Animation[typeof from === "number" ? "ANIMATIONTYPE_FLOAT" : "ANIMATIONTYPE_QUATERNION"];
    const made = new BABYLON.Animation(property, property, 60, type);
    made.setKeys([from, to].map((value, i) => ({ frame: 10 * i, value })));
    return made;
}

/** A column with two bones and a morph target, which `group` bends and swells. Its bones have transform nodes if it has a parent. */
function column(scene, group, material, x, parent) {
    const mesh = place(MeshBuilder.CreateCylinder("column", { diameter: 0.6, tessellation: 8, subdivisions: 4 }, scene), material, x);
    const positions = mesh.getVerticesData("position");
    const shares = Array.from({ length: positions.length / 3 }, (_, vertex) => (positions[3 * vertex + 1] + 1) / 2);
    mesh.setVerticesData(
        "matricesIndices",
        shares.flatMap(() => [0, 1, 0, 0]),
    );
    mesh.setVerticesData(
        "matricesWeights",
        shares.flatMap((share) => [1 - share, share, 0, 0]),
    );
    mesh.skeleton = new BABYLON.Skeleton("skeleton", "skeleton", scene);
    const hip = new BABYLON.Bone("hip", mesh.skeleton, null, Matrix.Translation(0.1, -1, 0));
    const knee = new BABYLON.Bone("knee", mesh.skeleton, hip, Matrix.Translation(0, 1, 0));
    if (parent) {
        Object.assign(mesh, { parent, position: Vector3.Zero() });
        for (const bone of [hip, knee]) {
            const place = { position: bone.position.clone(), rotationQuaternion: Quaternion.Identity() };
            bone.linkTransformNode(Object.assign(new BABYLON.TransformNode(bone.name, scene), place));
            bone.getTransformNode().parent = bone.getParent()?.getTransformNode() ?? parent;
        }
    }
    const bend = animation("rotationQuaternion", Quaternion.Identity(), Quaternion.FromEulerAngles(0.5, 0.3, 1.5));
    group.addTargetedAnimation(bend, knee.getTransformNode() ?? knee);

    const swollen = new BABYLON.MorphTarget("swollen", 0, scene);
    swollen.setPositions(positions.map((value, i) => (i % 3 ? value : 2.5 * value)));
    (mesh.morphTargetManager = new BABYLON.MorphTargetManager(scene)).addTarget(swollen);
    group.addTargetedAnimation(animation("influence", 0, 1), swollen);
    return mesh;
}

/** A box that is wound as one from glTF is, and has no normals to tell its edges from cavities. */
function clockwiseBox(scene) {
    const mesh = box(scene).flipFaces();
    mesh.removeVerticesData("normal");
    return Object.assign(mesh, { sideOrientation: BABYLON.Material.ClockWiseSideOrientation });
}

/** One of the presets: "preset name" for a material's, and "layer name" for a layer's. */
export function dress(scene, [kind, preset]) {
    const layer = { preset, scale: preset === "detail" ? 20 : 2 };
    const material = kind === "preset" ? createPresetMaterial(scene, preset, { scale: 3 }) : texturedPbr(scene, layer);
    place(kind === "preset" ? ball(scene) : box(scene), material);
}

export const SUBJECTS = {
    /** Skins with and without transform nodes, morphs, a mesh on a bone, a pivot, an instance, and a material without noise. */
    rigged: {
        create(scene) {
            const group = new BABYLON.AnimationGroup("bend", scene);
            const material = createNoiseMaterial(scene, FLAT);
            const stand = Object.assign(new BABYLON.TransformNode("stand", scene), { position: new Vector3(-0.7, 0, 0) });
            const linked = column(scene, group, material, 0, stand);
            column(scene, group, material, 0.8).rotation.y = 0.4;
            const plain = Object.assign(new BABYLON.PBRMaterial("plain", scene), { unlit: true, albedoTexture: stripes(scene) });
            const hat = place(box(scene, { size: 0.5 }), plain, 0.1, 1.3);
            hat.attachToBone(linked.skeleton.bones[1], linked);
            const hinged = Object.assign(place(box(scene, { size: 0.5 }), plain, 0, -1.3), { name: "hinged" });
            hinged.createInstance("twin").position.set(0, 1.3, 0);
            hinged.setPivotPoint(new Vector3(0.6, 0, 0)).rotation.z = 0.8;
            return { pose: animate };
        },
    },
    /** A skeleton as a .babylon file has it: matrices for keys, and named ranges. */
    ranged: {
        create(scene) {
            const group = new BABYLON.AnimationGroup("unused", scene);
            const { skeleton } = column(scene, group, createNoiseMaterial(scene, FLAT), 0);
            group.dispose();
            const [, knee] = skeleton.bones;
            const keys = [0, 0, 0.8, 2].map((angle, i) => ({ frame: i, value: Matrix.RotationZ(angle).multiply(knee.getLocalMatrix()) }));
            knee.animations.push(new BABYLON.Animation("knee", "_matrix", 60, BABYLON.Animation.ANIMATIONTYPE_MATRIX));
            knee.animations[0].setKeys(keys);
            skeleton.createAnimationRange("bow", 1, 3);
            const pose = (posed) => (posed === scene ? skeleton.beginAnimation("bow").goToFrame(3) : animate(posed, 1));
            return { pose };
        },
    },
    premultiplied: {
        create(scene) {
            const colors = [
                { at: 0, color: "#20000030" },
                { at: 1, color: "#c0a040e0" },
            ];
            place(box(scene), createNoiseMaterial(scene, { ...FLAT, colors })).material.alphaMode = BABYLON.Constants.ALPHA_PREMULTIPLIED;
        },
    },
    /** A graph and a layer, on two boxes that need unwrapping. */
    quick: {
        create(scene) {
            const parent = place(box(scene), createNoiseMaterial(scene, FLAT));
            const material = layered(new BABYLON.StandardMaterial("own", scene), { diffuseTexture: stripes(scene) });
            Object.assign(place(box(scene), material, 1.2), { name: "child", parent });
        },
    },
    displaced: {
        create(scene) {
            const options = { ...NOISE, bump: 0, frequency: 1.5, displacement: 0.08, mapping: "solid" };
            place(MeshBuilder.CreateSphere("ball", { segments: 12 }, scene), createNoiseMaterial(scene, options)).scaling.setAll(1.5);
        },
    },
    /** A mask that needs the winding, one that needs each instance's turn, vertex colours, transparency and a clear coat. */
    masked: {
        create(scene) {
            const settings = { metallic: 0, roughness: 0.8, alpha: 0.6, albedoColor: new Color3(0.8, 0.3, 0.2) };
            const material = layered(new BABYLON.PBRMaterial("masked", scene), settings, { ...LAYER, mask: { by: "edges", width: 0.2 } });
            const white = [
                { at: 0, color: "#ffffff00" },
                { at: 1, color: "#ffffff" },
            ];
            addNoiseLayer(material, { frequency: 2, octaves: 1, colors: white, mask: "facing" });
            material.clearCoat.isEnabled = true;
            const mesh = place(clockwiseBox(scene), material, -0.7);
            mesh.setVerticesData(
                "color",
                Array.from({ length: 96 }, (_, i) => (i % 4 ? 1 : 0.2 + ((i >> 2) % 2) * 0.8)),
            );
            Object.assign(mesh.createInstance("turned"), { position: new Vector3(0.7, 0, 0), rotation: new Vector3(Math.PI / 2, 0, 0) });
        },
    },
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
            place(MeshBuilder.CreateTorus("ring", { thickness: 0.5, tessellation: 12 }, scene), material, -0.8);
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
            const settings = { bumpTexture: dents(scene), diffuseColor: new Color3(0.8, 0.6, 0.4), specularColor: Color3.Black() };
            const plain = Object.assign(new BABYLON.StandardMaterial("plain", scene), settings);
            // StandardMaterial shades otherwise than glTF's materials do, but for even light.
            for (const light of scene.lights) Object.assign(light, { diffuse: Color3.Black(), specular: Color3.Black() });
            scene.lights[0].diffuse = scene.lights[0].groundColor = Color3.White();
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
