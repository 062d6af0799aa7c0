/** RGBA bytes, top row first, as in ImageData. */
export interface RgbaImage {
    data: ArrayLike<number>;
    width: number;
    height: number;
}

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
    return byte;
});

function chunk(type: string, body: Uint8Array): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(body.length + 12);
    bytes.set(new TextEncoder().encode(type), 4);
    bytes.set(body, 8);
    const view = new DataView(bytes.buffer);
    view.setUint32(0, body.length);
    view.setInt32(body.length + 8, ~bytes.subarray(4, -4).reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 255] ^ (crc >>> 8), -1));
    return bytes;
}

/** Encodes an image as a PNG file. Unlike a canvas, this keeps the colour of transparent pixels, and runs in Node and in workers. */
export async function encodePng({ data, width, height }: RgbaImage): Promise<Uint8Array<ArrayBuffer>> {
    if (!(width > 0 && height > 0) || data.length !== 4 * width * height) {
        throw new RangeError(`An image of ${width} × ${height} needs four bytes a pixel, and has ${data.length} in all.`);
    }
    // Each row begins with its filter: 1 stores the difference from the pixel to the left.
    const rows = new Uint8Array((4 * width + 1) * height);
    for (let y = 0, from = 0, to = 0; y < height; y++) {
        rows[to++] = 1;
        for (let x = 0; x < 4 * width; x++, from++) rows[to++] = data[from] - (x < 4 ? 0 : data[from - 4]);
    }
    const compressed = await new Response(new Blob([rows]).stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();

    const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0);
    new DataView(header.buffer).setUint32(0, width);
    new DataView(header.buffer).setUint32(4, height);
    const signature = Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10);
    const parts = [signature, chunk("IHDR", header), chunk("IDAT", new Uint8Array(compressed)), chunk("IEND", new Uint8Array())];
    return new Uint8Array(await new Blob(parts).arrayBuffer());
}
