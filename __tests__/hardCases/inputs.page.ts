// Runs in the page: a noise whose ports are fed in every way that a graph can.
import * as B from "@babylonjs/core";
import { createSquare, cover, drawFlat, inScene, lookAt, readNoise, rebuild } from "../blocks/page/stage.js";

/** Each of these options is wired to a port. */
const OPTIONS = {
    ...{ frequency: 3, octaves: 2.5, persistence: 0.7, lacunarity: 2.2, filterWidth: 0.5, stretch: 2, angle: 0.4, period: 2 },
    ...{ time: 1.3, speed: 0.7, loop: 4, drift: [0.1, 0.2], warp: 0.02, contrast: 1.2, lit: true, bump: 0.02, roughness: 0.5 },
};

function constant(value) {
    return Object.assign(new B.InputBlock("constant"), { value, isConstant: true }).output;
}

function sum(left, right, target) {
    const add = new B.AddBlock("sum");
    if (target) add.target = target;
    left.connectTo(add.left);
    right.connectTo(add.right);
    return add.output;
}

/** Zero, as a value of the same type as `input`, from an attribute: so it is known only in the shader. */
function zeroFromMesh(input) {
    const splitter = new B.VectorSplitterBlock("position");
    new B.InputBlock("position").setAsAttribute("position").output.connectTo(splitter.xyzIn);
    const scale = new B.ScaleBlock("zero");
    input.output.connectTo(scale.input);
    splitter.z.connectTo(scale.factor);
    return scale.output;
}

/** Each gives the value of an InputBlock in another way. */
export const FEEDS = {
    uniforms: (input) => input.output,
    constants: (input) => constant(input.value),
    "expressions of the vertex shader": (input) => sum(input.output, zeroFromMesh(input), B.NodeMaterialBlockTargets.Vertex),
    "expressions of the fragment shader": (input) => sum(input.output, zeroFromMesh(input), B.NodeMaterialBlockTargets.Fragment),
};

/** The noise, with every value that is wired to one of our blocks fed as `feed` says, and the number of those ports. */
export function drawFed(kind, feed) {
    return inScene(kind, async (scene) => {
        createSquare(scene);
        lookAt(scene, [0.5, 0.5, 0], 1);
        new B.HemisphericLight("light", new B.Vector3(0.3, 1, -1), scene);
        const material = cover(scene, OPTIONS);
        const isOurs = (port) => port.ownerBlock.getClassName() in AnisotropicNoise;
        let ports = 0;
        for (const input of material.getInputBlocks().filter((block) => block.isUniform && !block.isSystemValue)) {
            const ends = input.output.endpoints.filter(isOurs);
            const output = ends.length > 0 && FEEDS[feed](input);
            for (const port of ends) {
                input.output.disconnectFrom(port);
                output.connectTo(port);
                ports++;
            }
        }
        await rebuild(material);
        return { ...(await readNoise(scene, 48)), ports };
    });
}

/** The pictures of one material whose input `name` is set to each value in turn, as a slider or an animation would. */
export async function drawWithValues(kind, name, values) {
    const pictures = [];
    const adjust = async (material, mesh) => {
        for (const value of values) {
            material.getBlockByName(name).value = value;
            pictures.push(await readNoise(mesh.getScene(), 16));
        }
    };
    await drawFlat(kind, { filter: "none" }, { adjust, pixels: 1 });
    return pictures;
}
