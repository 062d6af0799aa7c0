// Runs in the page: the picture of docs/bases.md.
import { createNoiseMaterial } from "babylon-anisotropic-noise";
import { createSheet, toJpeg } from "./sheet.js";
import { createStudio, photograph, VIEWS } from "./studio.js";

const CELLS = { basis: "cellular", octaves: 1 };
const LOOKS = {
    subband: {},
    perlin: { basis: "perlin" },
    spots: { basis: "spots", frequency: 8, octaves: 1, density: 0.6, spotSize: 0.8, contrast: 0.4 },
    "cellular: distance": CELLS,
    "cellular: edges": { ...CELLS, cells: "edges" },
    "cellular: value": { ...CELLS, cells: "value" },
};
const COLORS = [
    { at: 0.2, color: "#14233c" },
    { at: 0.5, color: "#6d94ac" },
    { at: 0.8, color: "#f6ecd2" },
];

/** Each basis on a ball, and under it on a floor to the horizon. */
export async function drawBases(side = 220) {
    const { scene, ball, floor } = createStudio();
    const [caption, gap] = [36, 8];
    const sheet = createSheet(Object.keys(LOOKS).length * (side + gap) + gap, 1.6 * side + caption + 2 * gap);
    Object.assign(sheet, { fillStyle: "#dde1e8", font: "16px sans-serif", textAlign: "center" });
    for (const [index, [name, options]] of Object.entries(LOOKS).entries()) {
        const x = gap + index * (side + gap);
        ball.material = floor.material = createNoiseMaterial(scene, { mapping: "solid", lit: false, colors: COLORS, ...options });
        sheet.drawImage(await photograph(scene, [ball], VIEWS.ball, side), x, gap);
        sheet.drawImage(await photograph(scene, [floor], VIEWS.floor, side, 0.6 * side), x, side + 2 * gap);
        sheet.fillText(name, x + side / 2, sheet.canvas.height - caption / 3);
    }
    scene.getEngine().dispose();
    return { "docs/images/bases.jpg": toJpeg(sheet, 0.88) };
}
