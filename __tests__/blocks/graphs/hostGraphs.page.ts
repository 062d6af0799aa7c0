import { AnisoFilterWeightsBlock, DistortionWeightsBlock, OctaveSumBlock, SubbandSampleBlock } from "babylon-anisotropic-noise";

/** One noise of unwired defaults, as someone adding it to their own graph in code would make it. */
export function createNoise(seed) {
    const sample = Object.assign(new SubbandSampleBlock(), { seed });
    const sum = new OctaveSumBlock();
    sample.subbands.connectTo(sum.subbands);
    new DistortionWeightsBlock().distortionWeights.connectTo(sum.distortionWeights);
    new AnisoFilterWeightsBlock().filterWeights.connectTo(sum.filterWeights);
    return sum;
}

/** Moves all that an output feeds to another output. */
export function replace(output, replacement) {
    for (const input of [...output.endpoints]) {
        output.disconnectFrom(input);
        replacement.connectTo(input);
    }
}

export function rebuild(material) {
    return new Promise((resolve, reject) => {
        material.onBuildObservable.addOnce(resolve);
        material.onBuildErrorObservable.addOnce((message) => reject(new Error(message)));
        material.build();
    });
}
