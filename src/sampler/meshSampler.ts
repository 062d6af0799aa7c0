import type { MappingName } from "../mappings/mapping.js";
import { needsSurfaceData, placeSurface } from "../mappings/mappings.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { valueOf } from "../plan/param.js";
import { type MeshArrays, readMesh } from "../surface/meshArrays.js";
import { precomputeSurface } from "../surface/precompute.js";
import { Strain } from "../surface/strain.js";
import { checksumOf, type SurfaceData } from "../surface/surfaceData.js";
import { type NumberArray, prepareBatch } from "./batch.js";
import { checkVariant, variantShift } from "../variants/variant.js";
import { MeshPoint, type PlacedMesh } from "./meshPoint.js";
import { NoiseField } from "../octaveSum/noiseField.js";
import { NO_SETTINGS, refuse, type SampleSettings } from "./sampleSettings.js";
import { cofactorsOf, isometryOf, transform } from "../twin/vectors.js";

/** How a mesh stands in the scene. */
export interface MeshPlacement {
    /** The world matrix, as `mesh.getWorldMatrix().m` holds it. Default: the identity. */
    world?: ArrayLike<number>;
    /** The positions after bones and morphs, in object space. Default: those at rest. */
    posed?: ArrayLike<number>;
    /** This mesh's `precomputeSurface`, if it is at hand already. */
    surface?: SurfaceData;
    /** With the option `vary`, the mesh's variant, as `getMeshVariant` gives it. Default 0: the pattern without `vary`. */
    variant?: number;
}

/**
 * The noise on a mesh. A point is a triangle's number and the weights of its first two corners: the `faceId`, `bu` and `bv` of
 * Babylon's `PickingInfo`.
 */
export interface MeshSampler {
    /** What the option `mapping` comes to on this mesh. */
    readonly mapping: MappingName;
    /** The noise `n`. It is unfiltered unless the settings ask. */
    value(triangle: number, bu: number, bv: number, settings?: SampleSettings): number;
    /** Writes the gradient along the surface, in world space, to `out`, and returns `n`. */
    gradient(triangle: number, bu: number, bv: number, out: NumberArray, settings?: SampleSettings): number;
    /** `n` for each (triangle, bu, bv) in `points`, in `out` or in a new array. `gradients`, if given, gets a vector for each. */
    values<Out extends NumberArray = Float32Array>(
        points: ArrayLike<number>,
        out?: Out,
        settings?: SampleSettings,
        gradients?: NumberArray,
    ): Out;
    /** `n` at each vertex as the option `displacement` uses it, and so filtered by the option `spacing`. */
    vertexValues<Out extends NumberArray = Float32Array>(out?: Out, settings?: SampleSettings): Out;
}

const IDENTITY = Float64Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

/** Anchored in the world, a mesh is sampled as one that has its posed world positions for its own. */
function inWorld(world: Float64Array, posed: ArrayLike<number>): Partial<PlacedMesh> {
    const positions = Float64Array.from(posed);
    transform(world, positions);
    for (let i = 0; i < positions.length; i++) positions[i] += world[12 + (i % 3)];
    return { positions, posed: positions, world: IDENTITY, isometry: IDENTITY, normalMatrix: cofactorsOf(world) };
}

