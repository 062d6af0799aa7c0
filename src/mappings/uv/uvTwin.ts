import { ISLAND, RECORD } from "../../surface/surfaceData.js";
import { applyStrain, measureDuals, transform } from "../../twin/vectors.js";
import type { MappingTwin } from "../mappingTwin.js";

const pair = new Float64Array(6);

/** The twin of uvSurface.glsl and uvCharts.glsl. */
export const UV_TWIN: MappingTwin = {
    loadVertex({ uvs, records, strains, isometry, compensated }, vertex, { coord, shape, strain, carry, tangents, steps }) {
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
        if (strains) applyStrain(pair, strain, shape);
        for (let i = 0; i < 6; i++) {
            const at = i < 3 ? 0 : 3;
            const column = 4 * (i - at);
            carry[i] = pair[at] * isometry[column] + pair[at + 1] * isometry[column + 1] + pair[at + 2] * isometry[column + 2];
        }
    },

    carryDirection(direction, carry) {
        const x = direction[0];
        const y = direction[1];
        const z = direction[2];
        let lengths = 1e-20;
        for (let at = 0; at < 6; at += 3) {
            lengths += Math.sqrt(carry[at] * carry[at] + carry[at + 1] * carry[at + 1] + carry[at + 2] * carry[at + 2]);
        }
        for (let i = 0; i < 2; i++) direction[i] = (2 * (carry[3 * i] * x + carry[3 * i + 1] * y + carry[3 * i + 2] * z)) / lengths;
    },

    addCharts(point, charts) {
        const { chart, direction } = charts.steering;
        for (let i = 0; i < 3; i++) chart.metric[i] = point.shape[i];
        direction[0] = point.direction[0];
        direction[1] = point.direction[1];
        chart.shiftX = chart.shiftY = 0;
        chart.weight = 1;
        charts.add(point, 0, 1, 1);
    },
};
