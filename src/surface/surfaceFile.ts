import type { CreaseData } from "./creases/creaseData.js";
import { checksumOf, type SurfaceData } from "./surfaceData.js";

// Little-endian words: magic, version, header bytes, checksum of all that follows. Then a JSON header, then the records.
// Version 2 adds the creases' texels after those. Data without creases is still written as version 1, which older releases read.
const MAGIC = 0x46534e41; // "ANSF"
const VERSION = 2;
const PREFIX = 16;

/** Creases have the number of their texels' floats in place of them. */
type Header = Omit<SurfaceData, "records" | "creases"> & { creases?: Omit<CreaseData, "texels"> & { texels: number } };

/** Saves precomputed surface data as bytes, for `parseSurface`. */
export function serializeSurface({ records, creases, ...fields }: SurfaceData): Uint8Array {
    const texels = creases?.texels ?? [];
    const json = JSON.stringify({ ...fields, creases: creases && { ...creases, texels: texels.length } } satisfies Header);
    const header = new TextEncoder().encode(json.padEnd(Math.ceil(json.length / 4) * 4));
    const bytes = new Uint8Array(PREFIX + header.length + 4 * (records.length + texels.length));
    bytes.set(header, PREFIX);
    bytes.set(new Uint8Array(records.buffer, records.byteOffset, records.byteLength), PREFIX + header.length);
    new Float32Array(bytes.buffer, bytes.length - 4 * texels.length).set(texels);
    new Uint32Array(bytes.buffer).set([MAGIC, creases ? VERSION : 1, header.length, checksumOf(new Float32Array(bytes.buffer, PREFIX))]);
    return bytes;
}

/** Loads what `serializeSurface` saved. Throws if the bytes are something else, damaged, or from a newer release. */
export function parseSurface(source: ArrayBuffer | ArrayBufferView): SurfaceData {
    const view = ArrayBuffer.isView(source) ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength) : new Uint8Array(source);
    // A copy, because the source need not be aligned.
    const { buffer } = view.slice(0, view.length & ~3);
    const [magic, version, headerLength, checksum] = new Uint32Array(buffer);
    if (magic !== MAGIC) throw new Error("These bytes are not saved surface data.");
    if (version > VERSION) throw new Error(`The surface data has format version ${version}; this release reads up to ${VERSION}.`);
    if (checksum === undefined || checksum !== checksumOf(new Float32Array(buffer, PREFIX))) {
        throw new Error("The surface data is damaged or cut short.");
    }
    const { creases, ...fields } = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, PREFIX, headerLength))) as Header;
    const floats = new Float32Array(buffer, PREFIX + headerLength);
    if (!creases) return { ...fields, records: floats };
    return { ...fields, records: floats.subarray(0, -creases.texels), creases: { ...creases, texels: floats.subarray(-creases.texels) } };
}
