import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Observer } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";

/** What a material keeps for one mesh. */
export interface Binding {
    /** Follows changes to the mesh. False while it cannot be drawn. */
    refresh(): boolean;
    dispose(): void;
}

/** A binding for each mesh that has been drawn, until that is disposed. */
export class PerMesh<Held extends Binding> {
    /** That of the mesh whose defines or uniforms are being set. */
    current?: Held;

    private readonly entries = new Map<AbstractMesh, { binding: Held; observer: Observer<Node> }>();

    constructor(private readonly create: (mesh: AbstractMesh) => Held) {}

    /** Makes a mesh the current one. False while it cannot be drawn. */
    select(mesh: AbstractMesh): boolean {
        const { binding } = this.entries.get(mesh) ?? this.add(mesh);
        this.current = binding;
        return binding.refresh();
    }

    dispose(): void {
        for (const mesh of this.entries.keys()) this.forget(mesh);
    }

    private add(mesh: AbstractMesh): { binding: Held } {
        const entry = { binding: this.create(mesh), observer: mesh.onDisposeObservable.add(() => this.forget(mesh)) };
        this.entries.set(mesh, entry);
        return entry;
    }

    private forget(mesh: AbstractMesh): void {
        const entry = this.entries.get(mesh);
        entry?.binding.dispose();
        entry?.observer.remove(true);
        this.entries.delete(mesh);
        this.current = undefined;
    }
}
