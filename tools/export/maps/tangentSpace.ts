import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Layout } from "../atlas/layout.js";
import { type Copy, matrixAt } from "../scene/copies.js";
import type { Part } from "../scene/shape.js";

/** A part's vertices in the file. Without tangents, viewers take a frame from the derivatives of the UVs. */
export interface Frames extends Layout {
    atlas: Float32Array;
    tangents?: Float32Array;
    /** The displacement of each of the mesh's own vertices. */
    steps?: Float32Array;
}

/** One vertex, in the world. */
interface Corner {
    position: Vector3;
    normal?: Vector3;
    right?: Vector3;
    up?: Vector3;
}

/** Turns normals in the world into the texels of a normal map: the inverse of what a viewer does with them. */
export class TangentSpace {
    private readonly corners: Corner[];
    private readonly frame = { normal: new Vector3(), right: new Vector3(), up: new Vector3() };
    private readonly scratch = [new Vector3(), new Vector3(), new Vector3()];
    private readonly weights = [0, 0, 0];
    private readonly facing: number;

    constructor(
        copy: Copy,
        part: Part,
        private readonly frames: Frames,
    ) {
        const { position, normal } = part.shape.attributes;
        const { sources, tangents } = frames;
        this.facing = part.facing * Math.sign(matrixAt(copy, sources[0]).determinant());
        this.corners = Array.from(sources, (source, vertex) => {
            const matrix = matrixAt(copy, source);
            const point = Vector3.FromArray(position.data, 3 * source);
            if (frames.steps) point.addInPlace(Vector3.FromArray(frames.steps, 3 * source));
            const corner: Corner = { position: Vector3.TransformCoordinates(point, matrix) };
            if (!normal) return corner;
            const local = Vector3.FromArray(normal.data, 3 * source).normalize();
            corner.normal = Vector3.TransformNormal(local, Matrix.Transpose(Matrix.Invert(matrix))).normalize();
            if (!tangents) return corner;
            const along = Vector3.FromArray(tangents, 4 * vertex);
            corner.right = Vector3.TransformNormal(along, matrix).normalize();
            corner.up = Vector3.TransformNormal(local.cross(along).scaleInPlace(tangents[4 * vertex + 3]), matrix).normalize();
            return corner;
        });
    }

    /** Changes a normal in the world to one in the frame at a point of a triangle. */
    convert(direction: Vector3, triangle: number, u: number, v: number): void {
        this.findFrame(triangle, u, v);
        const { normal, right, up } = this.frame;
        const [cofactor] = this.scratch;
        const x = Vector3.CrossToRef(up, normal, cofactor).dot(direction);
        const sign = Math.sign(cofactor.dot(right));
        const y = Vector3.CrossToRef(normal, right, cofactor).dot(direction);
        const z = Vector3.CrossToRef(right, up, cofactor).dot(direction);
        direction.set(sign * x, sign * y, Math.max(sign * z, 0)).normalize();
        if (!(direction.lengthSquared() > 0)) direction.set(0, 0, 1);
    }

    private findFrame(triangle: number, u: number, v: number): void {
        const { atlas, indices, tangents } = this.frames;
        const { corners, weights } = this;
        const { normal, right, up } = this.frame;
        const a = indices[3 * triangle];
        const b = indices[3 * triangle + 1];
        const c = indices[3 * triangle + 2];
        const du1 = atlas[2 * b] - atlas[2 * a];
        const dv1 = atlas[2 * b + 1] - atlas[2 * a + 1];
        const du2 = atlas[2 * c] - atlas[2 * a];
        const dv2 = atlas[2 * c + 1] - atlas[2 * a + 1];
        const area = du1 * dv2 - du2 * dv1;
        weights[1] = ((u - atlas[2 * a]) * dv2 - (v - atlas[2 * a + 1]) * du2) / area;
        weights[2] = ((v - atlas[2 * a + 1]) * du1 - (u - atlas[2 * a]) * dv1) / area;
        weights[0] = 1 - weights[1] - weights[2];

        normal.setAll(0);
        right.setAll(0);
        up.setAll(0);
        for (let i = 0; i < 3; i++) {
            const corner = corners[indices[3 * triangle + i]];
            corner.normal?.scaleAndAddToRef(weights[i], normal);
            corner.right?.scaleAndAddToRef(weights[i], right);
            corner.up?.scaleAndAddToRef(weights[i], up);
        }
        if (tangents) return;

        // The cotangent frame (Schüler 2013), as Babylon and three.js build it.
        const [toB, toC, work] = this.scratch;
        corners[b].position.subtractToRef(corners[a].position, toB);
        corners[c].position.subtractToRef(corners[a].position, toC);
        Vector3.CrossToRef(toB, toC, work);
        if (!corners[a].normal) work.scaleToRef(this.facing, normal);
        const side = Math.sign(work.dot(normal.normalize()));
        Vector3.CrossToRef(toB.scaleAndAddToRef(-du2, toC.scaleToRef(du1, work)), normal, right);
        Vector3.CrossToRef(toB.scaleAndAddToRef(dv2, toC.scaleToRef(-dv1, work)), normal, up);
        const gain = side / Math.max(right.length(), up.length());
        right.scaleInPlace(gain);
        up.scaleInPlace(gain);
    }
}
