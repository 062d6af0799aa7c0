import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Geometry } from "@babylonjs/core/Meshes/geometry.js";

/** Tells when a geometry's positions, UVs or indices have changed. Babylon has no observable for that. */
export class GeometryWatch {
    private callback?: Geometry["onGeometryUpdated"];
    private indices?: unknown;
    private changed = true;

    constructor(private readonly geometry: Geometry) {}

    /** Whether anything may have changed since the last call. */
    takeChange(): boolean {
        const { geometry } = this;
        if (!this.callback || geometry.onGeometryUpdated !== this.callback) this.listen();
        // Updatable indices change without a call, and `getIndices` hides those that are not ready.
        const changed = this.changed || this.indices !== geometry._indices;
        this.indices = geometry._indices;
        this.changed = false;
        return changed;
    }

    /** A geometry has one callback. Ours calls the one that it replaces, and returns if it is replaced in turn. */
    private listen(): void {
        const { geometry } = this;
        const previous = geometry.onGeometryUpdated as Geometry["onGeometryUpdated"] | undefined;
        this.changed = true;
        this.callback = (updated, kind): void => {
            if (updated === geometry && (!kind || kind === "position" || kind.startsWith("uv"))) this.changed = true;
            previous?.(updated, kind);
        };
        geometry.onGeometryUpdated = this.callback;
    }
}

/** The mesh of which this one is a level of detail. Only the master has a public list of its levels. */
export function masterOf(mesh: AbstractMesh): AbstractMesh | undefined {
    return mesh._masterMesh ?? undefined;
}
