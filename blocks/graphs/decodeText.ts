/** A text file, as a string or as its bytes. */
export type TextSource = string | ArrayBuffer | ArrayBufferView;

/** UTF-16 shows in its byte-order mark or, without one, in the zero half of a first character that is ASCII. */
function detectEncoding([first, second]: Uint8Array): string {
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
    return "utf-8";
}

function decodeBytes(source: ArrayBuffer | ArrayBufferView): string {
    const bytes = ArrayBuffer.isView(source) ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength) : new Uint8Array(source);
    try {
        return new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
    } catch {
        throw new Error("The file is neither UTF-8 nor UTF-16 text. Save it again as UTF-8.");
    }
}

/**
 * Reads a text file however it was saved: as UTF-8 or UTF-16, with or without a byte-order mark, with any line ends.
 * @returns The text without the mark, its lines ending in "\n".
 * @throws If the bytes are in another encoding, which could only be guessed.
 */
export function decodeText(source: TextSource): string {
    const text = typeof source === "string" ? source : decodeBytes(source);
    return text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}
