import type { Steering } from "../../streaks/steering.js";
import { NORMAL, RECORD, unpackNormal } from "../../surface/surfaceData.js";
import type { SamplePoint } from "../../twin/samplePoint.js";
import { applyStrain, normalise, transform, unitNormal } from "../../twin/vectors.js";
import type { MappingTwin } from "../mappingTwin.js";
import { CREASE_COSINE, LEAST_COSINE, LEAST_WEIGHT, SIDE_SHIFT, SMOOTH_COSINE } from "./projected.js";

/** For the projection along x, y and z: which coordinates are U and V, and the sign of U as seen from the positive side. */
const U_AXES = [2, 0, 0];
const V_AXES = [1, 2, 1];
const U_SIGNS = [1, 1, -1];

const weights = new Float64Array(3);
const face = new Float64Array(3);
/** The gradients of a projection's U and V over the surface. */
const gradients = new Float64Array(6);

/** Sets a projection's metric, and the streaks' direction on it. */
function project(point: SamplePoint, { chart, direction }: Steering, u: number, v: number, sign: number): void {
    const { shape: normal, strain, direction: flow } = point;
    for (let i = 0; i < 3; i++) {
        gradients[i] = sign * ((i === u ? 1 : 0) - normal[u] * normal[i]);
        gradients[3 + i] = (i === v ? 1 : 0) - normal[v] * normal[i];
    }
    applyStrain(gradients, strain, chart.metric);
    direction[0] = flow[0];
    direction[1] = flow[1];
    if (point.steering !== "space") return;
    const rise = normal[0] * flow[0] + normal[1] * flow[1] + normal[2] * flow[2];
    const x = sign * (flow[u] - rise * normal[u]);
    const y = flow[v] - rise * normal[v];
    const squared = Math.max(flow[0] * flow[0] + flow[1] * flow[1] + flow[2] * flow[2] - rise * rise, 0);
    const gain = Math.sqrt(squared / Math.max(x * x + y * y, 1e-40));
    direction[0] = gain * x;
    direction[1] = gain * y;
}

/** The twin of projectedSurface.glsl and projectedCharts.glsl. */
export const PROJECTED_TWIN: MappingTwin = {
    loadVertex({ positions, records, isometry, normalMatrix }, vertex, { coord, shape: normal, tangents, steps }) {
        unpackNormal(records[RECORD * vertex + NORMAL], normal);
        if (normalMatrix) transform(normalMatrix, normal);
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
    },

    settleShape({ shape: normal, steps }, faceted) {
        normalise(normal);
        if (!faceted) return;
        // A vertex that is shared across a crease suits neither face, so there the face's own normal takes over.
        unitNormal(steps, face);
        const agreement = face[0] * normal[0] + face[1] * normal[1] + face[2] * normal[2];
        const t = Math.min(Math.max((Math.abs(agreement) - CREASE_COSINE) / (SMOOTH_COSINE - CREASE_COSINE), 0), 1);
        const share = t * t * (3 - 2 * t);
        for (let i = 0; i < 3; i++) normal[i] = share * normal[i] + (agreement < 0 ? share - 1 : 1 - share) * face[i] + 1e-9;
        normalise(normal);
    },

    carryDirection(direction, _carry, { isometry }) {
        const length = Math.sqrt(direction[0] * direction[0] + direction[1] * direction[1] + direction[2] * direction[2]);
        transform(isometry, direction);
        normalise(direction);
        for (let i = 0; i < 3; i++) direction[i] *= length;
    },

    addCharts(point, charts) {
        const { chart } = charts.steering;
        const normal = point.shape;
        let squares = 1e-30;
        for (let axis = 0; axis < 3; axis++) {
            const excess = Math.max(Math.abs(normal[axis]) - LEAST_COSINE, 0);
            weights[axis] = excess * excess;
            squares += weights[axis] * weights[axis];
        }
        const gain = 1 / Math.sqrt(squares);
        do {
            const axis = weights[0] >= weights[1] && weights[0] >= weights[2] ? 0 : weights[1] >= weights[2] ? 1 : 2;
            const side = normal[axis] < 0 && !point.worldAnchor ? -1 : 1;
            chart.weight = gain * weights[axis];
            weights[axis] = 0;
            chart.shiftX = (side * (axis + 1) + 3) * SIDE_SHIFT[0];
            chart.shiftY = (side * (axis + 1) + 3) * SIDE_SHIFT[1];
            project(point, charts.steering, U_AXES[axis], V_AXES[axis], side * U_SIGNS[axis]);
            charts.add(point, U_AXES[axis], V_AXES[axis], side * U_SIGNS[axis]);
        } while (gain * (weights[0] + weights[1] + weights[2]) > LEAST_WEIGHT);
    },
};
