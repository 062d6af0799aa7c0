import { signedHash } from "../tiles/hash.js";

const STAGGER = 0.382;
const STRAY = 0.375 / 65536;
/** Sets the hashes for z apart. */
const DEPTH_SALT = 1024;

/**
 * The twin of keyframes.glsl. Writes a keyframe's shift along x, y and z, its weight, and how many keyframes ago it was whole.
 * @param next 0 for the keyframe that is fading out, and 1 for the next.
 */
export function readKeyframe(clock: Float64Array, index: number, next: number, out: Float64Array): void {
    const moment = clock[0] + STAGGER * index - Math.floor(STAGGER * index);
    const key = (((moment | 0) + next) % clock[1]) | 0;
    const bits = signedHash(key, index);
    const corner = 0.5 * (key & 1);
    out[0] = corner + STRAY * (bits & 0xffff);
    out[1] = corner + STRAY * (bits >>> 16);
    out[2] = corner + STRAY * (signedHash(key, index + DEPTH_SALT) & 0xffff);
    out[4] = moment - Math.floor(moment) - next;
    out[3] = Math.cos((Math.PI / 2) * out[4]);
}
