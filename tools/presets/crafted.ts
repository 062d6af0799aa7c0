import { SheenBlock } from "@babylonjs/core/Materials/Node/Blocks/PBR/sheenBlock.js";
import { wire } from "../../blocks/graphs/graphParts.js";
import { grooves } from "./grooves.js";
import { add, blend, mix, multiply, type Recipe } from "./presetKit.js";

export const wood: Recipe = {
    description: "Oiled oak with growth rings and open pores, along x",
    create(kit) {
        const figure = kit.noise("figure", {
            frequency: 0.7,
            octaves: 4,
            persistence: 0.3,
            stretch: 3.5,
            // Rings would trace the volume's texels, and Perlin noise is smooth at a fraction of the cost of rounding those.
            solid: { basis: "perlin", octaves: 3 },
        });
        const fibres = kit.noise("fibres", { frequency: 5, octaves: 7, persistence: 0.88, stretch: 14, solid: { octaves: 6 } });
        const pores = kit.noise("pores", { frequency: 90, octaves: 3, persistence: 0.7, stretch: 12 });
        // The trunk leans a little, so that a face along it cuts the rings in arches.
        const radius = kit.isSolid
            ? kit.around({ through: { y: -0.2, z: -0.3 }, leans: { y: 0.06, z: 0.1 }, wander: { y: 0.7, z: 0.8 } })
            : kit.along({ x: 0.06, y: 0.75, z: 0.66 });
        const age = multiply(
            add(radius, multiply(figure.value, kit.knob("figure", kit.isSolid ? 0.055 : 0.11, { min: 0, max: 0.3 }))),
            kit.knob("rings", kit.isSolid ? 12 : 10, { min: 1, max: 40 }),
        );
        const rings = kit.ramp(
            "rings",
            fibres,
            { 2: "b88a58", 40: "ab7a4a", 70: "8d5c34", 88: "633a20" },
            { phase: kit.varied(age), contrast: 0.55, repeat: true },
        );
        const tone = kit.ramp("tone", blend(fibres, figure, { gain: 0.6 }), { 0: "968478", 55: "e4dfda", 100: "fff" });
        const pits = kit.ramp("pores", pores, { 15: "907c6c", 40: "fff0" });
        const color = multiply(multiply(rings.rgb, tone.rgb), pits.rgb);
        return {
            color,
            bump: kit.bump(pores, { height: 0.0003, gain: pits.a, roughness: add(kit.knob("roughness", 0.36), multiply(pits.a, 0.25)) }),
        };
    },
};

export const brushedMetal: Recipe = {
    description: "Brushed steel with stretched highlights",
    create(kit) {
        const brush = kit.noise("brush", { frequency: 16, octaves: 6, persistence: 1.15, stretch: 70 });
        if (kit.isSolid) kit.laminate(brush);
        const steel = kit.ramp("streaks", brush, { 0: "bbb", 100: "ffffff90" });
        const bump = kit.bump(brush, {
            height: 0.00004,
            gain: kit.knob("scratches", 1, { min: 0, max: 4 }),
            roughness: multiply(steel.a, kit.knob("roughness", 0.4)),
        });
        const finish = grooves(kit, bump.perturbedNormal, kit.knob("anisotropy", 0.65, { min: 0, max: 0.9 }));
        return {
            color: multiply(steel.rgb, kit.tint("metal", "#d8dade")),
            bump,
            metallic: 1,
            finish,
        };
    },
};

export const rust: Recipe = {
    description: "Painted steel, chipped and eaten by rust",
    create(kit) {
        const decay = kit.noise("decay", { frequency: 0.8, octaves: 9, persistence: 0.7 });
        const crust = kit.noise("crust", { frequency: 4.5, octaves: 7, persistence: 0.86 });
        const runs = kit.noise("runs", {
            frequency: 6,
            octaves: 5,
            persistence: 0.7,
            stretch: 14,
            angle: Math.PI / 2,
            solid: { octaves: 4 },
        });
        const amount = kit.knob("rust", 0, { min: -0.5, max: 0.5 });
        const oxide = kit.ramp(
            "oxide",
            blend(crust, decay, { gain: 0.7 }),
            { 15: "b87c48", 45: "8a502e", 68: "5e3826", 95: "382824" },
            { phase: amount },
        );
        const stain = kit.ramp(
            "stain",
            blend(decay, runs, { gain: 0.55 }),
            { 26: "7a602800", 44: "80581c60", 56: "7a4414c8", 74: "542c14" },
            { phase: amount },
        );
        const bare = kit.ramp("chips", decay, { 51: "0000", 51.5: "000" }, { phase: amount }).a;
        const steel = kit.ramp("steel", blend(decay, crust, { gain: 0.4 }), { 50: "000", 55: "0000" }, { phase: amount }).a;
        const edge = kit.ramp("edges", decay, { 44: "0001", 51: "000", 52: "000", 53: "0001" }, { phase: amount }).a;
        // Skipping a projected noise here would crash the Vulkan driver of Mesa 22.3.
        if (kit.isSolid) {
            kit.skipHidden(runs, { shown: mix(1, 0, bare) });
            kit.skipHidden(crust, { shown: bare });
        }
        const paint = mix(kit.tint("paint", "#4a7c82"), stain.rgb, stain.a);
        // Away from the edges, the crust's relief drowns the flakes'.
        const lifting = kit.isSolid ? kit.slopesOf(decay, { shown: add(edge, multiply(bare, -0.07)) }) : decay;
        const flakes = kit.bump(lifting, {
            height: -0.005,
            gain: edge,
            roughness: mix(mix(0.35, 0.7, stain.a), mix(0.9, 0.45, steel), bare),
        });
        return {
            color: mix(paint, mix(oxide.rgb, kit.tint("steel", "#7c7a7a"), steel), bare),
            bump: kit.bump(crust, { height: 0.0016, gain: mix(0.02, mix(1, 0.1, steel), bare), over: flakes }),
            metallic: multiply(steel, bare),
        };
    },
};

