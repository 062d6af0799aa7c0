import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { PortableBlock } from "../portableBlock.js";
import type { EditorWindow } from "./editorWindow.js";

/** The editor writes the names and comments of blocks, ports and frames as HTML. In this window only a frame's buttons may be markup. */
export function showNamesAsText(view: EditorWindow["view"]): void {
    Object.defineProperty(view.HTMLDivElement.prototype, "innerHTML", {
        set(this: HTMLElement, value: string) {
            if (this.className.includes("header-button")) Reflect.set(view.Element.prototype, "innerHTML", value, this);
            else this.textContent = value;
        },
    });
}

/** Text that is safe between quotes and in a line comment. JSON leaves two of JavaScript's line ends as they are. */
function escapeText(text: string): string {
    return JSON.stringify(text).slice(1, -1).replaceAll("\u2028", " ").replaceAll("\u2029", " ");
}

/**
 * Babylon's "Generate code" pastes names between quotes and comments after "//" as they are. This escapes them while it runs.
 * @returns A function that undoes it.
 */
export function escapeNamesInCode(material: NodeMaterial): () => void {
    const generate = material.generateCode;
    material.generateCode = () => {
        // A PortableBlock escapes its own text.
        const stockBlocks = material.attachedBlocks.filter((block) => !(block instanceof PortableBlock));
        const named: { name: string; comments?: string }[] = [material, ...stockBlocks];
        const originals = named.map(({ name, comments }) => (comments ? { name, comments } : { name }));
        for (const item of named) {
            if (item.name) item.name = escapeText(item.name);
            if (item.comments) item.comments = escapeText(item.comments);
        }
        try {
            return generate.call(material);
        } finally {
            named.forEach((item, i) => Object.assign(item, originals[i]));
        }
    };
    return () => (material.generateCode = generate);
}
