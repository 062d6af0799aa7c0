import { explainMapping } from "babylon-anisotropic-noise";
import { hasOwnCoordinates, isSolid, noisesOf, optionsOf, sampleOf } from "../look/noises.js";
import type { PageStore, View } from "../stage/director.js";
import { hasFaces } from "../stage/drawMode.js";
import { find } from "./dom.js";

function describe({ state, model, materials }: View): string[] {
    if (state.own) return [""];
    const noises = noisesOf(materials[0]);
    const [noise] = noises;
    const wired = noises.map(sampleOf).filter(hasOwnCoordinates).length;
    if (wired > 0 && state.placement.mapping && state.look.source === "graph") {
        return [`The graph wires in the coordinates of ${wired} of its ${noises.length} noises, and there the mapping does not apply`];
    }
    if (!noise || hasOwnCoordinates(sampleOf(noise))) return [""];
    if (isSolid(noise))
        return [`Mapping is "solid": the model is cut from a 3D noise${state.painted ? ", so its paint is set aside" : ""}`];
    const { mapping, anchor, uvSet } = optionsOf(noise);
    if (anchor === "world") return ['Mapping is "projected", and stands still in the world'];
    const choices = model.meshes.filter(hasFaces).map((mesh) => ({ name: mesh.name, ...explainMapping(mesh, uvSet) }));
    const details = choices.map(({ name, mapping, reason }) => `${name}: "${mapping}", as ${reason}`);
    const kinds = (["uv", "projected"] as const).flatMap((kind) => {
        const alike = choices.filter((choice) => choice.mapping === kind);
        if (alike.length === 0) return [];
        return choices.length > 1
            ? `"${kind}" for ${alike.length} of ${choices.length} meshes (${alike[0].name}: ${alike[0].reason})`
            : `"${kind}": ${alike[0].reason}`;
    });
    const lead = mapping === "auto" ? "Auto mapping chose" : `Mapping is set to "${mapping}"; auto would choose`;
    return [`${lead} ${kinds.join(" and ")}`, ...details];
}

/** The line that says how the model is mapped, what "auto" would choose, and why. Its tooltip goes through the meshes. */
export function addMappingNote(store: PageStore): void {
    store.subscribe((_, view) => {
        const [textContent, ...details] = describe(view);
        Object.assign(find("#mapping"), { textContent, title: details.slice(0, 40).join("\n") });
    });
}
