import type { ResolvedNoiseOptions } from "../options/noiseOptions.js";
import { type SampleSettings, SettledPoint } from "./sampleSettings.js";
import { measureDuals, normalise, transform, unitNormal } from "../twin/vectors.js";
import { type MeshSurface, VertexSurface } from "./vertexSurface.js";

/** A mesh as it is drawn. */
export interface PlacedMesh extends MeshSurface {
    indices: Uint32Array;
    /** The positions after bones and morphs. */
    posed: Float32Array;
    world: Float64Array;
    /** Some vertices are shared across real creases. */
    faceted: boolean;
}

/** A point of a mesh, as the rasteriser hands it to the fragment shader. */
export class MeshPoint extends SettledPoint {
    /** The weights of a triangle's corners. */
    readonly weights = new Float64Array(3);

    private readonly corners: VertexSurface[];
    private readonly axes = new Float64Array(6);
    /** The two steps in object space. */
    private readonly edges = new Float64Array(6);
    private readonly scratch = new Float64Array(6);
    private readonly face = new Float64Array(3);

    constructor(
        options: ResolvedNoiseOptions,
        private readonly mesh: PlacedMesh,
    ) {
        super(options, 3);
        this.projected = mesh.projected;
        this.corners = [0, 1, 2].map(() => new VertexSurface(mesh));
    }

    /** Moves to the point of a triangle that `weights` name. Its steps are the triangle's edges. */
    placeInTriangle(triangle: number, settings: SampleSettings): void {
        const { corners, steps, edges } = this;
        const { indices, posed, faceted, projected } = this.mesh;
        for (let corner = 0; corner < 3; corner++) corners[corner].load(indices[3 * triangle + corner]);
        for (let i = 0; i < 6; i++) {
            const corner = i < 3 ? 1 : 2;
            steps[i] = corners[corner].coord[i % 3] - corners[0].coord[i % 3];
            edges[i] = posed[3 * indices[3 * triangle + corner] + (i % 3)] - posed[3 * indices[3 * triangle] + (i % 3)];
        }
        this.interpolate(3);
        if (projected && faceted) this.leanToFace();
        this.finish(settings);
    }

    /** Moves to a vertex, as the vertex stage sees it. Its steps are the tangents. */
    placeAtVertex(vertex: number, settings: SampleSettings): void {
        const corner = this.corners[0];
        corner.load(vertex);
        for (let i = 0; i < 6; i++) {
            this.steps[i] = corner.steps[i];
            this.edges[i] = corner.tangents[i];
        }
        this.weights[0] = 1;
        this.interpolate(1);
        this.finish(settings);
    }

    private interpolate(count: number): void {
        const { coord, shape, strain, axes } = this;
        for (let i = 0; i < 3; i++) coord[i] = shape[i] = strain[i] = strain[3 + i] = axes[i] = axes[3 + i] = 0;
        for (let n = 0; n < count; n++) {
            const corner = this.corners[n];
            const weight = this.weights[n];
            for (let i = 0; i < 3; i++) {
                coord[i] += weight * corner.coord[i];
                shape[i] += weight * corner.shape[i];
            }
            for (let i = 0; i < 6; i++) {
                strain[i] += weight * corner.strain[i];
                axes[i] += weight * corner.axes[i];
            }
        }
        if (this.projected) normalise(shape);
    }

    /** A vertex that is shared across a crease suits neither face, so there the face's own normal takes over. */
    private leanToFace(): void {
        const { face, shape: normal } = this;
        unitNormal(this.steps, face);
        const agreement = face[0] * normal[0] + face[1] * normal[1] + face[2] * normal[2];
        const t = Math.min(Math.max((Math.abs(agreement) - 0.8) / (0.89 - 0.8), 0), 1);
        const share = t * t * (3 - 2 * t);
        for (let i = 0; i < 3; i++) normal[i] = share * normal[i] + (agreement < 0 ? share - 1 : 1 - share) * face[i] + 1e-9;
        normalise(normal);
    }

    private finish(settings: SampleSettings): void {
        const { edges, scratch } = this;
        for (let i = 0; i < 6; i++) scratch[i] = edges[i];
        transform(this.mesh.isometry, scratch);
        measureDuals(scratch, scratch, this.isotropy);
        transform(this.mesh.world, edges);
        measureDuals(edges, this.duals, scratch);
        this.settle(settings);
        if (this.steering === "space") this.carryDirection();
    }

    /** From object space to that of `coord`. */
    private carryDirection(): void {
        const { direction, axes } = this;
        const x = direction[0];
        const y = direction[1];
        const z = direction[2];
        if (this.projected) {
            transform(this.mesh.isometry, direction);
            normalise(direction);
            for (let i = 0; i < 3; i++) direction[i] *= Math.sqrt(x * x + y * y + z * z);
            return;
        }
        let lengths = 1e-20;
        for (let at = 0; at < 6; at += 3)
            lengths += Math.sqrt(axes[at] * axes[at] + axes[at + 1] * axes[at + 1] + axes[at + 2] * axes[at + 2]);
        for (let i = 0; i < 2; i++) direction[i] = (2 * (axes[3 * i] * x + axes[3 * i + 1] * y + axes[3 * i + 2] * z)) / lengths;
    }
}
