import type { NoiseOptions } from "babylon-anisotropic-noise";
import { ours, type Row, row } from "./rows.js";
import { createWorleyMaterial } from "./yardsticks.js";

const FORMS = [
    ["sphere", "solid"],
    ["plane", "uv"],
] as const;

const cellular = [1, 4].flatMap((octaves) => {
    const base = `sphere/worley/${octaves}`;
    const where = `sphere, octaves: ${octaves}`;
    return [
        row("bases", "sphere", "worley", octaves, `${where}: Babylon's WorleyNoise3DBlock`, createWorleyMaterial, { base }),
        ...(["distance", "edges", "value"] as const).map((cells) => {
            const options: NoiseOptions = { basis: "cellular", cells, mapping: "solid" };
            return row("bases", "sphere", `cellular-${cells}`, octaves, `${where}: solid cellular "${cells}", over that`, ours(options), {
                base,
                target: 1,
            });
        }),
    ];
});

const overSimplex = FORMS.flatMap(([stage, mapping]) => {
    const measure = (basis: NoiseOptions["basis"], octaves: number, target?: number): Row =>
        row(
            "bases",
            stage,
            `${basis}-${mapping}`,
            octaves,
            `${stage}, ${octaves} octaves: "${basis}", "${mapping}", over simplex`,
            ours({ basis, mapping }),
            { target },
        );
    return [measure("perlin", 4, 1.1), measure("perlin", 6, 1.1), measure("cellular", 4), measure("spots", 4)];
});

/** The bases other than the subbands. */
export const BASIS_ROWS: Row[] = [...cellular, ...overSimplex];
