import { SLIDING_SCALES } from "../../distortionWeights/distortionWeights.js";
import { firstIsland, type SurfaceData } from "../../surface/surfaceData.js";
import { dot } from "../../surface/triangle.js";
import type { Mapping, Pose, SurfaceRequest } from "../mapping.js";
import { keepsShape, scaleWindow } from "./scaleWindow.js";

/** Where the UV origin lies on the first island's map, in double precision: see `unstretch` in uvSurface.glsl. */
function originOnIsland(data: SurfaceData, request: SurfaceRequest, { world, skinScale }: Pose): readonly number[] {
    if (!request.compensated) return data.uvOrigin;
    const island = firstIsland(data);
    const toWorld = (at: number): number[] =>
        [0, 1, 2].map((row) => skinScale * (world[row] * island[at] + world[4 + row] * island[at + 1] + world[8 + row] * island[at + 2]));
    const axes = request.units === "object" ? Array.from(island) : [...toWorld(0), ...toWorld(3)];
    const uu = Math.sqrt(dot(axes, 0, axes, 0));
    const uv = dot(axes, 0, axes, 3) / uu;
    const [u, v] = data.uvOrigin;
    return [uu * u + uv * v, Math.sqrt(dot(axes, 3, axes, 3) - uv * uv) * v];
}

/** The paper's mapping: the mesh's own UVs, with their distortion undone. */
export const UV: Mapping = {
    reads: "uv",
    fallback: { mapping: "projected", lack: ({ hasUvs }, { uvSet }) => (hasUvs ? undefined : `usable UVs in set ${uvSet}`) },
    widestWindow: SLIDING_SCALES,
    place: (data, request, pose) => ({
        window: scaleWindow(data, request.units === "object" || (!pose.instanced && keepsShape(pose.world))),
        // Precomputed tangents know nothing of bones and morphs.
        vertexFootprint: !pose.deformed,
        farOrigin: data.uvOrigin.some(Boolean) ? { uv: data.uvOrigin, coord: originOnIsland(data, request, pose) } : undefined,
    }),
};
