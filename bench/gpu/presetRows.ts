import { GetEnvironmentBRDFTexture } from "@babylonjs/core/Misc/brdfTextureTools.js";
import { createPresetMaterial } from "babylon-anisotropic-noise";
import type { Row } from "./rows.js";
import { createPbrMaterial } from "./yardsticks.js";

const PRESETS = ["marble", "wood", "granite", "terrain", "leather", "rust"] as const;
const BASE = "preset/pbr";
/** The sphere is one unit across, and presets suit two. */
const SCALE = 0.5;
const COMMON = { section: "presets", stage: "sphere", base: BASE } as const;

function rowsOf(mapping: "solid" | "projected", target?: number): Row[] {
    const rows = PRESETS.map((name): Row => {
        const create: Row["create"] = (scene) => createPresetMaterial(scene, name, { mapping, scale: SCALE });
        return { ...COMMON, id: `preset/${mapping}/${name}`, label: `${name}, "${mapping}"`, create };
    });
    const meanOf = rows.map(({ id }) => id);
    return [...rows, { ...COMMON, id: `preset/${mapping}/mean`, label: `geometric mean, "${mapping}"`, meanOf, target }];
}

/** Babylon filters its BRDF table anisotropically, which is slow where normals and roughness change from pixel to pixel. */
const BILINEAR_BRDF: Row = {
    ...COMMON,
    id: "preset/solid/rust-brdf",
    label: 'rust, "solid", with a bilinear BRDF table',
    ownScene: true,
    create(scene) {
        GetEnvironmentBRDFTexture(scene).anisotropicFilteringLevel = 1;
        return createPresetMaterial(scene, "rust", { mapping: "solid", scale: SCALE });
    },
};

/** Whole frames of lit presets. */
export const PRESET_ROWS: Row[] = [
    { ...COMMON, id: BASE, label: "a plain PBRMaterial", create: createPbrMaterial },
    ...rowsOf("solid", 8),
    BILINEAR_BRDF,
    ...rowsOf("projected"),
];
