import { decodeText } from "babylon-anisotropic-noise";
import { baseName, dataAddress, findSideFile, isImage } from "./sideFiles.js";

const LIBRARY = /^[ \t]*mtllib[ \t]+(.*\S)/gm;
const MAP = /^\s*(map_\w+)\s+(.*\S)/i;
/** Such as "-bm 0.5" or "-clamp on", before a map's file name. */
const MAP_OPTIONS = /^(-[a-z]+(\s+(on|off|[-+\d.]+)(?=\s))*\s+)*/i;

async function embedImages(library: File, files: readonly File[], leftOut: Set<string>): Promise<string> {
    const lines = decodeText(await library.arrayBuffer())
        .split("\n")
        .map(async (line) => {
            const [, key, value] = MAP.exec(line) ?? [];
            if (!key) return line;
            const address = value.replace(MAP_OPTIONS, "");
            const image = findSideFile(address, files);
            const level = /^map_bump$/i.test(key) ? (/-bm\s+\S+\s/.exec(value)?.[0] ?? "") : "";
            if (image && (await isImage(image))) return `${key} ${level}${await dataAddress(image)}`;
            leftOut.add(baseName(address));
            return "";
        });
    return (await Promise.all(lines)).join("\n");
}

/** An OBJ's text with its material library and that one's images inside it, so that nothing is fetched. What is missing is left out. */
export async function embedMaterials(obj: string, files: readonly File[]): Promise<{ text: string; leftOut: string[] }> {
    const leftOut = new Set<string>();
    const libraries: string[] = [];
    for (const [, address] of obj.matchAll(LIBRARY)) {
        const library = findSideFile(address, files);
        if (library) libraries.push(await embedImages(library, files, leftOut));
        else leftOut.add(baseName(address));
    }
    const embedded = libraries.length > 0 ? `mtllib ${await dataAddress(new Blob([libraries.join("\n")]))}\n` : "";
    return { text: embedded + obj.replace(LIBRARY, ""), leftOut: [...leftOut] };
}
