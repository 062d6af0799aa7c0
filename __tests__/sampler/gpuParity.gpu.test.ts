import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { createNoiseSampler } from "../../src/index.js";
import { channel, deviation, ENGINES, openPage, rmsDifference } from "../support/index.js";
import { ATLAS, DOME, FLAT, PIXELS, pixelsOf, relief, TRAPEZOID, ZIGZAG } from "./meshes.js";

/** Of a standard deviation. */
const TOLERANCE = 0.02;

let page;
beforeAll(async () => {
    page = await openPage({ entry: "__tests__/sampler/page.ts" });
});
const inPage = (name, request) => page.evaluate(([name, request]) => globalThis.Entry[name](request), [name, request]);

function expectClose(what, gpu, cpu) {
    const error = rmsDifference(gpu, cpu) / deviation(cpu);
    if (process.env.NOISE_PARITY_LOG) process.stdout.write(`${error.toFixed(4)} ${what} ${expect.getState().currentTestName}\n`);
    expect({ [what]: error <= TOLERANCE || error }).toEqual({ [what]: true });
}

/** A gradient jumps at a cell's border, and a pixel on one may fall on either side. Gives the worst pixel the CPU's gradient. */
function excuseOneBorder({ data }, { gradients }) {
    const errors = Array.from({ length: data.length / 4 }, (_, at) =>
        Math.hypot(...[0, 1, 2].map((i) => data[4 * at + i] - gradients[3 * at + i])),
    );
    const worst = errors.indexOf(Math.max(...errors));
    if (worst >= 0) for (const i of [0, 1, 2]) data[4 * worst + i] = gradients[3 * worst + i];
}

function expectSame(pixels, { values, gradients }, show = "gradient") {
    const gpu = show === "color" ? channel(pixels).map((grey) => 6 * grey - 3) : channel(pixels, show === "value" ? 0 : 3);
    expectClose("value", gpu, show === "color" ? values.map((n) => Math.max(-3, Math.min(3, n))) : values);
    if (show === "gradient")
        expectClose(
            "gradient",
            pixels.data.filter((_, i) => i % 4 < 3),
            gradients,
        );
}

/** Two texels of a flow map, and what a shader reads between them. */
const FLOW = [250, 150, 60, 255, 90, 240, 200, 255];
function flowAt(u, flowSpace) {
    const share = Math.max(0, Math.min(1, 2 * u - 0.5));
    return FLOW.slice(0, flowSpace === "object" ? 3 : 2).map((byte, i) => (byte + share * (FLOW[4 + i] - byte)) / 127.5 - 1);
}

const ROWS = [
    [1, 0.2, 0, 0.5],
    [0, 0, 0, 0],
    [0.1, 0.3, 1, 0],
];

/** Options, and how to draw them. Options that do not interact share a case, as each one compiles a shader. */
const PLANE_CASES = [
    [{}, { show: "value" }],
    [{ filter: "none", seed: 4294967295 }, { show: "color" }],
    [{ frequency: 3, octaves: 3.4, persistence: 0.9, seed: 7, filterWidth: 0.9 }, { origin: [-7.25, -3] }],
    [{ orientations: 8, tileSize: 64, filterPoints: 3, stretch: 5, angle: 0.7, frequency: 9 }],
    [{ tiling: "wang", tileSize: 128, frequency: 14, filter: "isotropic", stretch: 2 }, { origin: [-1, 5] }],
    [{ tiling: "stochastic", frequency: 14, filter: "none", octaves: 2 }, { origin: [-1, -0.5] }],
    [{ spectrum: ROWS, orientations: 8, tileSize: 128, angle: -2, frequency: 2 }],
    [{ spectrum: [0.2, 1, 0.5], lacunarity: 1.6, filterStage: "vertex" }],
    [{ shape: "turbulence", lacunarity: 2.7, spectrum: ROWS, frequency: 2 }],
    [{ shape: "ridged", octaves: 2.5 }],
    [{ shape: "billow", filter: "none", octaves: 2 }, { show: "value" }],
    [{ period: 0.7, stretch: 3, angle: 1, octaves: 2 }, { origin: [-0.5, 2] }],
    [{ time: 9e6 + 0.3, speed: 0.7, drift: [0.3, -0.11], octaves: 2 }],
    [{ time: -4.2, loop: 3, drift: [0.5, 0.2], tiling: "wang", tileSize: 64, stretch: 2, angle: 0.4, octaves: 2 }],
    [{ warp: 0.03, warpFrequency: 0.7, octaves: 3 }],
    [{ warp: 0.05, time: 2.3, drift: [0.2, 0], period: 2, filter: "none", octaves: 1 }, { show: "value" }],
    [{ stretch: 4, angle: 0.3, frequency: 6, octaves: 2 }, { flow: FLOW }],
    [{ frequency: 3.7, octaves: 3, stretch: 2, angle: 0.2, tiling: "stochastic" }, { origin: [100000, -100000] }],
    [{ basis: "cellular", jitter: 0.7, stretch: 4, angle: 0.5, spectrum: [1, 0.5], frequency: 6 }, { origin: [100000, -100000] }],
    [{ basis: "cellular", cells: "edges", period: 0.6, angle: 1, stretch: 1.5, time: 2.2, loop: 5, octaves: 2 }, { origin: [-1, 2] }],
    [{ basis: "cellular", cells: "value", filter: "isotropic", time: 0.4, drift: [0.3, 0], octaves: 2 }, { show: "value" }],
    [{ basis: "spots", density: 1.4, spotSize: 0.9, shape: "turbulence", time: 1.1, loop: 2, drift: [0.2, 0.1], octaves: 2 }],
    [{ basis: "perlin", period: 2, warp: 0.04, flow: 1.5, time: 3.3, octaves: 3, frequency: 2 }],
    [{ flow: 1, time: 0.7, loop: 4, octaves: 3, frequency: 2, lacunarity: 1.8 }],
];

