import type { Placement } from "../mappings/mapping.js";
import { type MappingTwin, type MeshSurface, VertexSurface } from "../mappings/mappingTwin.js";
import { MAPPING_TWINS } from "../mappings/mappingTwins.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { RECORD } from "../surface/surfaceData.js";
import { measureDuals, transform } from "../twin/vectors.js";
import { type SampleSettings, SettledPoint } from "./sampleSettings.js";

/** A mesh as it is drawn. */
export interface PlacedMesh extends MeshSurface {
    indices: Uint32Array;
    /** The positions after bones and morphs. */
    posed: ArrayLike<number>;
    world: Float64Array;
    placement: Placement;
}

/** A point of a mesh, as the rasteriser hands it to the fragment shader. */
export class MeshPoint extends SettledPoint {
    /** The weights of a triangle's corners. */
    readonly weights = new Float64Array(3);

    private readonly twin: MappingTwin;
    private readonly corners = [0, 1, 2].map(() => new VertexSurface());
    private readonly carry = new Float64Array(6);
    /** The two steps in object space. */
    private readonly edges = new Float64Array(6);
    private readonly scratch = new Float64Array(6);

    constructor(
        plan: NoisePlan,
        readonly mesh: PlacedMesh,
    ) {
        super(plan, 3);
        this.mapping = mesh.placement.mapping;
        this.window = mesh.placement.window;
        this.worldAnchor = plan.request.anchor === "world";
        this.twin = MAPPING_TWINS[this.mapping];
    }

    /** Moves to the point of a triangle that `weights` name. Its steps are the triangle's edges. */
    placeInTriangle(triangle: number, settings: SampleSettings): void {
        const { corners, steps, edges } = this;
        const { indices, posed, placement } = this.mesh;
        for (let corner = 0; corner < 3; corner++) this.load(corners[corner], indices[3 * triangle + corner]);
        for (let i = 0; i < 6; i++) {
            const corner = i < 3 ? 1 : 2;
            steps[i] = corners[corner].coord[i % 3] - corners[0].coord[i % 3];
            edges[i] = posed[3 * indices[3 * triangle + corner] + (i % 3)] - posed[3 * indices[3 * triangle] + (i % 3)];
        }
        this.interpolate(3);
        this.twin.settleShape?.(this, placement.faceted === true);
        this.finish(settings);
    }

    /** Moves to a vertex, as the vertex stage sees it. Its steps are the tangents. */
    placeAtVertex(vertex: number, settings: SampleSettings): void {
        const corner = this.corners[0];
        this.load(corner, vertex);
        for (let i = 0; i < 6; i++) {
            this.steps[i] = corner.steps[i];
            this.edges[i] = corner.tangents[i];
        }
        this.weights[0] = 1;
        this.interpolate(1);
        this.twin.settleShape?.(this, false);
        this.finish(settings);
    }

    private load(corner: VertexSurface, vertex: number): void {
        if (corner.index === vertex) return;
        corner.index = vertex;
        const { strains } = this.mesh;
        for (let i = 0; strains && i < 6; i++) corner.strain[i] = strains[RECORD * vertex + i];
        this.twin.loadVertex(this.mesh, vertex, corner);
    }

    private interpolate(count: number): void {
        const { coord, shape, strain, carry } = this;
        for (let i = 0; i < 3; i++) coord[i] = shape[i] = strain[i] = strain[3 + i] = carry[i] = carry[3 + i] = 0;
        for (let n = 0; n < count; n++) {
            const corner = this.corners[n];
            const weight = this.weights[n];
            for (let i = 0; i < 3; i++) {
                coord[i] += weight * corner.coord[i];
                shape[i] += weight * corner.shape[i];
            }
            for (let i = 0; i < 6; i++) {
                strain[i] += weight * corner.strain[i];
                carry[i] += weight * corner.carry[i];
            }
        }
    }

    private finish(settings: SampleSettings): void {
        const { edges, scratch } = this;
        for (let i = 0; i < 6; i++) scratch[i] = edges[i];
        transform(this.mesh.isometry, scratch);
        measureDuals(scratch, scratch, this.isotropy);
        transform(this.mesh.world, edges);
        measureDuals(edges, this.duals, scratch);
        this.settle(settings);
        if (this.steering === "space") this.twin.carryDirection?.(this.direction, this.carry, this.mesh);
    }
}
