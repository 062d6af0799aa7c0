/** Mixes two integers into 32 random bits. The shaders' `noiseHash` is the same, and every seed's pattern rests on it. */
export function hash(x: number, y: number): number {
    return signedHash(x, y) >>> 0;
}

/** The same bits as a signed integer, which an engine need not box. */
export function signedHash(x: number, y: number): number {
    let h = Math.imul(x, 0x9e3779b1) ^ (Math.imul(y, 0x85ebca77) + 0x68e31da4);
    h = Math.imul(h ^ (h >>> 16), 0x7feb352d);
    h = Math.imul(h ^ (h >>> 15), 0x846ca68b);
    return h ^ (h >>> 16);
}