const SKEWED = Matrix.Compose(new Vector3(1.6, 0.7, 1.1), Quaternion.FromEulerAngles(0.9, 2.2, 0.4), new Vector3(3, -1, 2)).multiply(
    Matrix.Scaling(1, 1.3, -1),
);
const DOUBLED = Matrix.Compose(new Vector3(2, 2, 2), Quaternion.FromEulerAngles(-1, 0.3, 0), Vector3.Zero());

const MESH_CASES = [
    ["two islands", { mapping: "uv" }, { mesh: ATLAS }],
    ["trapezoid", { mapping: "uv" }, { mesh: TRAPEZOID }],
    ["dome", { mapping: "uv", compensation: "least-squares", orientations: 8, tileSize: 64, uvSet: 2 }, { mesh: DOME }],
    ["dome, skewed", { mapping: "uv", stretch: 3, angle: 0.8, spectrum: ROWS }, { mesh: DOME, world: SKEWED }],
    ["dome, doubled", { mapping: "uv", units: "object", shape: "turbulence", frequency: 8 }, { mesh: DOME, world: DOUBLED }],
    ["dome", { mapping: "uv", compensation: "none" }, { mesh: DOME }],
    ["dome, skewed", { mapping: "uv", flowSpace: "object", octaves: 1 }, { mesh: DOME, world: SKEWED, flow: FLOW }],
    ["dome, posed", { mapping: "uv", deformation: "adaptive" }, { mesh: DOME, rest: FLAT }],
    ["dome", { mapping: "projected" }, { mesh: DOME }],
    ["dome, skewed", { mapping: "projected", compensation: "least-squares", stretch: 2, angle: 2 }, { mesh: DOME, world: SKEWED }],
    ["zigzag, no UVs", { tiling: "wang", tileSize: 64, time: 1.2, drift: [0.1, 0.3] }, { mesh: { ...ZIGZAG, uvs: undefined } }],
    ["dome, skewed", { mapping: "projected", flowSpace: "object", octaves: 1 }, { mesh: DOME, world: SKEWED, flow: FLOW }],
    ["dome", { mapping: "projected", warp: 0.02, shape: "ridged", compensation: "none" }, { mesh: DOME }],
    ["dome, posed", { mapping: "projected", deformation: "adaptive" }, { mesh: DOME, rest: TRAPEZOID }],
    ["dome, posed", { mapping: "projected" }, { mesh: DOME, rest: ZIGZAG }],
    ["dome, skewed", { mapping: "projected", anchor: "world", stretch: 2, angle: 1 }, { mesh: DOME, world: SKEWED }],
    ["dome", { mapping: "projected", vary: true, interpolation: "smooth", frequency: 0.6 }, { mesh: DOME, variant: 12345 }],
    ["dome, skewed", { mapping: "solid", seed: 9, stretch: 3, axis: [1, 2, -1], angle: 0.5, octaves: 3.5 }, { mesh: DOME, world: SKEWED }],
    ["dome, posed", { mapping: "solid", vary: true, shape: "billow", lacunarity: 2.6 }, { mesh: DOME, rest: ZIGZAG, variant: 2 ** 24 - 1 }],
    ["dome, posed", { mapping: "solid", anchor: "world", spectrum: [0.4, 1, 0.6], filter: "isotropic" }, { mesh: DOME, rest: FLAT }],
    ["dome", { mapping: "solid", warp: 0.05, time: 9e6, drift: [0.1, 0, -0.3], frequency: 2 }, { mesh: DOME }],
    [
        "dome, doubled",
        { mapping: "solid", units: "object", interpolation: "smooth", frequency: 1, time: 1, loop: 2, drift: [1, 0] },
        { mesh: DOME, world: DOUBLED },
    ],
    ["dome", { basis: "cellular", cells: "edges", vary: true, shape: "billow" }, { mesh: DOME, variant: 77 }],
    [
        "dome, skewed",
        { basis: "cellular", mapping: "projected", anchor: "world", time: 5.1, seed: 4294967295 },
        { mesh: DOME, world: SKEWED },
    ],
    ["dome", { basis: "spots", mapping: "solid", stretch: 4, axis: [1, 2, 0.5], density: 0.8, warp: 0.03 }, { mesh: DOME }],
    ["zigzag", { basis: "perlin", mapping: "solid", shape: "ridged", time: 9e6, drift: [0.1, 0, -0.03], speed: 0.001 }, { mesh: ZIGZAG }],
    ["dome", { mapping: "solid", flow: 2, time: 1.4, frequency: 2, octaves: 3 }, { mesh: DOME }],
];

