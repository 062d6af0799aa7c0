import { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";

/** A surface and a way to look at it. */
export interface Stage {
    /** Makes the surface's vertices. */
    surface(): VertexData;
    /** Puts the camera where it is after `time` seconds of travel. */
    aim(camera: TargetCamera, time: number): void;
}

type Point = [x: number, y: number, z: number, u: number, v: number];

/** A grid of quads over the unit square of (s, t), facing the side from which s runs right and t runs up. */
export function gridSurface(columns: number, rows: number, point: (s: number, t: number) => Point): VertexData {
    const positions: number[] = [];
    const uvs: number[] = [];
    const indices: number[] = [];
    for (let row = 0; row <= rows; row++) {
        for (let column = 0; column <= columns; column++) {
            const [x, y, z, u, v] = point(column / columns, row / rows);
            const corner = positions.push(x, y, z) / 3 - 1;
            const above = corner + columns + 1;
            uvs.push(u, v);
            if (row < rows && column < columns) indices.push(corner, corner + 1, above + 1, corner, above + 1, above);
        }
    }
    const normals: number[] = [];
    VertexData.ComputeNormals(positions, indices, normals);
    return Object.assign(new VertexData(), { positions, uvs, indices, normals });
}

/** Looks along +z at a rectangle about the origin, without perspective. */
export function faceOn(camera: TargetCamera, width: number, height: number): void {
    camera.mode = Camera.ORTHOGRAPHIC_CAMERA;
    camera.position.set(0, 0, -5);
    [camera.orthoLeft, camera.orthoRight, camera.orthoBottom, camera.orthoTop] = [-width / 2, width / 2, -height / 2, height / 2];
}

/** A square that fills the view, with UVs in world units. */
export function flatStage(side: number): Stage {
    return {
        surface: () => gridSurface(1, 1, (s, t) => [(s - 0.5) * side, (t - 0.5) * side, 0, s * side, t * side]),
        aim: (camera) => faceOn(camera, side, side),
    };
}

function floorStage(fieldOfView: number): Stage {
    return {
        surface: () => gridSurface(1, 1, (s, t) => [800 * s - 400, 0, 400 * t - 100, 800 * s - 400, 400 * t - 100]),
        aim(camera, time) {
            camera.position.set(0, 1, 20 * Math.sin(time / 50));
            camera.rotation.set(0.2, 0.4 * Math.sin(time / 12), 0);
            camera.fov = fieldOfView;
        },
    };
}

/** The scenes that noises are compared on. The floor's and the tunnel's UVs are in world units, which is a 2D noise's best case. */
export const STAGES = {
    plane: flatStage(1),
    /** A square whose UVs are mildly uneven, as a real model's are. */
    uneven: {
        surface: () => gridSurface(16, 16, (s, t) => [s - 0.5, t - 0.5, 0, s * (1.1 + 0.3 * t), 1.3 * t]),
        aim: (camera) => faceOn(camera, 1, 1),
    },
    /** The unit square of UVs, from 2:1 stretched at the bottom to 2:1 squeezed at the top. */
    trapezoid: {
        surface: () => gridSurface(16, 16, (s, t) => [(s - 0.5) * (2 - 1.5 * t), t - 0.5, 0, s, t]),
        aim: (camera) => faceOn(camera, 2, 1),
    },
    /** The grazing floor that errors are measured on. */
    floor: floorStage(0.3),
    horizon: floorStage(0.55),
    tunnel: {
        surface: () =>
            gridSurface(64, 100, (s, t) => {
                const turn = 2 * Math.PI * s;
                // Short rings where the camera travels: long slivers interpolate badly.
                const z = 60 * t + 240 * t ** 16 - 22;
                return [-Math.sin(turn), Math.cos(turn), z, turn, z];
            }),
        aim(camera, time) {
            camera.position.set(0.3 * Math.sin(time / 7), -0.3, 20 * Math.sin(time / 50));
            camera.rotation.set(0, 0.15 * Math.sin(time / 9), 0);
            camera.fov = 0.8;
        },
    },
    /** Latitude and longitude, with a seam and two pinched poles. UVs are in world units at the equator. */
    sphere: {
        surface() {
            const data = gridSurface(64, 32, (s, t) => {
                const [longitude, latitude] = [2 * Math.PI * s, Math.PI * (t - 0.5)];
                const ring = Math.cos(latitude) / 2;
                return [ring * Math.cos(longitude), Math.sin(latitude) / 2, ring * Math.sin(longitude), longitude / 2, latitude / 2];
            });
            data.normals = Array.from(data.positions!, (value) => 2 * value);
            return data;
        },
        aim(camera, time) {
            const [yaw, pitch, distance] = [time / 6, 0.6, 2];
            camera.position.set(-Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), -Math.cos(yaw) * Math.cos(pitch)).scaleInPlace(distance);
            camera.rotation.set(pitch, yaw, 0);
            camera.fov = 2 * Math.asin(0.5 / distance);
        },
    },
} satisfies Record<string, Stage>;

/** The name of a scene. */
export type StageName = keyof typeof STAGES;
