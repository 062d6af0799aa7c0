import { createNoiseSampler } from "../../src/index.js";
import { correlation, figure } from "../blocks/figure.js";
import { deviation, mean, rmsDifference } from "../support/measures.js";
import { scatter } from "./scatter.js";

describe.each([{}, { mapping: "solid" }, { basis: "perlin" }, { basis: "cellular", mapping: "solid" }])("flow, with %j,", (options) => {
    const points = scatter(2500);
    const draw = (more, time) => {
        const sampler = createNoiseSampler({ frequency: 1, time, ...options, ...more });
        return points.map(([x, y]) => sampler.value(x, y));
    };

    test("keeps the contrast within 10% at all times, and closes a loop", () => {
        const flowing = { flow: 1.5, octaves: 4, persistence: 0.9, loop: 4 };
        for (const time of [0, 0.37, 2.9]) expect(Math.abs(figure("flow, contrast", deviation(draw(flowing, time))) - 1)).toBeLessThan(0.1);
        expect(rmsDifference(draw(flowing, 0.37), draw(flowing, 4.37))).toBeLessThan(1e-6);
    });

    test("changes finer octaves faster", () => {
        const change = (spectrum, flow) => rmsDifference(draw({ spectrum, flow }, 0.2), draw({ spectrum, flow }, 0.22));
        expect(change([0, 0, 1], 0) / change([1], 0)).toBeLessThan(1.5);
        expect(change([0, 0, 1], 1e-6) / change([1], 1e-6)).toBeGreaterThan(2.2);
    });

    test("moves a finer octave by the value of the coarser one", () => {
        const [coarse, still, carried] = [
            draw({ spectrum: [1], flow: 1 }, 0),
            ...[1e-9, 0.01].map((flow) => draw({ spectrum: [1e-6, 1], flow }, 0)),
        ];
        // At time 0 the first octave pushes along x, and in a solid along z too.
        const fine = createNoiseSampler({ frequency: 1, time: 0, ...options, spectrum: [1e-6, 1], flow: 1e-9 });
        const pushed = points.map(([x, y], i) => {
            const push = 1e-3 * coarse[i];
            return (options.mapping ? fine.valueAt(x + push, y, 0.7 * push) : fine.value(x + push, y)) - still[i];
        });
        const moved = carried.map((value, i) => value - still[i]);
        expect(correlation(moved, pushed)).toBeGreaterThan(0.99);
    });
});

describe("the curl", () => {
    test.each([{}, { octaves: 1, seed: 9 }, { basis: "perlin", stretch: 3 }, { basis: "spots" }, { warp: 0.1, time: 0.4, flow: 1 }])(
        "of %j has a divergence of at most a tenth of its derivatives",
        (options) => {
            const sampler = createNoiseSampler({ frequency: 1, octaves: 3, mapping: "solid", ...options });
            const [step, ahead, behind] = [1e-3, [], []];
            const derivatives = scatter(options.warp ? 60 : 200).map((point) =>
                [0, 1, 2].map((axis) => {
                    sampler.curlAt(...point.with(axis, point[axis] + step), ahead);
                    sampler.curlAt(...point.with(axis, point[axis] - step), behind);
                    return (ahead[axis] - behind[axis]) / (2 * step);
                }),
            );
            const size = deviation(derivatives.flat());
            expect(size).toBeGreaterThan(1);
            const divergence = Math.sqrt(mean(derivatives.map(([x, y, z]) => (x + y + z) ** 2)));
            expect(figure("curl, divergence", divergence / size)).toBeLessThanOrEqual(0.1);
        },
    );

    test("is that of three solid noises, whatever the mapping", () => {
        const options = { basis: "perlin", frequency: 2, seed: 3 };
        const potentials = [3, 7, 11].map((seed) => createNoiseSampler({ ...options, seed, mapping: "solid" }));
        const velocity = new Float64Array(3);
        for (const point of scatter(20)) {
            const slope = (of, along) =>
                (potentials[of].valueAt(...point.with(along, point[along] + 1e-7)) - potentials[of].valueAt(...point)) / 1e-7;
            createNoiseSampler(options).curlAt(...point, velocity);
            const curl = [slope(2, 1) - slope(1, 2), slope(0, 2) - slope(2, 0), slope(1, 0) - slope(0, 1)];
            curl.forEach((value, i) => expect(velocity[i]).toBeCloseTo(value / (4 * Math.PI), 3));
        }
    });

    test.each([
        [{ basis: "cellular" }, [0, 0, 0, []], /curl.*"basis": "cellular"/],
        [{ shape: "ridged" }, [0, 0, 0, []], /curl.*"shape": "ridged"/],
        [{ tiling: "wang" }, [0, 0, 0, []], /"tiling".*"solid"/],
        [{}, [0, NaN, 0, []], /point.*finite/],
        [{}, [0, 0, 0], /out.*array/],
    ])("refuses %j at %j", (options, values, message) => {
        expect(() => createNoiseSampler(options).curlAt(...values)).toThrow(message);
    });
});
