import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { uvKind } from "../../../src/shader/program.js";
import { UV_SETS } from "../../bake/standIns.js";
import type { Part } from "../scene/shape.js";
import { isAtlas } from "./isAtlas.js";
import { gather, layOut } from "./layout.js";
import type { UnwrapJob } from "./unwrap.js";

/** Past this, unwrapping takes many minutes. */
const MAX_UNWRAPPED_TRIANGLES = 300_000;

/** A part's positions in the proportions in which it is drawn. */
function drawnPositions({ shape }: Part, world: Matrix): Float32Array {
    const positions = shape.attributes.position.data.slice();
    const point = new Vector3();
    for (let at = 0; at < positions.length; at += 3)
        Vector3.TransformNormalToRef(point.fromArray(positions, at), world, point).toArray(positions, at);
    return positions;
}

/** The first of a part's own UV sets that can hold a bake, as u and v for each index. Failing that, the job of unwrapping it. */
export function findAtlas(part: Part, world: Matrix, size: number): Float32Array | UnwrapJob {
    const { attributes, name } = part.shape;
    const positions = drawnPositions(part, world.determinant() ? world : Matrix.Identity());
    for (const set of UV_SETS) {
        const uvs = attributes[uvKind(set)];
        const corners = uvs && gather(uvs.data, 2, part.indices);
        if (corners && isAtlas(positions, part.indices, corners)) return corners;
    }
    const count = part.indices.length / 3;
    if (count > MAX_UNWRAPPED_TRIANGLES) {
        throw new RangeError(
            `Mesh ${JSON.stringify(name)} needs unwrapping, and has ${count} triangles; the limit is ${MAX_UNWRAPPED_TRIANGLES}. ` +
                "Simplify it, or give it UVs within 0 to 1 that do not overlap.",
        );
    }
    const { sources, indices } = layOut(part.indices);
    return {
        positions: gather(positions, 3, sources),
        normals: attributes.normal && gather(attributes.normal.data, 3, sources),
        indices,
        size,
    };
}
