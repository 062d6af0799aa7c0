import { NoiseField } from "../../src/octaveSum/noiseField.js";
import type { NoiseOptions } from "../../src/options/noiseOptions.js";
import { resolveNoiseOptions } from "../../src/options/optionTable.js";
import { type NoisePlan, planNoise } from "../../src/plan/noisePlan.js";
import { off } from "../../src/plan/param.js";
import { specFromOptions } from "../../src/plan/specFromOptions.js";
import { MeshPoint, type PlacedMesh } from "../../src/sampler/meshPoint.js";
import { placeMesh } from "../../src/sampler/meshSampler.js";
import { refuse, type SampleSettings, SettledPoint } from "../../src/sampler/sampleSettings.js";
import { isometryOf, transform } from "../../src/twin/vectors.js";
import { checkVariant, variantShift } from "../../src/variants/variant.js";
import type { SurfacePlace } from "./contextPlace.js";

/** What may differ from one sample to the next, besides the point. */
export interface Standing {
    world?: ArrayLike<number>;
    variant: number;
    direction?: ArrayLike<number>;
}

/** The analysis of each mesh, by its positions. It does not depend on any port's option, so one serves a whole build. */
export type PlacedMeshes = WeakMap<object, { walker: object; world: number[]; mesh: PlacedMesh }>;

/**
 * The CPU sampler's parts, for one set of options. `createNoiseSampler` would analyse the whole mesh again for each vertex at which
 * a wired option has another value.
 */
export class GeometrySampler {
    readonly plan: NoisePlan;
    private readonly field: NoiseField;
    private readonly settings: SampleSettings;
    private solidField?: NoiseField;
    private freePoint?: SettledPoint;
    private meshPoint?: MeshPoint;

    constructor(
        options: NoiseOptions,
        private readonly meshes: PlacedMeshes,
    ) {
        const resolved = resolveNoiseOptions(options);
        this.plan = planNoise(specFromOptions(() => resolved, { directedStretch: off(resolved.stretch) }));
        this.field = new NoiseField(this.plan);
        this.settings = { spacing: resolved.spacing || undefined, direction: undefined };
    }

    /** At a point of the plane, as it is. */
    atUv(uv: number[], standing: Standing): number {
        if (!Number.isFinite(uv[0] + uv[1])) refuse("uv", uv.join(), "two finite numbers");
        return this.atCoordinates([uv[0], uv[1], 0], standing);
    }

    /** At a point of a solid, in the mesh's own space. */
    atPosition(position: number[], standing: Standing): number {
        if (!Number.isFinite(position[0] + position[1] + position[2])) refuse("position", position.join(), "three finite numbers");
        const { anchor, units } = this.plan.request;
        if (!standing.world || units === "object") return this.atCoordinates(position, standing);
        const [world, point] = [Float64Array.from(standing.world), Float64Array.from(position)];
        transform(anchor === "world" ? world : isometryOf(world), point);
        return this.atCoordinates(anchor === "world" ? point.map((x, i) => x + world[12 + i]) : point, standing);
    }

    /** As a material lays a flat noise on the mesh. */
    onSurface(place: SurfacePlace, standing: Standing): number {
        const mesh = this.place(place, standing.world);
        if (this.meshPoint?.mesh !== mesh) this.meshPoint = new MeshPoint(this.plan, mesh);
        const point = this.meshPoint;
        this.settings.direction = standing.direction;
        if ("vertex" in place) point.placeAtVertex(place.vertex, this.settings);
        else {
            point.weights.set(place.weights);
            point.placeInTriangle(place.triangle, this.settings);
        }
        return this.evaluate(point, standing);
    }

    private place({ mesh: arrays, walker }: SurfacePlace, world: Standing["world"]): PlacedMesh {
        const known = this.meshes.get(arrays.positions);
        const matrix = Array.from(world ?? []);
        // Blocks change a mesh's arrays in place before they hand it on.
        if (known?.walker === walker && known.world.length === matrix.length && known.world.every((x, i) => x === matrix[i])) {
            return known.mesh;
        }
        const { mesh } = placeMesh(this.plan, arrays, { world }).point;
        this.meshes.set(arrays.positions, { walker, world: matrix, mesh });
        return mesh;
    }

    private atCoordinates(coordinates: ArrayLike<number>, standing: Standing): number {
        const point = (this.freePoint ??= new SettledPoint(this.plan, 2));
        point.coord.set(coordinates);
        this.settings.direction = standing.direction;
        point.settle(this.settings);
        return this.evaluate(point, standing);
    }

    private evaluate(point: SettledPoint, { variant }: Standing): number {
        point.variant.fill(0);
        if (checkVariant(variant) && this.plan.settings.vary) point.variant.set(variantShift(variant, this.plan.solid));
        // A basis that cannot be projected has its solid form on a mesh whose UVs do not serve.
        const standsIn = point.mapping === "solid" && !this.plan.solid;
        const field = standsIn ? (this.solidField ??= new NoiseField({ ...this.plan, solid: true })) : this.field;
        field.evaluate(point);
        return field.result.value;
    }
}
