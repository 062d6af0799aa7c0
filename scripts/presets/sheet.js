// Runs in the page: a canvas on which pictures are laid out.
import { BACKGROUND } from "./studio.js";

export function createSheet(width, height) {
    const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    Object.assign(context, { fillStyle: BACKGROUND, imageSmoothingQuality: "high" });
    context.fillRect(0, 0, width, height);
    return context;
}

export const toJpeg = (context, quality) => context.canvas.toDataURL("image/jpeg", quality);
