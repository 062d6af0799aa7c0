// PBRMetallicRoughnessMaterial and PBRSpecularGlossinessMaterial clone, save and parse only Babylon's own plugins.
import { Material } from "@babylonjs/core/Materials/material.js";
import type { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";

const SIMPLE_FORM = /PBR(MetallicRoughness|SpecularGlossiness)Material$/;

/** Has such a material take a plugin along when it is cloned or saved, as PBRMaterial does. Other materials are left alone. */
export function keepPluginOf(material: Material, plugin: MaterialPluginBase): void {
    if (!SIMPLE_FORM.test(material.getClassName())) return;
    const saved = (): object => (plugin.doNotSerialize ? {} : { plugins: { [plugin.getClassName()]: plugin.serialize() } });
    const [serialize, clone] = [material.serialize.bind(material), material.clone.bind(material)];
    // They leave out their `uniqueId` too, by which a saved MultiMaterial finds them.
    material.serialize = (): object => ({ ...serialize(), uniqueId: material.uniqueId, ...saved() });
    material.clone = (name): Material => {
        const copy = clone(name)!;
        Material["_ParsePlugins"](saved(), copy, material.getScene(), "");
        return copy;
    };
}

/** Has such materials parse the plugin of this class name. It patches the step that both share, so that no app has to bundle them. */
export function parsePluginOfSimpleForms(className: string): void {
    const { Parse } = SerializationHelper;
    SerializationHelper.Parse = (create, source, scene, rootUrl) => {
        const parsed = Parse.call(SerializationHelper, create, source, scene, rootUrl) as ReturnType<typeof create>;
        if (source?.plugins?.[className] && parsed instanceof Material && SIMPLE_FORM.test(parsed.getClassName())) {
            Material["_ParsePlugins"](source, parsed, parsed.getScene(), rootUrl ?? "");
        }
        return parsed;
    };
}