export const leather: Recipe = {
    description: "Worn, pebble-grained leather",
    create(kit) {
        const grain = kit.noise("grain", { frequency: 15, octaves: 2, persistence: 0.9, shape: "billow", lacunarity: 1.15 });
        const wear = kit.noise("wear", { frequency: 1.1, octaves: 8, persistence: 0.8, solid: { octaves: 7 } });
        const creases = kit.noise("creases", { frequency: 1.9, octaves: 3, persistence: 0.6, shape: "billow", stretch: 4, angle: 0.5 });
        const hide = kit.ramp("hide", blend(blend(wear, grain, { gain: 0.7 }), creases, { gain: 0.5 }), {
            0: "8a7c74",
            50: "d0c8c0d8",
            100: "fff8e8c0",
        });
        const folds = kit.bump(creases, {
            height: 0.002,
            gain: kit.knob("creases", 1, { min: 0, max: 3 }),
            roughness: multiply(hide.a, kit.knob("roughness", 0.55)),
        });
        // The pebbles are pressed flat on top.
        const furrows = multiply(kit.ramp("furrows", grain, { 30: "000", 65: "0003" }).a, kit.knob("grain", 1, { min: 0, max: 3 }));
        // The finest octaves of the wear make nearly all of its slope.
        const scuffs = kit.isSolid ? kit.noise("scuffs", { frequency: 35, octaves: 3, persistence: 0.8 }) : wear;
        const worn = kit.bump(scuffs, { height: kit.isSolid ? 0.00021 : 0.0007, gain: 1, over: folds });
        return {
            color: multiply(hide.rgb, kit.tint("dye", "#7a4628")),
            bump: kit.bump(grain, { height: 0.001, gain: furrows, over: worn }),
        };
    },
};

export const fabric: Recipe = {
    description: "Slubbed upholstery linen with a soft sheen",
    create(kit) {
        // Noise that repeats after one wavelength is a regular weave.
        const weave = kit.noise("weave", { frequency: 45, octaves: 3, persistence: 0.4, period: 0.03, solid: { period: 0 } });
        const warp = kit.noise("warp", { frequency: 16, octaves: 6, persistence: 0.95, stretch: 12, angle: Math.PI / 2 });
        const weft = kit.noise("weft", { frequency: 17, octaves: 6, persistence: 0.95, stretch: 12 });
        const folds = kit.noise("folds", { frequency: 1.3, octaves: 3, persistence: 0.35, stretch: 3, angle: 1 });
        let threads = blend(blend(weave, warp, { gain: 0.7 }), weft, { gain: 0.7 });
        // A solid has no period, and needs threads along all three axes for two to cross on every face.
        if (kit.isSolid) {
            const cross = kit.noise("cross", { frequency: 18, octaves: 6, persistence: 0.95, stretch: 12, axis: [0, 0, 1] });
            threads = blend(threads, cross, { gain: 0.7 });
        }
        const yarn = kit.ramp(
            "yarn",
            threads,
            {
                0: "5550",
                55: "bbb0",
                100: "ffffff50",
            },
            { contrast: kit.isSolid && 0.85 },
        );
        const color = mix(multiply(yarn.rgb, kit.tint("dye", "#4a70a4")), yarn.rgb, yarn.a);
        const { sheen } = wire(new SheenBlock("fuzz"), { intensity: kit.knob("sheen", 0.3), color: yarn.rgb, roughness: 0.5 });
        return {
            color,
            bump: kit.bump(weave, {
                height: 0.0014,
                gain: kit.knob("weave", 1, { min: 0, max: 3 }),
                over: kit.bump(folds, { height: 0.02, gain: kit.knob("folds", 1, { min: 0, max: 3 }), roughness: 0.9 }),
            }),
            finish: { sheen },
        };
    },
};
