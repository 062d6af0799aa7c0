import "@babylonjs/core/Materials/colorCurves.js";
import { AddBlock } from "@babylonjs/core/Materials/Node/Blocks/addBlock.js";
import { ColorSplitterBlock } from "@babylonjs/core/Materials/Node/Blocks/colorSplitterBlock.js";
import { DotBlock } from "@babylonjs/core/Materials/Node/Blocks/dotBlock.js";
import type { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { MultiplyBlock } from "@babylonjs/core/Materials/Node/Blocks/multiplyBlock.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { NoiseOptions, ResolvedNoiseOptions } from "../../src/options/noiseOptions.js";
import { resolveNoiseOptions } from "../../src/options/optionTable.js";
import { ColorLUTBlock } from "../colorLut/colorLutBlock.js";
import { NoiseBumpBlock } from "../noiseBump/noiseBumpBlock.js";
import type { OctaveSumBlock } from "../octaveSum/octaveSumBlock.js";
import type { SubbandSampleBlock } from "../subbandSample/subbandSampleBlock.js";
import { VertexColorsBlock } from "../vertexColors/vertexColorsBlock.js";
import { value, type Wire, wire } from "./graphParts.js";
import { constant, createMeshGraph, displace, type MeshWires, withWeldedNormal } from "./meshGraph.js";
import { configure, createNoiseGraph } from "./noiseGraph.js";
import { buildSceneMaterial, createLitOutput, createUnlitOutput, type NoiseMaterial } from "./shadingGraph.js";

function createRamp(options: ResolvedNoiseOptions, sum: OctaveSumBlock, mesh: MeshWires): ColorLUTBlock {
    const striped = options.stripes.some(Boolean);
    const place = options.anchor === "world" ? (sum.subbands.sourceBlock as SubbandSampleBlock).point : mesh.position;
    const ramp = wire(configure(new ColorLUTBlock(), options), {
        input: sum.output,
        variance: sum.variance,
        contrast: options.contrast !== 1 && options.contrast,
        phase: striped && wire(new DotBlock("phase"), { left: place, right: value("stripes", new Vector3(...options.stripes)) }).output,
    });
    ramp.convertToLinearSpace = options.lit;
    return ramp;
}

function readVertexColors(color: Wire): ColorSplitterBlock {
    const colors = wire(new VertexColorsBlock(), { input: color, fallback: constant("white", new Color4(1, 1, 1, 1)) });
    return wire(new ColorSplitterBlock("tint"), { rgba: colors.output });
}

/** The height that shading shows: the bump, scaled by its ramp, and the displacement. Nothing if the surface is smooth. */
function createHeight(options: ResolvedNoiseOptions, sum: OctaveSumBlock, displacement: Wire | undefined): Wire | undefined {
    if (!options.bump) return displacement;
    let height = value("bump", options.bump);
    if (options.bumpRamp) {
        const ramp = wire(new ColorLUTBlock("bumpRamp"), { input: sum.output, variance: sum.variance });
        ramp.colors = options.bumpRamp;
        height = wire(new MultiplyBlock("ramped bump"), {
            left: height,
            right: wire(new ColorSplitterBlock("grey"), { rgba: ramp.rgba }).r,
        }).output;
    }
    return displacement ? wire(new AddBlock("relief"), { left: height, right: displacement }).output : height;
}

/**
 * Makes a node material of the noise blocks, ready to assign to any mesh. Each continuous option that is in use is an InputBlock
 * of the same name, so `material.getBlockByName("frequency").value = 8` changes it without a recompile.
 * @example mesh.material = createNoiseMaterial(scene, { frequency: 6, shape: "turbulence", bump: 0.01 });
 */
export function createNoiseMaterial(scene: Scene, options?: NoiseOptions): NoiseMaterial {
    if (typeof scene?.getEngine !== "function") throw new TypeError("createNoiseMaterial takes a Scene first, then the options.");
    const settings = resolveNoiseOptions(options);
    const rest = createMeshGraph(settings);
    const sum = createNoiseGraph(settings);
    const ramp = createRamp(settings, sum, rest);
    const alpha = settings.colors.some((stop) => stop.color.a < 1) && ramp.a;

    const displacement = settings.displacement ? value("displacement", settings.displacement) : undefined;
    let mesh = rest;
    if (displacement) {
        const height = wire(new MultiplyBlock("height"), { left: sum.value, right: displacement });
        mesh = { ...rest, worldPosition: displace(settings.mapping === "solid" ? withWeldedNormal(rest) : rest, height.output) };
        wire(sum, { worldPosition: rest.worldPosition });
    }
    const tint = mesh.color && readVertexColors(mesh.color);
    const color = tint ? wire(new MultiplyBlock("tinted"), { left: ramp.rgb, right: tint.rgbOut }).output : ramp.rgb;
    const build = (output: FragmentOutputBlock): NoiseMaterial =>
        buildSceneMaterial("noise", scene, mesh, output, { displacement, opacity: tint?.a });
    if (!settings.lit) return build(createUnlitOutput(color, alpha));

    const height = createHeight(settings, sum, displacement);
    const bump = wire(new NoiseBumpBlock(), {
        gradient: height && sum.gradient,
        slopeVariance: height && sum.slopeVariance,
        height,
        roughness: settings.roughness,
        worldNormal: mesh.worldNormal,
    });
    return build(createLitOutput(mesh, { baseColor: color, bump, metallic: settings.metallic, alpha }));
}
