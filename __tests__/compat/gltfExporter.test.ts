// The private members that the export leans on, and the faults of Babylon's that it works around, with no GPU.
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { OpenPBRMaterial } from "@babylonjs/core/Materials/PBR/openpbrMaterial.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { GLTFExporter } from "@babylonjs/serializers/glTF/2.0/glTFExporter.js";
import { copyMaterial } from "../../compat/copyMaterial.js";
import { loadGltfExporter } from "../../compat/gltfExporter.js";
import { thinInstanceData } from "../../compat/thinInstances.js";
import { GlbFile } from "../../tools/export/file/glbFile.js";
import { placeOf } from "../../tools/export/file/nodePlace.js";

// OpenPBRMaterial complains of a NullEngine.
Logger.LogLevels = Logger.NoneLogLevel;

let scene;
beforeEach(() => (scene = new Scene(new NullEngine())));
afterEach(() => scene.getEngine().dispose());

describe("gltfExporter", () => {
    async function exportAsItIs() {
        const { files } = await new GLTFExporter(scene).generateGLBAsync("own");
        return new GlbFile(new Uint8Array(await files["own.glb"].arrayBuffer())).json;
    }

    async function outline(request) {
        const write = await loadGltfExporter();
        const result = await write({ scene, nodes: new Set(scene.meshes), attached: [], plain: [], baked: [], placeOf, ...request });
        return { ...result, json: new GlbFile(result.glb).json };
    }

    test("an outline has no meshes, tells which node is which and mirrored, and keeps the small offsets that Babylon drops", async () => {
        const box = CreateBox("box", {}, scene);
        box.position.x = 0.0005;
        const { json, nodes, mirrored } = await outline();
        expect([json.meshes, json.accessors]).toEqual([undefined, undefined]);
        expect([json.nodes[nodes.get(box)].translation, mirrored.has(box)]).toEqual([[-0.0005, 0, 0], true]);
        expect((await exportAsItIs()).nodes[0].translation).toBeUndefined();
    });

    test("it has what hangs on a bone, and Babylon's file has neither that nor a skin without nodes", async () => {
        const [body, hat] = ["body", "hat"].map((name) => CreateBox(name, {}, scene));
        body.skeleton = new Skeleton("skeleton", "skeleton", scene);
        hat.attachToBone(new Bone("bone", body.skeleton), body);
        expect((await outline({ attached: [hat] })).json.nodes.map(({ name }) => name)).toEqual(["body", "hat"]);
        const own = await exportAsItIs();
        expect([own.nodes.map(({ name }) => name), own.skins]).toEqual([["body"], undefined]);
    });

    test("it has plain materials, an unlit one with the colour that Babylon loses, and a baked one's extensions", async () => {
        const plain = Object.assign(new PBRMaterial("plain", scene), { unlit: true, albedoColor: new Color3(0.5, 0.25, 0) });
        const baked = new PBRMaterial("baked", scene);
        baked.clearCoat.isEnabled = true;
        CreateBox("box", {}, scene).material = plain;
        const { json, materials, extensions } = await outline({ plain: [plain], baked: [baked] });
        expect(json.materials[materials.get(plain)].pbrMetallicRoughness.baseColorFactor).toEqual([0.5, 0.25, 0, 1]);
        expect(Object.keys(extensions.get(baked))).toContain("KHR_materials_clearcoat");
        expect((await exportAsItIs()).materials[0].pbrMetallicRoughness.baseColorFactor).not.toEqual([0.5, 0.25, 0, 1]);
    });

    test("a material that Babylon refuses is named", async () => {
        const odd = Object.assign(new PBRMaterial("odd", scene), { reflectivityTexture: new Texture(null, scene) });
        await expect(outline({ plain: [odd] })).rejects.toThrow(/Material "odd" cannot be exported.*Glossiness/);
    });
});

test("copyMaterial: it has the OpenPBR values that a clone lacks, and adds no texture to its scene as a new material does", () => {
    const material = Object.assign(new OpenPBRMaterial("open", scene), { baseMetalness: 0.25, baseColorTexture: new Texture(null, scene) });
    material._useMetallicFromMetallicTextureBlue = true;
    const read = (from) => [
        from.baseMetalness,
        from.baseColorTexture === material.baseColorTexture,
        from._useMetallicFromMetallicTextureBlue,
    ];
    const [studio, other] = [0, 1].map(() => new Scene(scene.getEngine()));
    expect([read(copyMaterial(material, studio)), studio.textures.length]).toEqual([[0.25, true, true], 0]);
    expect(read(material.clone("clone"))).toEqual([0, false, false]);
    new OpenPBRMaterial("new", other);
    expect(other.textures.map(({ url }) => url)).toContainEqual(expect.stringContaining("blue_noise"));
});

test("thinInstances: the data outlasts an update, which the vertex buffer's does not", () => {
    const box = CreateBox("box", {}, scene);
    box.thinInstanceSetBuffer("matrix", Float32Array.from(Matrix.Identity().m), 16, false);
    box.thinInstanceSetBuffer("color", Float32Array.of(1, 0.5, 0, 1), 4);
    box.thinInstanceSetMatrixAt(0, Matrix.Translation(7, 0, 0));
    expect([thinInstanceData(box, "matrix").data[12], box.getVertexBuffer("world0").getData()]).toEqual([7, null]);
    expect([thinInstanceData(box, "instanceColor").size, thinInstanceData(box, "other")]).toEqual([4, undefined]);
});
