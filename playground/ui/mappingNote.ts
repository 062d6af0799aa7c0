import { explainMapping } from "babylon-anisotropic-noise";
import { noisesOf, optionsOf } from "../look/noises.js";
import type { PageStore, View } from "../stage/director.js";
import { hasFaces } from "../stage/drawMode.js";
import { find } from "./dom.js";

function describe({ model, materials }: View): string[] {
    const [noise] = noisesOf(materials[0]);
    if (!noise || noise.subbands.sourceBlock?.getInputByName("uv")?.isConnected) return [""];
    const { mapping, uvSet } = optionsOf(noise);
    const choices = model.meshes.filter(hasFaces).map((mesh) => ({ name: mesh.name, ...explainMapping(mesh, uvSet) }));
    const details = choices.map(({ name, mapping, reason }) => `${name}: "${mapping}", as ${reason}`);
    const kinds = (["uv", "projected"] as const).flatMap((kind) => {
        const alike = choices.filter((choice) => choice.mapping === kind);
        if (alike.length === 0) return [];
        return choices.length > 1
            ? `"${kind}" for ${alike.length} of ${choices.length} meshes (${alike[0].name}: ${alike[0].reason})`
            : `"${kind}": ${alike[0].reason}`;
    });
    const isAuto = choices.every((choice) => mapping === "auto" || mapping === choice.mapping);
    const lead = mapping === "auto" ? "Auto mapping chose" : isAuto ? "Mapping is" : `Mapping is set to "${mapping}"; auto would choose`;
    return [`${lead} ${kinds.join(" and ")}`, ...details];
}

/** The line that says what "auto" chose for the model, and why. Its tooltip goes through the meshes. */
export function addMappingNote(store: PageStore): void {
    store.subscribe((_, view) => {
        const [textContent, ...details] = describe(view);
        Object.assign(find("#mapping"), { textContent, title: details.slice(0, 40).join("\n") });
    });
}
