// Runs in the page: the GLSL that the release's pictures hand to WebGL.
import { CreatePlane, NodeMaterial, ShaderStore } from "@babylonjs/core";
import { createPresetMaterial, toStockGraph } from "babylon-anisotropic-noise";
import { inScene } from "../blocks/page/stage.js";
import { drawPicture } from "../release/page.js";

const { prototype } = WebGL2RenderingContext;
const { useProgram } = prototype;
let used = new Map();

prototype.useProgram = function (program) {
    for (const shader of (program && this.getAttachedShaders(program)) ?? []) {
        const stage = this.getShaderParameter(shader, this.SHADER_TYPE) === this.VERTEX_SHADER ? "vert" : "frag";
        used.set(this.getShaderSource(shader), stage);
    }
    useProgram.call(this, program);
};
// The rasteriser makes its machine code at the first draw, which takes most of the time.
prototype.drawElements = () => {};

async function shadersOf(draw) {
    used = new Map();
    await draw();
    return [...used].map(([source, stage]) => ({ source, stage }));
}

export const shadersOfPicture = (name) => shadersOf(() => drawPicture("webgl2", name));

export const shadersOfStockExport = (preset) =>
    shadersOf(() =>
        inScene("webgl2", async (scene) => {
            const plane = Object.assign(CreatePlane("plane", {}, scene), { material: createPresetMaterial(scene, preset) });
            plane.material = NodeMaterial.Parse(await toStockGraph(plane.material), scene);
            await Harness.renderPixels(scene);
        }),
    );

/** All of Babylon's own GLSL. */
export const babylonGlsl = () => [ShaderStore.ShadersStore, ShaderStore.IncludesShadersStore].flatMap(Object.values).join("\n");
