import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { InternalTexture } from "@babylonjs/core/Materials/Textures/internalTexture.js";
import { SURFACE_ROW } from "../src/surface/surfaceData.js";
import type { Sheet } from "../src/shader/program.js";

// The textures belong to the engine and not to a scene, so scenes share them and never save them.

const RGBA = Constants.TEXTUREFORMAT_RGBA;

/** Makes a texture of one sheet or volume, or an array of sheets of one size. An absent sheet leaves its layer blank. */
export function createSheetTexture(
    engine: AbstractEngine,
    sheets: readonly (Sheet | undefined)[],
    size: Sheet,
    layered: boolean,
): BaseTexture {
    const { width, height, depth = 1 } = size;
    const bytes = new Uint8Array(4 * width * height * depth * sheets.length);
    sheets.forEach((sheet, layer) => sheet && bytes.set(sheet.createBytes(), 4 * width * height * layer));
    const { TEXTURE_BILINEAR_SAMPLINGMODE: bilinear, TEXTURETYPE_UNSIGNED_BYTE: type } = Constants;
    const create = (): InternalTexture => {
        if (size.depth) return engine.createRawTexture3D(bytes, width, height, depth, RGBA, false, false, bilinear, null, type);
        if (layered) return engine.createRawTexture2DArray(bytes, width, height, sheets.length, RGBA, false, false, bilinear, null, type);
        return engine.createRawTexture(bytes, width, height, RGBA, false, false, bilinear);
    };
    const texture = new BaseTexture(engine, create());
    // The weights do the filtering. Hardware anisotropy would only cost time.
    texture.anisotropicFilteringLevel = 1;
    return texture;
}

/** Makes a float texture of per-vertex records, which a vertex shader reads by the vertex's index. */
export function createRecordTexture(engine: AbstractEngine, records: Float32Array): BaseTexture {
    const texels = records.length / 4;
    const [width, height] = [Math.min(texels, SURFACE_ROW), Math.ceil(texels / SURFACE_ROW)];
    const nearest = Constants.TEXTURE_NEAREST_SAMPLINGMODE;
    return new BaseTexture(
        engine,
        engine.createRawTexture(records, width, height, RGBA, false, false, nearest, null, Constants.TEXTURETYPE_FLOAT),
    );
}

/** After work on a texture, has the next draw bind all of its textures again. */
export function forgetBindings(engine: AbstractEngine): void {
    for (const scene of engine.scenes) scene.resetCachedMaterial();
}

/** A snapshot on WebGPU replays the textures and shaders that it was taken with. */
export function retakeSnapshot(engine: AbstractEngine): void {
    if (engine.snapshotRendering) (engine as WebGPUEngine).snapshotRenderingReset();
}

type Cache = Map<unknown, { texture: BaseTexture; users: number }>;

const SMALL_BYTES = 8192;

const caches = new WeakMap<AbstractEngine, Cache>();

/** One user's hold on a texture that all with the same key share. The texture is freed with its last user. */
export class TextureLease {
    private key: unknown;

    constructor(private readonly engine: AbstractEngine) {}

    /** The texture of `key`, made if nobody has it. Lets go of the one held before. */
    hold(key: unknown, create: () => BaseTexture): BaseTexture {
        const cache: Cache = caches.get(this.engine) ?? new Map();
        caches.set(this.engine, cache);
        const entry = cache.get(key) ?? { texture: create(), users: 0 };
        if (key !== this.key) {
            this.release();
            this.key = key;
            entry.users++;
            cache.set(key, entry);
        }
        return entry.texture;
    }

    /** The texture of some records. Small ones that are equal share it, so a wall of separate boxes binds one. */
    holdRecords(records: Float32Array): BaseTexture {
        const { buffer, byteOffset, byteLength } = records;
        const key = byteLength > SMALL_BYTES ? records : String.fromCharCode(...new Uint16Array(buffer, byteOffset, byteLength / 2));
        return this.hold(key, () => createRecordTexture(this.engine, records));
    }

    release(): void {
        const cache = caches.get(this.engine);
        const entry = cache?.get(this.key);
        if (entry && !--entry.users) {
            entry.texture.dispose();
            cache?.delete(this.key);
            // WebGPU destroys it at the end of the frame.
            if (this.engine.snapshotRendering) this.engine.onEndFrameObservable.addOnce(retakeSnapshot);
        }
        this.key = undefined;
        forgetBindings(this.engine);
    }
}
