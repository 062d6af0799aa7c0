import { SINGLE_SCALE, SLIDING_SCALES } from "../distortionWeights/distortionWeights.js";
import type { SurfaceData } from "../surface/surfaceData.js";
import type { Mapping, MappingName, Placement, Pose, SurfaceRequest } from "./mapping.js";
import { PROJECTED } from "./projected/projected.js";
import { SOLID } from "./solid/solid.js";
import { UV } from "./uv/uv.js";

export const MAPPINGS: Record<MappingName, Mapping> = { uv: UV, projected: PROJECTED, solid: SOLID };

/** Without weights, "auto" keeps to UVs over which the size of features varies by no more than this. */
const EVEN_ENOUGH = 1.25;

/** The mappings that a request may come to, on one mesh or another. Without a mesh it comes to the first. */
export function candidatesOf({ mapping, unweighted }: SurfaceRequest): MappingName[] {
    if (unweighted) return ["uv", "solid"];
    if (mapping === "auto") return ["uv", "projected"];
    const { fallback } = MAPPINGS[mapping];
    return fallback ? [mapping, fallback.mapping] : [mapping];
}

/** Whether a request needs a mesh's surface data. */
export function needsSurfaceData(request: SurfaceRequest): boolean {
    return candidatesOf(request).some((name) => MAPPINGS[name].reads !== "position");
}

/** The mapping that a request comes to on a mesh. */
export function mappingOn(request: SurfaceRequest, data: SurfaceData | undefined): MappingName {
    if (!data) return candidatesOf(request)[0];
    const wanted = request.mapping === "auto" ? data.choice.mapping : request.mapping;
    const { fallback } = MAPPINGS[wanted];
    const mapping = fallback?.lack(data, request) ? fallback.mapping : wanted;
    if (!request.unweighted) return mapping;
    const isEven = data.residual[1] <= EVEN_ENOUGH * data.residual[0];
    return mapping === "uv" && (isEven || request.mapping === "uv") ? "uv" : "solid";
}

/** A placement that serves any mesh with this mapping. */
export function placeAnywhere(request: SurfaceRequest, mapping: MappingName): Placement {
    return { mapping, window: request.compensated ? MAPPINGS[mapping].widestWindow : SINGLE_SCALE, strained: false, skinScale: 1 };
}

/** Decides how a noise lies on a mesh. */
export function placeSurface(request: SurfaceRequest, data: SurfaceData | undefined, pose: Pose): Placement {
    const mapping = mappingOn(request, data);
    const placement = {
        ...placeAnywhere(request, mapping),
        ...(data && MAPPINGS[mapping].place(data, request, pose)),
        skinScale: pose.skinScale,
    };
    if (!request.compensated || request.unweighted) return { ...placement, window: SINGLE_SCALE };
    return request.deformation === "adaptive" && pose.deformed ? { ...placement, strained: true, window: SLIDING_SCALES } : placement;
}
