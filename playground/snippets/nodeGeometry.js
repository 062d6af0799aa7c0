// Node Geometry builds islands from the noise that colours them, so the shore and the snow follow their heights.
/* global engine, canvas */
const BUNDLE = "http://127.0.0.1:8000/babylon-anisotropic-noise.umd.js"; // Serve it first: see docs/snippets.md.

/** Wires a block's inputs. A number or a vector becomes an input block. */
function wire(block, sources) {
    for (const [name, source] of Object.entries(sources)) {
        const output = source.connectTo ? source : Object.assign(new BABYLON.GeometryInputBlock(name), { value: source }).output;
        output.connectTo(block[name]);
    }
    return block;
}

function math(operation, left, right) {
    const block = Object.assign(new BABYLON.MathBlock(operation), { operation: BABYLON.MathBlockOperations[operation] });
    return wire(block, { left, right }).output;
}

export const createScene = async function () {
    if (!window.AnisotropicNoise) await BABYLON.Tools.LoadScriptAsync(BUNDLE);
    const scene = new BABYLON.Scene(engine);
    scene.clearColor = BABYLON.Color4.FromHexString("#b8d2e8ff");
    new BABYLON.ArcRotateCamera("camera", -1.2, 0.95, 15, new BABYLON.Vector3(0, -1.2, 0), scene).attachControl(canvas, true);
    new BABYLON.HemisphericLight("sky", new BABYLON.Vector3(0, 1, 0), scene).intensity = 0.35;
    new BABYLON.DirectionalLight("sun", new BABYLON.Vector3(1, -0.7, 0.1), scene).intensity = 2.6;

    // Uncompensated, the noise depends on the UVs alone, so raising the grid does not change it. `frequency` counts across the grid.
    const options = { mapping: "uv", compensation: "none", frequency: 2.2, octaves: 6, persistence: 0.45, seed: 8, roughness: 0.9 };
    const [seaLevel, height] = [-0.3, 0.5];

    const noise = new AnisotropicNoise.GeometryNoiseBlock("noise", options);
    const grid = wire(new BABYLON.GridBlock("grid"), { width: 12, height: 12 });
    grid.subdivisions.value = 160;
    const position = new BABYLON.GeometryInputBlock("position");
    position.contextualValue = BABYLON.NodeGeometryContextualSources.Positions;
    const lift = wire(new BABYLON.VectorConverterBlock("lift"), { yIn: math("Multiply", math("Max", noise.value, seaLevel), height) });
    const raised = wire(new BABYLON.SetPositionsBlock("raise"), {
        geometry: grid.geometry,
        positions: math("Add", position.output, lift.xyzOut),
    });
    const shaded = wire(new BABYLON.ComputeNormalsBlock("normals"), { geometry: raised.output });
    const geometry = new BABYLON.NodeGeometry("islands");
    geometry.outputBlock = wire(new BABYLON.GeometryOutputBlock("output"), { geometry: shaded.output });

    // A ramp is looked up at 0.5 + n / 6, so the water ends just where the ground starts to rise.
    const shore = 0.5 + seaLevel / 6;
    geometry.createMesh("islands", scene).material = AnisotropicNoise.createNoiseMaterial(scene, {
        ...options,
        colors: [
            { at: 0.2, color: "#123c66" },
            { at: shore, color: "#3f9ab0" },
            { at: shore, color: "#dccb96" },
            { at: shore + 0.03, color: "#6f8c3c" },
            { at: 0.62, color: "#3d6630" },
            { at: 0.7, color: "#77706c" },
            { at: 0.78, color: "#77706c" },
            { at: 0.8, color: "#f4f6fa" },
        ],
    });
    return scene;
};
