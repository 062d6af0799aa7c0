import { add, blend, mix, multiply, type Recipe } from "./presetKit.js";

export const marble: Recipe = {
    description: "Polished white marble with grey and gold veins",
    create(kit) {
        const cloud = kit.noise("cloud", 1.1, 7, 0.72);
        const fault = kit.noise("veins", 0.55, 8, 0.47, { stretch: 2.6, angle: 0.8 });
        const crack = kit.noise("hairlines", 1.3, 7, 0.5, { stretch: 1.8, angle: 0.3 });
        const stone = kit.ramp("stone", cloud, { 10: "bfc1c400", 40: "e4e3e033", 60: "efede8cc", 80: "f5f2ecff" });
        const hairlines = kit.ramp("hairlines", crack, { 40: "8880", 49: "8b8e9426", 50: "66696fb0", 51: "8b8e941a", 55: "8880" });
        const veins = kit.ramp(
            "veins",
            fault,
            { 22: "aaa0", 42: "9a9da366", 48: "62656cd0", 50: "33353b", 51: "b08a48", 53: "c9ad7a90", 58: "dcd0b800" },
            false,
            kit.knob("vein sharpness", 1.2, 0.3, 4),
        );
        const color = mix(mix(stone.rgb, hairlines.rgb, multiply(hairlines.a, stone.a)), veins.rgb, veins.a);
        return { color, bump: kit.bump(undefined, 0, 0, add(kit.knob("roughness", 0.1), multiply(veins.a, 0.1))) };
    },
};

export const granite: Recipe = {
    description: "Polished granite of pink feldspar, quartz and black mica",
    create(kit) {
        const feldspar = kit.noise("feldspar", 7, 5, 0.62);
        const quartz = kit.noise("quartz", 11, 4, 0.6);
        const mica = kit.noise("mica", 17, 4, 0.62);
        const cluster = kit.noise("clusters", 1.2, 3, 0.8);
        const pink = kit.ramp("feldspar", feldspar, { 15: "f0e6dc", 41: "d8c8bc", 43: "cfa28a", 60: "c08a70", 85: "9c6048" });
        const grey = kit.ramp("quartz", quartz, { 55: "a09a9600", 57: "8c8886", 75: "55565a" });
        const black = kit.ramp(
            "mica",
            blend(mica, cluster, 0.3),
            { 61: "3a343000", 63: "1c1b1c", 80: "0c0c0e" },
            kit.knob("mica", 0, -0.2, 0.2),
        );
        const color = mix(mix(pink.rgb, grey.rgb, grey.a), black.rgb, black.a);
        return {
            color,
            bump: kit.bump(feldspar, 0.004, kit.knob("relief", 0.02), add(kit.knob("roughness", 0.14), multiply(black.a, 0.15))),
        };
    },
};

export const terrain: Recipe = {
    description: "Sea, beaches, forest and snowy ridges, seen from the air",
    create(kit) {
        const land = kit.noise("land", 0.6, 9, 0.56);
        const ridges = kit.noise("ridges", 3.4, 5, 0.5, { shape: "ridged" });
        const sea = kit.knob("land", 0, -0.3, 0.3);
        const ground = kit.ramp(
            "ground",
            blend(land, ridges, 0.22),
            { 45: "7d8c4800", 54: "48662c18", 62: "2c472240", 68: "5f5a3e90", 74: "6b6058e0", 80: "857d78", 82: "f4f6fa" },
            sea,
        );
        const water = kit.ramp(
            "sea",
            land,
            { 15: "06183a", 38: "0b3560", 45: "17708c", 47.5: "55b5ae", 48: "d9c898", 49: "c2b57c", 51: "7d8c4800" },
            sea,
        );
        const dry = kit.ramp("shore", land, { 47.5: "0000", 48.5: "000" }, sea).a;
        const relief = kit.knob("relief", 1, 0, 3);
        const hills = kit.bump(land, 0.012, multiply(dry, relief), mix(0.3, 0.9, dry));
        return {
            color: mix(ground.rgb, water.rgb, water.a),
            bump: kit.bump(ridges, 0.016, multiply(multiply(ground.a, dry), relief), hills),
        };
    },
};

export const sand: Recipe = {
    description: "Wind ripples in fine sand",
    create(kit) {
        const dunes = kit.noise("dunes", 0.7, 2, 0.4);
        const ripples = kit.noise("ripples", 5, 2, 0, {
            spectrum: [
                [0, 0, 1, 0],
                [0, 0, 0.2, 0],
            ],
            stretch: 1.8,
            angle: 0.3,
        });
        const grains = kit.noise("grains", 70, 3, 0.9);
        kit.warp(ripples, "warpV", dunes, 0.05);
        const shade = kit.ramp("sand", blend(grains, ripples, 0.3), {
            0: "4a3824",
            22: "b48d5a",
            50: "d2ab74",
            78: "e0c08e",
            100: "fff6e0",
        });
        const relief = kit.bump(ripples, 0.01, kit.knob("ripples", 1, 0, 2), kit.bump(dunes, 0.02, 1, 0.8));
        return { color: shade.rgb, bump: kit.bump(grains, 0.0003, kit.knob("grain", 1, 0, 3), relief) };
    },
};
