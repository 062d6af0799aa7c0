/** Variants are whole numbers below this, which a float holds exactly. Variant 0 is the pattern without `vary`. */
export const VARIANT_COUNT = 2 ** 24;

/** The steps of the R2 and R3 sequences, in 32 bits. They keep variants in a row as far apart in the tile as can be. */
export function variantSteps(solid: boolean): number[] {
    return solid ? [0xd1b54a33, 0xabc98389, 0x8cb92ba7] : [0xc13fa9a9, 0x91e10da5, 0];
}

/** Where a variant reads the tile. */
export function variantShift(variant: number, solid: boolean): number[] {
    return variantSteps(solid).map((step) => (Math.imul(step, variant) >>> 8) / 2 ** 24);
}

/** Throws if a value is no variant. */
export function checkVariant(variant: number): number {
    if (Number.isInteger(variant) && variant >= 0 && variant < VARIANT_COUNT) return variant;
    throw new RangeError(`The variant is ${String(variant)}; it must be a whole number from 0 to ${VARIANT_COUNT - 1}.`);
}
