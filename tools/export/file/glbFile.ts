import { type Gltf, type GltfLists, walk } from "./gltf.js";

const MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;
const HEADER = 12;
const CHUNK_HEADER = 8;

const TARGETS = { vertices: 34962, indices: 34963 };
const TYPES: Record<number, string> = { 1: "SCALAR", 2: "VEC2", 3: "VEC3", 4: "VEC4", 16: "MAT4" };

const aligned = (length: number): number => 4 * Math.ceil(length / 4);

/** A binary glTF file that is being added to. */
export class GlbFile {
    readonly json: Gltf;
    private readonly chunks: Uint8Array[];
    private length: number;

    constructor(bytes: Uint8Array) {
        const jsonEnd = HEADER + CHUNK_HEADER + new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEADER, true);
        this.json = JSON.parse(new TextDecoder().decode(bytes.subarray(HEADER + CHUNK_HEADER, jsonEnd))) as Gltf;
        this.chunks = [bytes.subarray(jsonEnd + CHUNK_HEADER)];
        this.length = aligned(this.chunks[0].length);
    }

    /** Adds an entry to a list, and gives its index. */
    add<List extends keyof GltfLists>(list: List, entry: GltfLists[List]): number {
        return ((this.json[list] ??= []) as GltfLists[List][]).push(entry) - 1;
    }

    addBytes(data: ArrayBufferView, target?: keyof typeof TARGETS): number {
        const view = { buffer: 0, byteOffset: this.length, byteLength: data.byteLength, target: target && TARGETS[target] };
        this.chunks.push(new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
        this.length += aligned(data.byteLength);
        return this.add("bufferViews", view);
    }

    /** @param hasBounds glTF asks for them of positions and of times. */
    addAccessor(data: Float32Array | Uint16Array | Uint32Array, size: number, target?: keyof typeof TARGETS, hasBounds = false): number {
        const componentType = data instanceof Float32Array ? 5126 : data instanceof Uint32Array ? 5125 : 5123;
        const [min, max] = [Infinity, -Infinity].map((start) => new Array<number>(size).fill(start));
        for (let i = 0; hasBounds && i < data.length; i++) {
            min[i % size] = Math.min(min[i % size], data[i]);
            max[i % size] = Math.max(max[i % size], data[i]);
        }
        const accessor = { bufferView: this.addBytes(data, target), componentType, count: data.length / size, type: TYPES[size] };
        return this.add("accessors", hasBounds ? { ...accessor, min, max } : accessor);
    }

    toBytes(): Uint8Array<ArrayBuffer> {
        const { json } = this;
        json.buffers = [{ byteLength: this.length }];
        const used = new Set<string>();
        walk(json, (key, value) => key === "extensions" && Object.keys(value).forEach((name) => used.add(name)));
        json.extensionsUsed = [...used];
        json.extensionsRequired &&= json.extensionsRequired.filter((name) => used.has(name));
        // glTF allows no empty list.
        const lists = Object.entries(json).filter(([, value]) => !Array.isArray(value) || value.length > 0);
        const text = new TextEncoder().encode(JSON.stringify(Object.fromEntries(lists)));

        const jsonEnd = HEADER + CHUNK_HEADER + aligned(text.length);
        const bytes = new Uint8Array(jsonEnd + CHUNK_HEADER + this.length);
        const view = new DataView(bytes.buffer);
        const writeWords = (at: number, ...words: number[]): void => words.forEach((word, i) => view.setUint32(at + 4 * i, word, true));
        writeWords(0, MAGIC, 2, bytes.length, aligned(text.length), JSON_CHUNK);
        bytes.fill(" ".charCodeAt(0), HEADER + CHUNK_HEADER, jsonEnd).set(text, HEADER + CHUNK_HEADER);
        writeWords(jsonEnd, this.length, BINARY_CHUNK);
        let at = jsonEnd + CHUNK_HEADER;
        for (const chunk of this.chunks) {
            bytes.set(chunk, at);
            at += aligned(chunk.length);
        }
        return bytes;
    }
}
