import { type EditorState, showMessage } from "./editorState.js";

/** What one of the editor's buttons loads. */
export type FileKind = "graph" | "frame" | "block";

/** Only a button's wording says what it is for. */
function kindOf(input: HTMLInputElement): FileKind {
    const wording = `${input.id} ${input.labels?.[0]?.textContent}`.toLowerCase();
    if (wording.includes("block")) return "block";
    return wording.includes("frame") ? "frame" : "graph";
}

/**
 * The editor clears the open graph before it reads a file, reads only UTF-8 and reports nothing. This hands it what `clean` makes of
 * each JSON file that the user picks; if `clean` throws, it shows the message instead.
 */
export function checkPickedFiles(state: EditorState, clean: (file: File, kind: FileKind) => Promise<File>): void {
    let forwarding = false;

    async function forward(input: HTMLInputElement): Promise<void> {
        const transfer = new DataTransfer();
        for (const file of Array.from(input.files ?? [])) {
            try {
                transfer.items.add(await clean(file, kindOf(input)));
            } catch (error) {
                showMessage(state, `${file.name}: ${error instanceof Error ? error.message : error}`);
            }
        }
        input.files = transfer.files;
        forwarding = true;
        input.dispatchEvent(new Event("change", { bubbles: true }));
        forwarding = false;
    }

    const intercept = (event: Event): void => {
        const input = event.target as HTMLInputElement;
        if (forwarding || input.type !== "file" || input.accept !== ".json") return;
        event.stopPropagation();
        void forward(input);
    };
    state.hostDocument.addEventListener("change", intercept, true);
}
