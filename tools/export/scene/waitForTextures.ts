import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";

/** A texture that has not loaded by then is taken never to load. */
const PATIENCE_SECONDS = 60;

/**
 * Waits until the textures of these meshes' materials have loaded, and throws if one fails to.
 * @param pause Gives way to the page, and throws if the export must stop.
 */
export async function waitForTextures(meshes: AbstractMesh[], pause: () => Promise<void>): Promise<void> {
    const materials = new Set(meshes.flatMap(({ material }) => material ?? []));
    const deadline = Date.now() + 1000 * PATIENCE_SECONDS;
    for (const material of materials) {
        // Reflections are not exported.
        for (const texture of material.getActiveTextures().filter(({ isCube, isRenderTarget }) => !isCube && !isRenderTarget)) {
            const name = `Texture ${JSON.stringify(texture.name)} of material ${JSON.stringify(material.name)}`;
            while (texture.loadingError || !texture.isReady()) {
                if (texture.loadingError) throw new Error(`${name} failed to load. Replace it, or take it off the material.`);
                if (Date.now() > deadline) throw new Error(`${name} did not load within ${PATIENCE_SECONDS} seconds.`);
                await pause();
            }
        }
    }
}
