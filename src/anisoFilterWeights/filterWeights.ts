/**
 * Section 4.2 weighs a subband at its centre. A lobe is wide, though, so a long thin footprint also meets frequencies beside the
 * centre. This share of the footprint's anisotropy is kept, so that even the lobe that lies across it fades out in the end.
 */
export function lobeFocus(orientations: number): number {
    return orientations === 4 ? 0.98 : 0.995;
}

/** A band's mean square frequency over that of its centre, as seen through bilinear interpolation. */
export const BAND_SPREAD = 1.1;
