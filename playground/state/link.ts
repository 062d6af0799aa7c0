import { MAX_LAYERS, NOISE_PRESETS, resolveNoiseOptions } from "babylon-anisotropic-noise";
import { checkLayer, createLayer } from "../layers/layer.js";
import { isPrimer } from "../layers/primer.js";
import { isRecord } from "../look/control.js";
import type { Look, PlacedLook } from "../look/look.js";
import { isPlacementOption, type Placement } from "../look/placement.js";
import { SPLITS } from "../look/variants.js";
import { SHAPES } from "../stage/shapes.js";
import type { State } from "./state.js";

const VERSION = 3;
/** Browsers open addresses of up to about two million characters. */
const MAX_LENGTH = 1_000_000;
const MAX_JSON_BYTES = 16 << 20;

/** The fragment of an address that restores a state: `#look=<version>.<JSON, deflated, in base64url>`. */
export async function writeLink({ look, placement, model, split, own, layers, primer }: State): Promise<string> {
    const stack = layers.map(({ values, hidden }) => ({ values, ...(hidden && { hidden }) }));
    const json = JSON.stringify({ look, placement, split, own, layers: stack, primer, ...(typeof model === "string" && { model }) });
    const bytes = await new Response(new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
    const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""));
    if (base64.length > MAX_LENGTH) {
        throw new Error("The look or its layers hold images too large for a link. Copy the code instead, or save the look as a graph.");
    }
    return `#look=${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function unpack(text: string): Promise<unknown> {
    const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (character) => character.charCodeAt(0));
    let size = 0;
    const limit = new TransformStream<Uint8Array, Uint8Array>({
        transform: (chunk, next) => ((size += chunk.length) > MAX_JSON_BYTES ? next.error() : next.enqueue(chunk)),
    });
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit)).json();
}

function checkLook(look: unknown): Look {
    if (!isRecord(look) || !isRecord(look.values)) throw new Error("The link holds no look.");
    const { source, name, graph, values } = look;
    if (source === "options") return { source, values };
    if (source === "graph" && isRecord(graph)) return { source, name: String(name), graph, values };
    const preset = NOISE_PRESETS.find((candidate) => candidate.name === name);
    if (source === "preset" && preset) return { source, name: preset.name, values };
    throw new Error(`The link asks for the ${String(source)} ${JSON.stringify(name)}, which this playground lacks.`);
}

function checkPlacement(placement: unknown): Placement {
    if (!isRecord(placement)) throw new Error("The link does not say how its look is mapped.");
    const entries = Object.entries(placement).filter(([name]) => isPlacementOption(name));
    // One at a time: values that conflict are set aside, not refused.
    for (const [name, value] of entries) resolveNoiseOptions({ [name]: value });
    return Object.fromEntries(entries);
}

function checkLayers({ own, layers, primer }: Record<string, unknown>): Pick<State, "own" | "layers" | "primer"> {
    if (!Array.isArray(layers) || typeof own !== "boolean") throw new Error("The link does not list its layers.");
    if (layers.length > MAX_LAYERS) throw new Error(`The link has ${layers.length} layers; the limit is ${MAX_LAYERS}.`);
    if (!isPrimer(primer)) throw new Error("The link's plain material needs a colour, a roughness and a metalness, each from 0 to 1.");
    const checked = layers.map((saved: unknown, i) => {
        try {
            if (!isRecord(saved) || !isRecord(saved.values)) throw new Error("It holds no options.");
            return checkLayer(createLayer(saved.values, saved.hidden === true));
        } catch (error) {
            throw new Error(`Layer ${i + 1} of the link cannot be used. ${(error as Error).message}`, { cause: error });
        }
    });
    return { own, layers: checked, primer: { color: primer.color, roughness: primer.roughness, metallic: primer.metallic } };
}

/** Version 1 had no placement: each look kept its own mapping, and that of plain noise was among its values. */
function fromVersion1(look: Look): PlacedLook {
    if (look.source !== "options") return { look, placement: {} };
    const values = Object.fromEntries(Object.entries(look.values).filter(([name]) => !isPlacementOption(name)));
    return { look: { ...look, values }, placement: checkPlacement(look.values) };
}

/** What the fragment of an address asks for, which is nothing if it is not one of our links. */
export async function readLink(fragment: string): Promise<Partial<State>> {
    if (!fragment.startsWith("#look=")) return {};
    const { version, text } = /^#look=(?<version>\d+)\.(?<text>.*)$/.exec(fragment)?.groups ?? {};
    if (Number(version) > VERSION) throw new Error(`The link has format version ${version}, and this playground reads up to ${VERSION}.`);
    const saved = await unpack(text).catch(() => undefined);
    if (!isRecord(saved)) throw new Error("The link is damaged. Was all of it copied?");
    const look = checkLook(saved.look);
    return {
        ...(Number(version) < 2 ? fromVersion1(look) : { look, placement: checkPlacement(saved.placement) }),
        // Older links know of no layers, and leave the page's as they are.
        ...(Number(version) >= 3 && checkLayers(saved)),
        ...(Object.hasOwn(SHAPES, String(saved.model)) && { model: saved.model as State["model"] }),
        ...(Object.hasOwn(SPLITS, String(saved.split)) && { split: saved.split as State["split"] }),
    };
}
