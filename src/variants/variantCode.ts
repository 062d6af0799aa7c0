import type { NoisePlan } from "../plan/noisePlan.js";
import { DescriptionError } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import glsl from "./variant.glsl";
import { variantSteps } from "./variant.js";
import wgsl from "./variant.wgsl";

/** The vec3 by which the mesh or instance at hand shifts the tile. */
export function writeVariant(writer: ProgramWriter, { settings, solid }: NoisePlan): string {
    if (!settings.vary || writer.target.canvas !== "mesh") return writer.make("vec3", 0);
    if (writer.target.frozen) {
        throw new DescriptionError('has the option "vary", which cannot be exported: no stock block tells one instance from another.');
    }
    const suffix = solid ? "_solid" : "_flat";
    return writer.at({ suffix }).fromVertex(`variant${suffix}`, (vertex) => {
        vertex.include(
            { glsl, wgsl },
            {
                STEPS: variantSteps(solid)
                    .map((step) => `${step}u`)
                    .join(", "),
            },
        );
        return vertex.call("noiseVariant", vertex.input("variant"));
    });
}