/** Checks a mesh and its placement, and decides as a material would how the noise lies on it. */
export function placeMesh(plan: NoisePlan, arrays: MeshArrays, placement: MeshPlacement): { point: MeshPoint; triangles: number } {
    const mesh = readMesh(arrays);
    const { world: matrix = IDENTITY, posed = mesh.positions, surface: given, variant = 0, ...others } = placement;
    for (const name in others) refuse("placement key", name, "one of world, posed, surface, variant");
    const world = Float64Array.from(matrix);
    if (world.length !== 16 || !world.every(Number.isFinite)) refuse("world", matrix, "16 finite numbers");
    if (posed.length !== mesh.positions.length)
        refuse("posed.length", posed.length, `${mesh.positions.length}, like that of the positions`);
    if (given && given.checksum !== checksumOf(mesh.positions, mesh.uvs)) refuse("surface", "of another mesh", "this mesh's own");

    const { request } = plan;
    const surface = given ?? (needsSurfaceData(request) ? precomputeSurface(mesh) : undefined);
    const placed = placeSurface(request, surface, { world, skinScale: 1, deformed: placement.posed !== undefined, instanced: false });
    const moved = placement.posed ? Float32Array.from(posed) : mesh.positions;
    const strain = placed.strained ? new Strain(mesh) : undefined;
    strain?.update(moved);
    const point = new MeshPoint(plan, {
        ...mesh,
        records: surface?.records ?? new Float32Array(),
        strains: strain?.records,
        posed: moved,
        world,
        isometry: request.units === "object" ? IDENTITY : isometryOf(world),
        compensated: request.compensated,
        placement: placed,
        ...(request.anchor === "world" && inWorld(world, posed)),
    });
    if (checkVariant(variant) && plan.settings.vary) point.variant.set(variantShift(variant, plan.solid));
    return { point, triangles: mesh.indices.length / 3 };
}

/** See `NoiseSampler.onMesh`. */
export function sampleMesh(plan: NoisePlan, usual: NoiseField, arrays: MeshArrays, placement: MeshPlacement = {}): MeshSampler {
    const { point, triangles } = placeMesh(plan, arrays, placement);
    const field = point.mapping === "solid" && !plan.solid ? new NoiseField(plan, true) : usual;
    const { weights, duals } = point;
    const { result } = field;
    const { positions } = arrays;

    /** At the first two `weights`. A gradient is written to `out`, from `at` on. */
    const evaluate = (triangle: number, settings: SampleSettings, out: NumberArray | undefined, at: number): void => {
        if (!(triangle >= 0 && triangle < triangles && Number.isInteger(triangle)))
            refuse("triangle", triangle, `a whole number below ${triangles}`);
        weights[2] = 1 - weights[0] - weights[1];
        if (!Number.isFinite(weights[2])) refuse("bu, bv", weights.subarray(0, 2).join(), "two finite numbers");
        point.placeInTriangle(triangle, settings);
        point.needsGradient = out !== undefined;
        field.evaluate(point);
        for (let i = 0; out && i < 3; i++) out[at + i] = duals[i] * result.slopeX + duals[3 + i] * result.slopeY;
    };
    return {
        mapping: point.mapping,
        value(triangle, bu, bv, settings = NO_SETTINGS): number {
            weights[0] = bu;
            weights[1] = bv;
            evaluate(triangle, settings, undefined, 0);
            return result.value;
        },
        gradient(triangle, bu, bv, out, settings = NO_SETTINGS): number {
            weights[0] = bu;
            weights[1] = bv;
            evaluate(triangle, settings, out, 0);
            return result.value;
        },
        values<Out extends NumberArray>(points: ArrayLike<number>, out?: Out, settings = NO_SETTINGS, gradients?: NumberArray): Out {
            const values = prepareBatch(points, 3, out, gradients);
            for (let i = 0; i < points.length; i += 3) {
                weights[0] = points[i + 1];
                weights[1] = points[i + 2];
                evaluate(points[i], settings, gradients, i);
                values[i / 3] = result.value;
            }
            return values;
        },
        vertexValues<Out extends NumberArray>(out?: Out, settings?: SampleSettings): Out {
            const values = prepareBatch(positions, 3, out);
            const spaced = { ...settings, spacing: settings?.spacing ?? valueOf(plan.params.spacing) };
            point.needsGradient = false;
            for (let vertex = 0; vertex < positions.length / 3; vertex++) {
                point.placeAtVertex(vertex, spaced);
                field.evaluate(point);
                values[vertex] = result.value;
            }
            return values;
        },
    };
}
