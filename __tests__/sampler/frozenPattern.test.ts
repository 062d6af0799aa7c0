import fs from "node:fs";
import { createNoiseSampler } from "../../src/index.js";

// The same seed must give the same pattern in every release. If this fails, mend the code: add cases, but change no value.
const { points, mesh, meshPoints, cases } = JSON.parse(fs.readFileSync(new URL("frozenPattern.json", import.meta.url), "utf8"));

test.each(cases.map(({ options, settings, ...rest }) => [options, settings ?? {}, rest]))(
    "the pattern of %j, sampled with %j, is that of the first release",
    (options, settings, { values, onMesh }) => {
        const sampler = createNoiseSampler(options);
        const actual = onMesh ? sampler.onMesh(mesh).values(meshPoints, [], settings) : sampler.values(points, [], settings);
        expect(actual).toHaveLength(values.length);
        actual.forEach((value, i) => expect(value).toBeCloseTo(values[i], 3));
    },
);
