import { decodeText } from "babylon-anisotropic-noise";
import type { PageStore } from "../stage/director.js";
import type { ModelFiles } from "../state/state.js";
import { chooseFiles, find } from "./dom.js";
import { closeEditor } from "./editorDock.js";
import { guarded, runJob, say } from "./notices.js";
import { fitPhoto } from "./photoFit.js";
import { showTab } from "./tabs.js";

const MODEL = /\.(glb|gltf|obj|stl)$/i;
const GRAPH = /\.json$/i;
const PHOTO = /\.(png|jpe?g|webp|avif|gif|bmp)$/i;
const MEGABYTE = 2 ** 20;
const MAX_GRAPH_BYTES = 128 * MEGABYTE;
const MAX_FOLDER_FILES = 2000;
const MAX_NAMES = 4;

async function readGraph(file: File): Promise<object> {
    if (file.size > MAX_GRAPH_BYTES)
        throw new Error(`${file.name} is too large for a graph: the limit is ${MAX_GRAPH_BYTES / MEGABYTE} MB.`);
    try {
        // Wrapped, whatever is not an object is refused with the other things that are no graph.
        return Object(JSON.parse(decodeText(await file.arrayBuffer())));
    } catch (error) {
        throw new Error(`${file.name} is not valid JSON: ${(error as Error).message}`, { cause: error });
    }
}

/** A model that has materials shows them. One that has none wears what the last one did. */
async function openModel(store: PageStore, model: ModelFiles): Promise<boolean> {
    const own = await runJob(`Reading ${model.main.name}`, async ({ signal }) => {
        const brings = await (await import("../stage/readModel.js")).bringsMaterials(model);
        signal.throwIfAborted();
        return brings;
    });
    if (!(await store.update({ model, ...(own && { own }) }))) return false;
    if (own) showTab("layers-tab");
    const leftOut = await store.hold((view) => view.model.leftOut ?? []);
    const names = leftOut.slice(0, MAX_NAMES).join(", ") + (leftOut.length > MAX_NAMES ? ` and ${leftOut.length - MAX_NAMES} more` : "");
    if (names) say(`Left out, as missing or unreadable: ${names}. Open a model together with its files, or drop their folder.`);
    return true;
}

/** Opens a model and a graph, or else a photo: images that come with a model are its textures. */
async function openFiles(store: PageStore, files: File[]): Promise<void> {
    const [main, graph, photo] = [MODEL, GRAPH, PHOTO].map((kind) => files.find(({ name }) => kind.test(name)));
    if (!main && !graph && !photo) {
        throw new Error(`${files[0]?.name ?? "An empty folder"} is not a model (glb, glTF, OBJ, STL), a graph (JSON) or a photo.`);
    }
    if (!(await closeEditor())) return;
    if (main && !(await openModel(store, { main, others: files }))) return;
    if (graph)
        await store.update({
            look: { source: "graph", name: graph.name.replace(GRAPH, ""), graph: await readGraph(graph), values: {} },
            placement: {},
        });
    else if (photo && !main) await fitPhoto(store, photo);
}

async function addEntry(entry: FileSystemEntry, files: File[]): Promise<void> {
    if (files.length >= MAX_FOLDER_FILES) throw new Error(`The folder has more than ${MAX_FOLDER_FILES} files. Drop only the model's.`);
    if (entry.isFile) {
        files.push(await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
        return;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const read = (): Promise<FileSystemEntry[]> => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await read(); batch.length > 0; batch = await read()) for (const child of batch) await addEntry(child, files);
}

/** What was dropped, with the contents of folders. */
async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
    // The items are gone once the event is over.
    const dropped = Array.from(items, (item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
    const files: File[] = [];
    for (const { entry, file } of dropped) {
        if (entry?.isDirectory) await addEntry(entry, files);
        else if (file) files.push(file);
    }
    return files;
}

/** The Open button, and dropping anywhere on the page. */
export function addFileOpening(store: PageStore): void {
    // No filter: a glTF's buffers can have any name, and phones do not know these extensions.
    find("#open").onclick = guarded(async () => openFiles(store, await chooseFiles("", true)));

    const hint = (shown: boolean): unknown => document.body.classList.toggle("dropping", shown);
    const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes("Files");
    addEventListener("dragover", (event) => {
        if (hasFiles(event)) event.preventDefault();
        hint(hasFiles(event));
    });
    addEventListener("dragleave", () => hint(false));
    addEventListener("drop", (event) => {
        hint(false);
        if (!hasFiles(event)) return;
        event.preventDefault();
        void guarded(async () => openFiles(store, await droppedFiles(event.dataTransfer!)))();
    });
}
