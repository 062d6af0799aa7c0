import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";

/** A picture and what is written under it. */
export type Panel = [picture: HTMLCanvasElement, caption?: string];

/** What a figure comes to. */
export interface Drawing {
    /** Rows of panels. */
    panels: Panel[][];
    /** Figures measured on the way, headings first. */
    table?: string[][];
}

/** Draws one figure. */
export type Figure = (engine: AbstractEngine) => Drawing | Promise<Drawing>;

const GAP = 10;
const CAPTION_HEIGHT = 24;

/** An empty canvas to draw on. */
export function blank(width: number, height: number): CanvasRenderingContext2D {
    return Object.assign(document.createElement("canvas"), { width, height }).getContext("2d")!;
}

/** A part of a picture, enlarged with its pixels left square. */
export function enlarge(
    picture: HTMLCanvasElement,
    factor: number,
    [x, y, width, height] = [0, 0, picture.width, picture.height],
): HTMLCanvasElement {
    const context = blank(width * factor, height * factor);
    context.imageSmoothingEnabled = false;
    context.drawImage(picture, x, y, width, height, 0, 0, width * factor, height * factor);
    return context.canvas;
}

/** Lays panels out on one dark sheet. */
export function composeSheet(rows: Panel[][]): HTMLCanvasElement {
    const heights = rows.map((row) => Math.max(...row.map(([picture, caption]) => picture.height + (caption ? CAPTION_HEIGHT : 0))) + GAP);
    const width = Math.max(...rows.map((row) => row.reduce((sum, [picture]) => sum + picture.width + GAP, GAP)));
    const context = blank(
        width,
        heights.reduce((sum, height) => sum + height, GAP),
    );
    context.fillStyle = "#181b23";
    context.fillRect(0, 0, width, context.canvas.height);
    Object.assign(context, { fillStyle: "#e7e9ee", font: "14px sans-serif", textAlign: "center" });
    let top = GAP;
    rows.forEach((row, index) => {
        let left = GAP;
        for (const [picture, caption = ""] of row) {
            context.drawImage(picture, left, top);
            context.fillText(caption, left + picture.width / 2, top + picture.height + 18, picture.width);
            left += picture.width + GAP;
        }
        top += heights[index];
    });
    return context.canvas;
}
