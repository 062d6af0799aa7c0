// The options that colour and light the noise. The CPU sampler has no use for them.
import { choice, type Declarations, flag, number, vector } from "./declaration.js";
import type { ColorStop } from "./stops.js";

const BLACK_TO_WHITE: readonly ColorStop[] = [
    { at: 0, color: { r: 0, g: 0, b: 0, a: 1 } },
    { at: 1, color: { r: 1, g: 1, b: 1, a: 1 } },
];

export const COLOUR = {
    /**
     * The ramp that turns the noise into colour. A stop is `{ at, color }`, with `at` from 0 to 1, and hex text, a `Color3` or a
     * `Color4`. Two stops at one place make a hard edge. Alpha below 1 makes the material blend.
     */
    colors: { kind: "stops", default: BLACK_TO_WHITE, description: "Colour ramp", propertyOf: "ColorLUT" },
    /** Gain on the noise before the ramp. */
    contrast: {
        ...number(1, { range: [0, 1000], slider: [0, 6] }),
        description: "Gain before the ramp",
        portOf: "ColorLUT",
        offAtDefault: true,
    },
    /** What the ramp does past its ends. */
    rampMode: { ...choice("clamp", "repeat"), description: "What the ramp does past its ends", propertyOf: "ColorLUT" },
    /** Added to the position on the ramp per object unit along x, y and z. With a repeating ramp this makes the veins of marble. */
    stripes: { ...vector(3), description: "Ramp lengths per unit along x, y and z", offAtDefault: true },
    /** Blurs the ramp by as much as filtering took from the noise, so that a distant surface keeps its mean colour. */
    filterRamp: { ...flag(true), description: "Anti-aliases the ramp", propertyOf: "ColorLUT" },
    /** Multiplies the colour by the mesh's vertex colours and instance colours. */
    vertexColors: { ...flag(false), description: "Multiplies by vertex and instance colours" },
} as const satisfies Declarations;

export const SURFACE = {
    /** PBR under the scene's lights, shadows and environment. `false` writes the ramp's colour as it is. */
    lit: { ...flag(true), description: "PBR lighting" },
    /** Roughness of the PBR surface. */
    roughness: { ...number(0.6, { range: [0, 1] }), description: "Roughness of the surface", needs: ["lit"] },
    /** 1 is metal. */
    metallic: { ...number(0, { range: [0, 1] }), description: "1 is metal", needs: ["lit"] },
    /** Height of the shaded relief, in world units for each unit of `n`. `0.05 / frequency` is a good start. */
    bump: {
        ...number(0, { range: [-1e6, 1e6], slider: [0, 0.05] }),
        description: "Height of the shaded relief",
        offAtDefault: true,
        needs: ["lit"],
    },
    /** A grey ramp over the noise that scales `bump`. */
    bumpRamp: { kind: "stops", description: "Grey ramp that scales the bump", needs: ["bump"] },
    /** Moves vertices along their normals, in world units for each unit of `n`, and shades the relief. */
    displacement: {
        ...number(0, { range: [-1e6, 1e6], slider: [0, 0.2] }),
        description: "Height by which vertices move",
        offAtDefault: true,
    },
} as const satisfies Declarations;
