import "@babylonjs/core/Culling/ray.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { FloatArray } from "@babylonjs/core/types.js";
import { PAINT_ATTRIBUTE } from "../look/followPaint.js";
import { hasFaces } from "./drawMode.js";
import type { Model } from "./model.js";
import { refine } from "./refine.js";
import type { Stage } from "./stage.js";

/** Paint lies on vertices, so a coarse model is refined toward this many triangles. */
const PAINT_TRIANGLES = 32_000;

const sourceOf = (mesh: AbstractMesh): Mesh => (mesh as InstancedMesh).sourceMesh ?? mesh;

/** Paint borrows the attribute of a mesh's own tangents. This holds whichever of the two is not on the mesh. */
const setAside = new WeakMap<Mesh, { data: FloatArray | null; isPaint: boolean }>();

/** Puts the paint on the model, or else its own tangents. The other is kept. */
export function showPaint({ meshes }: Model, shown: boolean): void {
    for (const mesh of meshes) {
        const aside = setAside.get(mesh);
        if (aside?.isPaint !== shown) continue;
        setAside.set(mesh, { data: mesh.getVerticesData(PAINT_ATTRIBUTE, true, true), isPaint: !shown });
        if (aside.data) mesh.setVerticesData(PAINT_ATTRIBUTE, aside.data, true, 4);
        else mesh.removeVerticesData(PAINT_ATTRIBUTE);
    }
}

/** Sets blank paint aside, in place of any that the model has. */
export function addBlankPaint(model: Model): void {
    const { meshes, container } = model;
    showPaint(model, false);
    // Bone indices and morphs cannot be interpolated.
    const rigid = meshes.filter((mesh) => !mesh.skeleton && !mesh.morphTargetManager && hasFaces(mesh));
    const triangles = (): number => meshes.reduce((sum, mesh) => sum + (mesh.getTotalIndices() || mesh.getTotalVertices()) / 3, 0);
    while (rigid.length > 0 && 4 * triangles() <= PAINT_TRIANGLES) rigid.forEach(refine);
    for (const mesh of meshes) setAside.set(mesh, { data: new Float32Array(4 * mesh.getTotalVertices()), isPaint: true });
    for (const mesh of container.meshes) if (mesh instanceof Mesh && mesh.hasThinInstances) mesh.thinInstanceEnablePicking = true;
}

/** Takes a step on a posed triangle to the same step on the triangle at rest. */
function toRestPose(step: Vector3, posed: Vector3[], rest: Vector3[]): Vector3 {
    const [from, to] = [posed, rest].map(([a, b, c]) => {
        const [first, second, basis] = [b.subtract(a), c.subtract(a), new Matrix()];
        Matrix.FromXYZAxesToRef(first, second, first.cross(second).normalize().scale(first.length()), basis);
        return basis;
    });
    return Vector3.TransformNormal(step, from.invert().multiply(to));
}

/** Turns the directions of the vertices around `centre` toward `direction`. A streak has no sign, so it agrees with what is there. */
function dab(paint: Float32Array, positions: ArrayLike<number>, world: Matrix, centre: Vector3, radius: number, direction: Vector3): void {
    const [point, old] = [new Vector3(), new Vector3()];
    for (let vertex = 0; 4 * vertex < paint.length; vertex++) {
        Vector3.TransformCoordinatesToRef(Vector3.FromArrayToRef(positions, 3 * vertex, point), world, point);
        const distance = Vector3.Distance(point, centre) / radius;
        if (!(distance < 1)) continue;
        old.fromArray(paint, 4 * vertex);
        const share = Math.min(1, 2.5 * (1 - distance));
        Vector3.LerpToRef(old, old.dot(direction) < 0 ? direction.negate() : direction, share, old).toArray(paint, 4 * vertex);
    }
}

/** One stroke of the brush, in the canvas's CSS pixels. The model holds still while it lasts. */
export class Stroke {
    private readonly playing;
    private readonly poses = new Map<Mesh, ArrayLike<number>>();

    constructor(
        private readonly stage: Stage,
        model: Model,
        private last: readonly [number, number],
    ) {
        this.playing = model.container.animationGroups.filter((group) => group.isPlaying);
        for (const group of this.playing) group.pause();
        for (const mesh of model.meshes.filter(hasFaces)) {
            this.poses.set(mesh, mesh.getPositionData(true, true)!);
            if (mesh.skeleton || mesh.morphTargetManager) mesh.refreshBoundingInfo({ applySkeleton: true, applyMorph: true });
        }
    }

    /** Paints on to a point, with a brush of `radius` pixels. */
    moveTo(x: number, y: number, radius: number): void {
        const [dx, dy] = [x - this.last[0], y - this.last[1]];
        const length = Math.hypot(dx, dy);
        // A shorter step is mostly the hand's jitter.
        if (length < radius / 5) return;
        const dabs = Math.ceil((2 * length) / radius);
        for (let i = dabs - 1; i >= 0; i--) this.paintAt(x - (dx * i) / dabs, y - (dy * i) / dabs, dx / length, dy / length, radius);
        this.last = [x, y];
        this.stage.invalidate();
    }

    end(): void {
        for (const group of this.playing) group.restart();
    }

    private paintAt(x: number, y: number, dx: number, dy: number, radius: number): void {
        const { scene, camera, canvas } = this.stage;
        const hit = scene.pick(x, y, undefined, false, camera);
        const mesh = hit.pickedMesh && sourceOf(hit.pickedMesh);
        const posed = mesh && this.poses.get(mesh);
        if (!mesh || !posed) return;
        let world = hit.pickedMesh!.getWorldMatrix();
        if (hit.thinInstanceIndex >= 0) world = mesh.thinInstanceGetWorldMatrices()[hit.thinInstanceIndex].multiply(world);

        const corners = [0, 1, 2].map((i) => 3 * hit.faceId + i).map((at) => mesh.getIndices()?.[at] ?? at);
        const triangleIn = (positions: ArrayLike<number>): Vector3[] => corners.map((vertex) => Vector3.FromArray(positions, 3 * vertex));
        const triangle = triangleIn(posed).map((corner) => Vector3.TransformCoordinates(corner, world));

        // The pointer's step, seen on the triangle's plane.
        const centre = hit.pickedPoint!;
        const normal = triangle[1].subtract(triangle[0]).cross(triangle[2].subtract(triangle[0]));
        const sight = centre.subtract(camera.position);
        const across = camera.getDirection(new Vector3(dx, -dy, 0));
        const step = across.subtract(sight.scale(across.dot(normal) / sight.dot(normal)));
        const direction = toRestPose(step, triangle, triangleIn(mesh.getVerticesData("position")!)).normalize();
        if (!Number.isFinite(direction.length())) return;

        // On a coarse mesh the brush still reaches a vertex.
        const nearest = Math.min(...triangle.map((corner) => Vector3.Distance(corner, centre)));
        const reach = Math.max(
            (2 * radius * hit.distance * Math.tan(camera.fov / 2)) / Math.min(canvas.clientWidth, canvas.clientHeight),
            1.5 * nearest,
        );
        const paint = mesh.getVerticesData(PAINT_ATTRIBUTE) as Float32Array;
        dab(paint, posed, world, centre, reach, direction);
        mesh.updateVerticesData(PAINT_ATTRIBUTE, paint);
    }
}
