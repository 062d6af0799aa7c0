import { type BakedMaps, bakeMesh, bakeTile, encodePng } from "babylon-anisotropic-noise";
import { fileNameOf } from "../look/look.js";
import type { PageStore, View } from "../stage/director.js";
import { hasFaces } from "../stage/drawMode.js";
import type { Progress } from "../stage/model.js";
import { find, saveFile } from "./dom.js";
import { guarded, runJob, say } from "./notices.js";

/** Past this share of overlapping UVs, baked maps look wrong. */
const TOLERATED_OVERLAP = 0.05;
/** As large as a model. */
const TILE_SIDE = 2;

/** One set of maps to make. */
interface Bake {
    name: string;
    run(settings: Progress & { size: number }): Promise<BakedMaps>;
}

function meshBakes({ model, materials: [material] }: View): Bake[] {
    const meshes = model.meshes.filter((mesh) => hasFaces(mesh) && mesh.isVerticesDataPresent("uv"));
    if (meshes.length === 0) throw new Error("This model has no UVs to bake over. Bake a tileable square, or choose a model with UVs.");
    const { invertY } = model.own.coats;
    return meshes.map((mesh, i) => ({
        name: meshes.length > 1 ? `${i + 1}-${mesh.name}` : mesh.name,
        run: (settings) => bakeMesh(mesh, { ...settings, material, invertY }),
    }));
}

function tileBakes({ materials: [material] }: View): Bake[] {
    return [{ name: "tile", run: (settings) => bakeTile(material, { ...settings, side: TILE_SIDE }) }];
}

async function bakeAll(view: View, bakes: Bake[], { signal, onProgress }: Progress): Promise<void> {
    const size = Number(find<HTMLSelectElement>("#bake-size").value);
    const results: string[] = [];
    let overlap = 0;
    for (const [done, { name, run }] of bakes.entries()) {
        const baked = await run({ size, signal, onProgress: (part) => onProgress((done + part) / bakes.length) });
        overlap = Math.max(overlap, baked.overlap);
        for (const [map, image] of Object.entries(baked.maps)) {
            const png = await encodePng(image);
            signal.throwIfAborted();
            results.push(fileNameOf(view.state.look, `-${name}-${map}.png`));
            saveFile(results.at(-1)!, png, "image/png");
        }
    }
    const warning = ` ${Math.round(100 * overlap)}% of the UVs overlap, and parts that share texels show the same noise.`;
    say(`Saved ${results.length} maps.${overlap > TOLERATED_OVERLAP ? warning : ""}`);
}

/** The buttons that bake the material on show and save its maps. */
export function addBakeButtons(store: PageStore): void {
    for (const [selector, plan] of [
        ["#bake-mesh", meshBakes],
        ["#bake-tile", tileBakes],
    ] as const) {
        const button = find<HTMLButtonElement>(selector);
        button.onclick = async (): Promise<void> => {
            button.disabled = true;
            const bake = (view: View): Promise<void> => runJob("Baking", (progress) => bakeAll(view, plan(view), progress));
            await guarded(() => store.hold((view) => view.stage.pauseFor(() => bake(view))))();
            button.disabled = false;
        };
    }
}
