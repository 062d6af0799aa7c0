import fc from "fast-check";
import { decodeText } from "../../../blocks/graphs/decodeText.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const ENCODINGS = {
    "UTF-8": (text) => Buffer.from(text),
    "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
    "UTF-16LE": utf16,
    "UTF-16LE with a mark": (text) => utf16(`\uFEFF${text}`),
    "UTF-16BE": (text) => utf16(text).swap16(),
    "UTF-16BE with a mark": (text) => utf16(`\uFEFF${text}`).swap16(),
    "a string with a mark": (text) => `\uFEFF${text}`,
    "an ArrayBuffer": (text) => new Uint8Array(Buffer.from(text)).buffer,
};

test.each(Object.keys(ENCODINGS))("any JSON reads the same as %s, with any line ends (seed 31)", (encoding) => {
    const values = fc.jsonValue({ stringUnit: "grapheme" });
    const property = fc.property(values, fc.constantFrom("\n", "\r\n", "\r"), (value, lineEnd) => {
        const text = JSON.stringify(value, null, 1);
        expect(decodeText(ENCODINGS[encoding](text.replaceAll("\n", lineEnd)))).toBe(text);
    });
    fc.assert(property, { seed: 31, numRuns: 50 });
});

test("an empty file is empty text", () => {
    expect(decodeText(new Uint8Array())).toBe("");
});

test("a legacy code page is refused, not guessed", () => {
    expect(() => decodeText(Buffer.from('{"name":"café"}', "latin1"))).toThrow(/neither UTF-8 nor UTF-16/);
});