/** The positions that a world matrix takes to these. */
function beforeWorld(positions, world) {
    const inverse = Matrix.Invert(world);
    return positions.map((_, i) => Vector3.TransformCoordinates(Vector3.FromArray(positions, i - (i % 3)), inverse).asArray()[i % 3]);
}

describe.each(ENGINES)("the sampler is within 0.02 of a standard deviation of %s", (kind) => {
    test.each(PLANE_CASES.map(([options, how = {}]) => [options, how]))(
        "on the plane: %j %j",
        async (options, { origin = [0, 0], flow, show }) => {
            const mesh = relief(
                () => 0,
                (x, y) => [origin[0] + x, origin[1] + y],
            );
            const sampler = createNoiseSampler(options);
            const cpu = { values: [], gradients: [] };
            for (const { x, y } of pixelsOf(mesh)) {
                const settings = { footprint: [1 / PIXELS, 0, 0, 1 / PIXELS], direction: flow && flowAt(x) };
                const gradient = [0, 0, 0];
                const [u, v] = [origin[0] + x, origin[1] + y];
                cpu.values.push(show === "color" ? sampler.value(u, v) : sampler.gradient(u, v, gradient, settings));
                cpu.gradients.push(...gradient);
            }
            const pixels = await inPage("draw", { kind, pixels: PIXELS, options: { ...options, mapping: "uv" }, mesh, flow, show });
            if (options.basis === "cellular" && !show) excuseOneBorder(pixels, cpu);
            expectSame(pixels, cpu, show);
        },
    );

    test.each(MESH_CASES)("on a mesh (%s): %j", async (_, given, { mesh: seen, world, rest, flow, variant }) => {
        const options = { frequency: 3, octaves: 2, ...given };
        const mesh = { ...seen, positions: rest?.positions ?? (world ? beforeWorld(seen.positions, world) : seen.positions) };
        const placement = { world: world && Array.from(world.m), posed: rest && seen.positions, variant };
        const sampler = createNoiseSampler(options).onMesh(mesh, placement);
        const cpu = { values: [], gradients: [] };
        for (const { point, footprint } of pixelsOf(seen)) {
            const [triangle, bu, bv] = point;
            const u =
                flow &&
                [bu, bv, 1 - bu - bv].reduce((sum, weight, corner) => sum + weight * mesh.uvs[2 * mesh.indices[3 * triangle + corner]], 0);
            const gradient = [];
            cpu.values.push(sampler.gradient(triangle, bu, bv, gradient, { footprint, direction: flow && flowAt(u, options.flowSpace) }));
            cpu.gradients.push(...gradient);
        }
        expectSame(await inPage("draw", { kind, pixels: PIXELS, options, mesh, flow, ...placement }), cpu);
    });

    test("at the points that Babylon picks on a sphere", async () => {
        const { cpu, gpu } = await inPage("pickSphere", { kind, pixels: 64, options: { frequency: 2, octaves: 1, filter: "none" } });
        expectClose("value", channel(gpu), cpu);
    });

    test.each([
        { frequency: 0.1, octaves: 5 },
        { frequency: 0.08, octaves: 3, shape: "ridged", warp: 1, mapping: "projected" },
        { frequency: 0.02, octaves: 5, warp: 2, mapping: "solid", anchor: "world", interpolation: "smooth" },
        { frequency: 0.1, octaves: 3, basis: "cellular", cells: "edges", mapping: "solid" },
        { frequency: 0.08, octaves: 3, basis: "spots" },
    ])("in the height of displaced terrain: %j", async (noise) => {
        const cells = 34;
        const options = { ...noise, displacement: 1.5, spacing: 1 };
        const { mesh, heights } = await inPage("drawTerrain", { kind, cells, options });
        const sampler = createNoiseSampler(options);
        const atVertices = sampler.onMesh(mesh).vertexValues();
        // The picture's first pixel shows the vertex at (2, 2), counted from the ground's near left corner.
        const places = heights.map((_, i) => [2 + (i % (cells - 2)), 2 + Math.floor(i / (cells - 2))]);
        expectClose(
            "height",
            heights,
            places.map(([x, z]) => 1.5 * atVertices[(cells - z) * (cells + 1) + x]),
        );
        if (!options.mapping)
            expectClose(
                "height",
                heights,
                places.map(([x, z]) => 1.5 * sampler.value(x, z, { spacing: 1 })),
            );
    });
});
