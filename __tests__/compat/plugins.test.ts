// What layers lean on in Babylon's material plugins, tried on Babylon's own classes with no GPU.
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import "@babylonjs/core/Materials/colorCurves.js";
import { MaterialDefines } from "@babylonjs/core/Materials/materialDefines.js";
import { PrepareDefinesForAttributes } from "@babylonjs/core/Materials/materialHelper.functions.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import { PBRMetallicRoughnessMaterial } from "@babylonjs/core/Materials/PBR/pbrMetallicRoughnessMaterial.js";
import { PBRSpecularGlossinessMaterial } from "@babylonjs/core/Materials/PBR/pbrSpecularGlossinessMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { Scene } from "@babylonjs/core/scene.js";
import * as standardGlsl from "@babylonjs/core/Shaders/default.fragment.js";
import * as pbrGlsl from "@babylonjs/core/Shaders/pbr.fragment.js";
import * as standardWgsl from "@babylonjs/core/ShadersWGSL/default.fragment.js";
import * as pbrWgsl from "@babylonjs/core/ShadersWGSL/pbr.fragment.js";
import { askForAttributes, declareNames, joinMaterial } from "../../compat/pluginAccess.js";
import { MID_SHADER_POINTS } from "../../compat/shaderPoints.js";
import { keepPluginOf, parsePluginOfSimpleForms } from "../../compat/simplePbrPlugins.js";

Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;

let scene;
beforeEach(() => (scene = new Scene(new NullEngine())));
afterEach(() => scene.getEngine().dispose());

function definePlugin(name) {
    class Plugin extends MaterialPluginBase {
        constructor(material, joins = true) {
            super(material, name, 300, {}, joins, joins);
        }
        getClassName() {
            return name;
        }
    }
    RegisterClass(`BABYLON.${name}`, Plugin);
    return Plugin;
}

const pluginOf = (material, name) => material.pluginManager.getPlugin(name);

test("pluginAccess: a plugin joins late, and names that come later reach the effect", async () => {
    const material = new StandardMaterial("standard", scene);
    const plugin = new (definePlugin("Late"))(material, false);
    expect(pluginOf(material, "Late")).toBeNull();
    joinMaterial(material, plugin);
    expect(pluginOf(material, "Late")).toBe(plugin);

    plugin.getAttributes = () => declareNames(material, ["lateUniform"], ["lateSampler"]);
    const created = new Promise((resolve) => material.onEffectCreatedObservable.add(({ effect }) => resolve(effect)));
    await material.forceCompilationAsync(Object.assign(CreatePlane("plane", {}, scene), { material }));
    expect((await created).getUniformNames()).toEqual(expect.arrayContaining(["lateUniform", "lateSampler"]));
});

test.each([false, true])("pluginAccess: a mesh's UVs and normals are read only if asked for (%s)", (asked) => {
    const defines = new MaterialDefines();
    askForAttributes(defines, { uvs: asked, normals: asked });
    PrepareDefinesForAttributes(CreatePlane("plane", {}, scene), defines, false, false);
    expect([defines.UV1, defines.NORMAL]).toEqual([asked, asked]);
});

const SHADERS = {
    pbrReflectivity: [pbrGlsl.pbrPixelShader, pbrWgsl.pbrPixelShaderWGSL],
    standardSpecular: [standardGlsl.defaultPixelShader, standardWgsl.defaultPixelShaderWGSL],
    standardEmission: [standardGlsl.defaultPixelShader, standardWgsl.defaultPixelShaderWGSL],
};

test.each(Object.entries(MID_SHADER_POINTS))("shaderPoints: %s matches once in GLSL and once in WGSL", (name, point) => {
    expect(SHADERS[name].map(({ shader }) => shader.match(new RegExp(point.slice(1), "g"))?.length)).toEqual([1, 1]);
});

test.each([PBRMetallicRoughnessMaterial, PBRSpecularGlossinessMaterial].map((Form) => [Form.name, Form]))(
    "simplePbrPlugins: a %s loses a plugin, unless it is mended",
    (formName, Form) => {
        const name = `On${formName}`;
        const material = new Form("simple", scene);
        const plugin = new (definePlugin(name))(material);
        const parse = () => Form.Parse(material.serialize(), scene, "");
        expect([pluginOf(material.clone("copy"), name), material.serialize().plugins]).toEqual([null, undefined]);

        keepPluginOf(material, plugin);
        expect(pluginOf(material.clone("copy"), name)).toBeInstanceOf(plugin.constructor);
        expect(pluginOf(parse(), name)).toBeNull();
        parsePluginOfSimpleForms(name);
        expect(pluginOf(parse(), name)).toBeInstanceOf(plugin.constructor);
    },
);
