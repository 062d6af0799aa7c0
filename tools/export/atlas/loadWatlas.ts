import type * as Watlas from "watlas";

/** The build changes watlas's script to take its binary as an argument: see scripts/lib/watlasLoader.cjs. */
type Script = Omit<typeof Watlas, "Initialize"> & { Initialize(binary: Uint8Array): Promise<void> };

async function loadBinary(): Promise<Uint8Array> {
    // Within a try, esbuild leaves a missing package to fail here, where it can be named.
    try {
        // esbuild and webpack go by the attribute, and give bytes. Vite goes by the query, and gives a data URL.
        const { default: binary } = await import(/* webpackMode: "eager" */ "watlas/dist/watlas.wasm?url&inline", {
            with: { type: "bytes" },
        });
        return typeof binary === "string" ? Uint8Array.from(atob(binary.split(";base64,")[1]), (letter) => letter.charCodeAt(0)) : binary;
    } catch (cause) {
        throw new Error('exportGlb needs the package "watlas" to unwrap a mesh. Install watlas@1.0.1, and restart the bundler.', {
            cause,
        });
    }
}

/** Starts xatlas, from the binary of the optional peer. */
export async function loadWatlas(): Promise<Script> {
    const binary = await loadBinary();
    const script = (await import(/* webpackMode: "eager" */ "watlas")) as Script;
    await script.Initialize(binary);
    return script;
}
