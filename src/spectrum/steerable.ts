/** Steerable filters: section 2 of the paper, with its misprints corrected. */

/** `G_i(θ)`, on both lobes so that tiles are real. The lobes sum to 1 at every angle. */
export function angularLobe(theta: number, orientation: number, orientations: number): number {
    // α² = 1 / (K · mean of cos^(2K-2)), and that mean is Wallis's product.
    let gain = 1 / orientations;
    for (let k = 1; k < orientations; k++) gain *= (2 * k) / (2 * k - 1);
    return gain * Math.cos(theta - (Math.PI * orientation) / orientations) ** (2 * orientations - 2);
}

/** The radial part of a noise tile, at a frequency over the band's centre. Its squares sum to 1 over octaves. */
export function radialAmplitude(ratio: number): number {
    return ratio > 0.5 && ratio < 2 ? Math.cos((Math.PI / 2) * Math.log2(ratio)) : 0;
}

/** The radial part that decomposes an image. It sums to 1 over octaves. */
export function radialBand(ratio: number): number {
    return radialAmplitude(ratio) ** 2;
}

/** The covariance of a tile's channels, which is also the lobes' Gram matrix. Its entries sum to 1. */
export function lobeCovariance(orientations: number): number[][] {
    // The product of two lobes has no harmonic above 2K - 2, so 2K samples integrate it exactly.
    const angles = Array.from({ length: 2 * orientations }, (_, n) => (Math.PI * n) / (2 * orientations));
    const product = (i: number, j: number): number =>
        angles.reduce((sum, theta) => sum + angularLobe(theta, i, orientations) * angularLobe(theta, j, orientations), 0);
    return Array.from({ length: orientations }, (_, i) => Array.from({ length: orientations }, (_, j) => product(i, j) / angles.length));
}

/** The K × 2K matrix that takes a function of angle, sampled at `πn / 2K`, to the lobe weights that fit it best. */
export function lobeProjection(orientations: number): number[][] {
    // The Gram matrix is circulant, so it is inverted by its eigenvalues.
    const gram = lobeCovariance(orientations)[0];
    const wave = (k: number): number => Math.cos((2 * Math.PI * k) / orientations);
    const eigenvalues = gram.map((_, h) => gram.reduce((sum, entry, k) => sum + entry * wave(h * k), 0));
    const inverse = (distance: number): number => eigenvalues.reduce((sum, value, h) => sum + wave(h * distance) / value, 0) / orientations;
    const samples = 2 * orientations;
    return gram.map((_, i) =>
        Array.from({ length: samples }, (_, n) =>
            gram.reduce((sum, _, j) => sum + (inverse(i - j) * angularLobe((Math.PI * n) / samples, j, orientations)) / samples, 0),
        ),
    );
}
