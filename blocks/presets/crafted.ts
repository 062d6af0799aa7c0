import { add, blend, length, mix, multiply, type Recipe } from "./presetKit.js";

export const wood: Recipe = {
    description: "Oiled walnut with growth rings and open pores, along x",
    create(kit) {
        const figure = kit.noise("figure", 0.9, 4, 0.35, { stretch: 5 });
        const fibres = kit.noise("fibres", 6, 5, 0.8, { stretch: 16 });
        const pores = kit.noise("pores", 70, 2, 0.6, { stretch: 12 });
        const age = multiply(
            add(length(kit.place(0.12, 1, 1)), multiply(figure.value, kit.knob("figure", 0.07, 0, 0.3))),
            kit.knob("rings", 11, 1, 40),
        );
        const rings = kit.ramp("rings", fibres, { 0: "a87646", 45: "96633a", 75: "74462a", 90: "4e2c19" }, age, 0.5, true);
        const tone = kit.ramp("tone", blend(fibres, figure, 0.8), { 0: "a89890", 100: "fff" });
        const pits = kit.ramp("pores", pores, { 18: "887468", 36: "fff0" });
        const color = multiply(multiply(rings.rgb, tone.rgb), pits.rgb);
        return { color, bump: kit.bump(pores, 0.0005, pits.a, add(kit.knob("roughness", 0.32), multiply(pits.a, 0.3))) };
    },
};

export const brushedMetal: Recipe = {
    description: "Stainless steel, brushed along x",
    create(kit) {
        const brush = kit.noise("brush", 14, 6, 0.9, { stretch: 70 });
        const steel = kit.ramp("streaks", brush, { 0: "c4c4c4", 100: "ffffffa0" });
        const bump = kit.bump(brush, 0.00008, kit.knob("scratches", 1, 0, 4), multiply(steel.a, kit.knob("roughness", 0.32)));
        return { color: multiply(steel.rgb, kit.tint("metal", "#e2e4e8")), bump, metallic: 1 };
    },
};

export const rust: Recipe = {
    description: "Painted steel, chipped and eaten by rust",
    create(kit) {
        const decay = kit.noise("decay", 0.8, 8, 0.7);
        const crust = kit.noise("crust", 5, 6, 0.8);
        const runs = kit.noise("runs", 7, 4, 0.7, { stretch: 14, angle: Math.PI / 2 });
        const amount = kit.knob("rust", 0, -0.5, 0.5);
        const oxide = kit.ramp("oxide", blend(crust, decay, 0.6), { 10: "c8803a", 40: "96481e", 62: "5e2c18", 90: "2a1a16" });
        const stain = kit.ramp("stain", blend(decay, runs, 0.5), { 30: "b08a4000", 52: "9a5c2690", 70: "6a3418e0" }, amount);
        const bare = kit.ramp("chips", decay, { 52: "0000", 53: "000" }, amount).a;
        const edge = kit.ramp("edges", decay, { 46: "0001", 52: "000", 54: "000", 57: "0002" }, amount).a;
        const paint = mix(kit.tint("paint", "#3f7f86"), stain.rgb, stain.a);
        const flakes = kit.bump(decay, -0.004, edge, mix(add(0.3, multiply(stain.a, 0.4)), 0.85, bare));
        return { color: mix(paint, oxide.rgb, bare), bump: kit.bump(crust, 0.002, mix(0.03, 1, bare), flakes) };
    },
};

export const leather: Recipe = {
    description: "Worn, pebble-grained leather",
    create(kit) {
        const grain = kit.noise("grain", 11, 3, 0.85, { shape: "billow", lacunarity: 1.25 });
        const wear = kit.noise("wear", 1.1, 6, 0.7);
        const creases = kit.noise("creases", 2.3, 2, 0.6, { shape: "billow", stretch: 4, angle: 0.5 });
        const hide = kit.ramp("hide", blend(blend(wear, grain, 0.6), creases, 0.3), { 0: "706058", 50: "ccc4bcc0", 100: "fffaf090" });
        const folds = kit.bump(creases, 0.0015, kit.knob("creases", 1, 0, 3), multiply(hide.a, kit.knob("roughness", 0.52)));
        return { color: multiply(hide.rgb, kit.tint("dye", "#8c4a26")), bump: kit.bump(grain, 0.001, kit.knob("grain", 1, 0, 3), folds) };
    },
};

export const fabric: Recipe = {
    description: "Slubbed linen, woven of two colours",
    create(kit) {
        const spectrum = [
            [0.2, 0.2, 0.2, 0.2],
            [0.2, 0.2, 0.3, 0.2],
            [0, 0, 1, 0],
            [0.1, 0.1, 0.1, 0.1],
        ];
        const warp = kit.noise("warp", 8, 1, 0, { spectrum, stretch: 9, angle: Math.PI / 2 });
        const weft = kit.noise("weft", 8.3, 1, 0, { spectrum, stretch: 9 });
        const relief = kit.knob("weave", 1, 0, 3);
        const over = kit.ramp("weave", blend(warp, weft, -1), { 35: "0000", 65: "000" }).a;
        const gaps = kit.ramp("gaps", blend(warp, weft, 1), { 10: "555", 55: "eee", 90: "fff" });
        const color = multiply(mix(kit.tint("weft", "#27456e"), kit.tint("warp", "#7c9ab8"), over), gaps.rgb);
        return { color, bump: kit.bump(warp, 0.0014, relief, kit.bump(weft, 0.0014, relief, 0.9)) };
    },
};
