import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { ExpressionBlock } from "../../../compat/expressionBlock.js";
import { attribute, createGreyMaterial, listOctaves, type NoiseSettings } from "./graph.js";

/** One octave of a noise: the shader function `<name>Band(p, dx, dy, filterWidth)`, of variance 1. */
export interface Band {
    name: string;
    glsl: string;
    wgsl: string;
    /** The length of one wavelength in the function's own units. */
    wavelength: number;
    /** Bound as `peerTexture`, set to repeat, and freed with the material. */
    texture?: Texture;
    /** It is a 3D noise of the position, and not a 2D one of the UVs. */
    solid?: boolean;
}

/** Keeps the octaves, which share one pattern, from lining up at the origin. Any length that is no multiple of a cell serves. */
const OCTAVE_SHIFT = 37.3;
/** Black to white spans the noise from -3 to 3 standard deviations. */
const DEVIATIONS_SHOWN = 6;

const float = (value: number): string => value.toExponential();

/** A band's sum over octaves, unrolled and with every setting a constant, which is the fastest form a peer can have. */
function writeSum(band: Band, settings: NoiseSettings, point: string, language: "glsl" | "wgsl"): string {
    const [dx, dy] = language === "wgsl" ? ["dpdx", "dpdy"] : ["dFdx", "dFdy"];
    const terms = listOctaves(settings).map(({ frequency, amplitude }, octave) => {
        const scale = float(frequency * band.wavelength);
        const at = `${point} * ${scale} + ${float(octave * OCTAVE_SHIFT)}, ${dx}(${point}) * ${scale}, ${dy}(${point}) * ${scale}`;
        return `${float(amplitude / DEVIATIONS_SHOWN)} * ${band.name}Band(${at}, ${float(settings.filterWidth)})`;
    });
    return `0.5 + ${terms.join(" + ")}`;
}

/** A grey material that sums `band` over octaves of the mesh's UVs or positions. */
export function createBandMaterial(scene: Scene, band: Band, settings: NoiseSettings): NodeMaterial {
    const { glsl, wgsl, texture, solid } = band;
    const block = new ExpressionBlock(band.name, {
        glsl,
        wgsl,
        textures: texture ? { peerTexture: texture } : {},
        dimensions: solid ? 3 : 2,
        write: (point, language) => writeSum(band, settings, point, language),
    });
    attribute(solid ? "position" : "uv").connectTo(block.inputs[0]);
    const material = createGreyMaterial(band.name, scene, block.outputs[0]);
    if (texture) {
        texture.wrapU = texture.wrapV = texture.wrapR = Texture.WRAP_ADDRESSMODE;
        texture.anisotropicFilteringLevel = texture.noMipmap ? 1 : 16;
        material.onDisposeObservable.add(() => texture.dispose());
    }
    return material;
}
