import { ISLAND, NORMAL, RECORD, unpackNormal } from "../surface/surfaceData.js";
import { applyStrain } from "../charts/charts.js";
import { measureDuals, transform, unitNormal } from "../twin/vectors.js";

/** All that places the noise on a mesh. */
export interface MeshSurface {
    positions: Float32Array;
    uvs?: Float32Array;
    records: Float32Array;
    /** Records as in strain.ts, where the weights follow a deformation. */
    strains?: Float32Array;
    isometry: Float64Array;
    projected: boolean;
    compensated: boolean;
}

/** The surface at one vertex: the twin of vertexSurface.glsl and surface.glsl. */
export class VertexSurface {
    /** These four are what the GPU interpolates over a triangle. `axes` carry a direction from object space to `coord`. */
    readonly coord = new Float64Array(3);
    readonly shape = new Float64Array(3);
    readonly strain = Float64Array.of(1, 1, 1, 0, 0, 0);
    readonly axes = new Float64Array(6);
    /** Two tangents in object space, and how `coord` changes along each. */
    readonly tangents = new Float64Array(6);
    readonly steps = new Float64Array(6);

    private readonly pair = new Float64Array(6);
    private vertex = -1;

    constructor(private readonly mesh: MeshSurface) {}

    load(vertex: number): void {
        if (vertex === this.vertex) return;
        this.vertex = vertex;
        const { strains, projected } = this.mesh;
        for (let i = 0; strains && i < 6; i++) this.strain[i] = strains[RECORD * vertex + i];
        if (projected) this.loadProjected(vertex);
        else this.loadUv(vertex);
    }

    private loadProjected(vertex: number): void {
        const { positions, records, isometry } = this.mesh;
        const { coord, shape: normal, tangents, steps } = this;
        unpackNormal(records[RECORD * vertex + NORMAL], normal);
        // The first tangent is at right angles to the normal and to the axis, x or y, that the normal is further from.
        const nearX = Math.abs(normal[0]) > Math.abs(normal[1]);
        tangents[0] = nearX ? -normal[2] : 0;
        tangents[1] = nearX ? 0 : normal[2];
        tangents[2] = nearX ? normal[0] : -normal[1];
        for (let i = 0; i < 3; i++) {
            tangents[3 + i] = normal[(i + 1) % 3] * tangents[(i + 2) % 3] - normal[(i + 2) % 3] * tangents[(i + 1) % 3];
            coord[i] = positions[3 * vertex + i];
        }
        for (let i = 0; i < 6; i++) steps[i] = tangents[i];
        transform(isometry, coord);
        transform(isometry, steps);
        unitNormal(steps, normal);
    }

    private loadUv(vertex: number): void {
        const { uvs, records, strains, isometry, compensated } = this.mesh;
        const { coord, shape, axes, tangents, steps, pair } = this;
        let uu = 1;
        let uv = 0;
        let vv = 1;
        if (compensated) {
            const island = RECORD * records[RECORD * vertex + ISLAND];
            for (let i = 0; i < 6; i++) pair[i] = records[island + i];
            transform(isometry, pair);
            uu = Math.sqrt(pair[0] * pair[0] + pair[1] * pair[1] + pair[2] * pair[2]);
            uv = (pair[0] * pair[3] + pair[1] * pair[4] + pair[2] * pair[5]) / uu;
            vv = Math.sqrt(Math.max(pair[3] * pair[3] + pair[4] * pair[4] + pair[5] * pair[5] - uv * uv, 1e-300));
        }
        for (let i = 0; uvs && i < 2; i++) coord[i] = uvs[2 * vertex + i];
        coord[0] = uu * coord[0] + uv * coord[1];
        coord[1] *= vv;
        steps[0] = uu;
        steps[3] = uv;
        steps[4] = vv;

        for (let i = 0; i < 6; i++) pair[i] = tangents[i] = records[RECORD * vertex + i];
        transform(isometry, pair);
        for (let i = 0; i < 3; i++) {
            pair[i] /= uu;
            pair[3 + i] = (pair[3 + i] - uv * pair[i]) / vv;
        }
        measureDuals(pair, pair, shape);
        if (strains) applyStrain(pair, this.strain, shape);
        for (let i = 0; i < 6; i++) {
            const at = i < 3 ? 0 : 3;
            const column = 4 * (i - at);
            axes[i] = pair[at] * isometry[column] + pair[at + 1] * isometry[column + 1] + pair[at + 2] * isometry[column + 2];
        }
    }
}
