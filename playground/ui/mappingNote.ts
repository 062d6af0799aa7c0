import { explainMapping } from "babylon-anisotropic-noise";
import { noisesOf, optionsOf } from "../look/noises.js";
import type { PageStore, View } from "../stage/director.js";
import { hasFaces } from "../stage/model.js";
import { find } from "./dom.js";

function describe({ model, materials }: View): string[] {
    const [noise] = noisesOf(materials[0]);
    if (!noise || noise.subbands.sourceBlock?.getInputByName("uv")?.isConnected) return [""];
    const { mapping, uvSet } = optionsOf(noise);
    const choices = model.meshes.filter(hasFaces).map((mesh) => ({ name: mesh.name, ...explainMapping(mesh, uvSet) }));
    const agrees = choices.every((choice) => choice.mapping === mapping);
    const verb =
        mapping === "auto"
            ? "Auto mapping chose"
            : agrees
              ? "Mapping is, as auto would choose,"
              : `Mapping is "${mapping}"; auto would choose`;
    const details = choices.map(({ name, mapping, reason }) => `${name}: "${mapping}", as ${reason}`);
    if (new Set(choices.map(({ reason }) => reason)).size === 1) return [`${verb} "${choices[0].mapping}": ${choices[0].reason}`];

    const counts = ["uv", "projected"].flatMap((kind) => {
        const alike = choices.filter((choice) => choice.mapping === kind);
        return alike.length > 0 ? `"${kind}" for ${alike.length} of ${choices.length} meshes (${alike[0].name}: ${alike[0].reason})` : [];
    });
    return [`${verb} ${counts.join(" and ")}`, ...details];
}

/** The line that says what "auto" chose for the model, and why. Its tooltip goes through the meshes. */
export function addMappingNote(store: PageStore): void {
    store.subscribe((_, view) => {
        const [textContent, ...details] = describe(view);
        Object.assign(find("#mapping"), { textContent, title: details.slice(0, 40).join("\n") });
    });
}
