import type { LinesMesh } from "@babylonjs/core/Meshes/linesMesh.js";
import type { Outline } from "../../../compat/gltfExporter.js";
import { type Layout, layOut } from "../atlas/layout.js";
import type { Bake } from "../planBakes.js";
import type { BakeResult } from "../runBakes.js";
import type { Part, Shape } from "../scene/shape.js";
import type { GlbFile } from "./glbFile.js";
import type { Primitive } from "./gltf.js";
import { writeGeometry } from "./writeGeometry.js";
import { writeBakedMaterial, writePlainMaterial } from "./writeMaterial.js";

/** Makes each thing once for the same keys. */
class Cache {
    private readonly ids = new Map<unknown, number>();
    private readonly made = new Map<string, unknown>();

    once<Value>(keys: unknown[], make: () => Value): Value {
        const key = keys.map((part) => this.ids.get(part) ?? this.ids.set(part, this.ids.size).size - 1).join();
        if (!this.made.has(key)) this.made.set(key, make());
        return this.made.get(key) as Value;
    }
}

/** Adds meshes to a file. What copies have in common is written once. */
export class MeshWriter {
    private readonly cache = new Cache();

    constructor(
        private readonly file: GlbFile,
        private readonly outline: Outline,
        private readonly results: Map<Bake, BakeResult>,
    ) {}

    /** @param bakes The bake of each of the shape's parts that has one. */
    write(shape: Shape, bakes: (Bake | undefined)[], isMirrored: boolean, jointCount: number): number {
        const { name, parts, morphs } = shape;
        return this.cache.once(["mesh", shape, isMirrored, jointCount, ...bakes], () =>
            this.file.add("meshes", {
                name,
                primitives: parts.map((part, i) => this.primitive(part, bakes[i], isMirrored, jointCount)),
                ...(morphs.length && {
                    weights: morphs.map(({ weight }) => weight),
                    extras: { targetNames: morphs.map(({ name }) => name) },
                }),
            }),
        );
    }

    private primitive(part: Part, bake: Bake | undefined, isMirrored: boolean, jointCount: number): Primitive {
        const { cache, file } = this;
        const layout: Layout = bake ? this.results.get(bake)!.frames : cache.once(["layout", part], () => layOut(part.indices));
        const index = this.material(part, bake);
        const material = file.json.materials![index];
        const keys = ["geometry", layout, isMirrored, jointCount, Boolean(material.normalTexture)];
        return { ...cache.once(keys, () => writeGeometry(file, { part, layout, material, isMirrored, jointCount })), material: index };
    }

    private material({ material, shape }: Part, bake: Bake | undefined): number {
        const { cache, file, outline } = this;
        if (bake) {
            const kept = outline.extensions.get(bake.surface.material);
            return cache.once(["baked", bake], () => writeBakedMaterial(file, bake.surface, this.results.get(bake)!.look, kept));
        }
        const lines = shape.mesh.getClassName() === "LinesMesh" ? (shape.mesh as LinesMesh) : undefined;
        return (material && outline.materials.get(material)) ?? cache.once(["plain", lines], () => writePlainMaterial(file, lines));
    }
}
