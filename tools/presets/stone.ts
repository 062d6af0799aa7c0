import { add, blend, mix, multiply, type Recipe } from "./presetKit.js";

export const marble: Recipe = {
    description: "Polished white marble with grey and gold veins",
    create(kit) {
        const cloud = kit.noise("cloud", 1.4, 8, 0.78);
        const fault = kit.noise("veins", 0.7, 8, 0.52, { stretch: 2, angle: -0.8 });
        const crack = kit.noise("hairlines", 1.3, 8, 0.53, { stretch: 1.6, angle: 0.4 });
        const bed = multiply(kit.along(0.7, 0.62, 0.35), kit.knob("veins", 1.6, 0, 4));
        const veins = kit.ramp(
            "veins",
            blend(fault, cloud, 0.1),
            {
                0: "fff",
                14: "fff",
                16: "a9abb0",
                17: "fff",
                32: "fafafa",
                50: "d2d3d6",
                56: "9c9ea4",
                58.5: "4c4e55",
                60: "ac8e5c",
                62: "e6dcc8",
                68: "fff",
            },
            bed,
            kit.knob("turbulence", 1.5, 0, 4),
            true,
        );
        const hairlines = kit.ramp("hairlines", crack, { 38: "fff", 48.5: "e4e5e8", 50: "8e9198", 51: "f2f2f2", 56: "fff" });
        const stone = kit.ramp("stone", cloud, { 10: "bcbdc1", 40: "dad9d800", 65: "e4e3e0", 90: "e9e7e2" });
        const color = multiply(mix(stone.rgb, multiply(stone.rgb, hairlines.rgb), stone.a), veins.rgb);
        return { color, bump: kit.bump(undefined, 0, 0, kit.knob("roughness", 0.12)) };
    },
};

export const granite: Recipe = {
    description: "Polished granite of pink feldspar, quartz and black mica",
    create(kit) {
        const feldspar = kit.noise("feldspar", 7, 6, 0.7);
        const quartz = kit.noise("quartz", 12, 5, 0.62);
        const mica = kit.noise("mica", 19, 4, 0.66);
        const clusters = kit.noise("clusters", 1.2, 3, 0.8);
        const pink = kit.ramp("feldspar", feldspar, { 15: "efe8e0", 43: "d2c6bc", 45: "cba794", 62: "bb907c", 88: "96644e" });
        const grey = kit.ramp("quartz", quartz, { 56: "77757600", 57: "969290", 78: "515256" });
        const black = kit.ramp(
            "mica",
            blend(mica, clusters, 0.35),
            { 63: "18171800", 64: "262425", 80: "0c0c0e" },
            kit.knob("mica", 0, -0.2, 0.2),
        );
        const color = mix(mix(pink.rgb, grey.rgb, grey.a), black.rgb, black.a);
        return {
            color,
            bump: kit.bump(feldspar, 0.002, kit.knob("relief", 0.01), add(kit.knob("roughness", 0.14), multiply(black.a, 0.15))),
        };
    },
};

export const terrain: Recipe = {
    description: "Sea, beaches, forest and snowy ridges, seen from the air",
    create(kit) {
        const land = kit.noise("land", 0.6, 9, 0.56);
        const ridges = kit.noise("ridges", 2.9, 6, 0.52, { shape: "ridged" });
        const rise = kit.knob("land", 0.02, -0.3, 0.3);
        const relief = kit.knob("relief", 1, 0, 3);
        const ground = kit.ramp(
            "ground",
            land,
            {
                15: "061a3c00",
                38: "0a386400",
                45: "14688600",
                47.5: "4aa8a400",
                48: "cfc094",
                48.6: "99995c",
                51: "5c7438",
                57: "35502a",
                64: "4c5230",
                70: "6a5e48",
            },
            rise,
        );
        const peaks = kit.ramp("peaks", blend(land, ridges, 0.35), { 62: "5c544c00", 72: "6b625a", 79: "7d7670", 81: "f0f3f8" }, rise);
        const steep = kit.ramp("steepness", land, { 48: "0000", 56: "0004", 70: "000" }, rise).a;
        const hills = kit.bump(land, 0.012, multiply(ground.a, relief), mix(0.35, 0.9, ground.a));
        return { color: mix(ground.rgb, peaks.rgb, peaks.a), bump: kit.bump(ridges, 0.021, multiply(steep, relief), hills) };
    },
};

export const sand: Recipe = {
    description: "Wind ripples in fine sand",
    create(kit) {
        const dunes = kit.noise("dunes", 0.8, 3, 0.35);
        const ripples = kit.noise("ripples", 3.8, 1, 0, { shape: "ridged", spectrum: [[0, 0, 1, 0]], stretch: 2, angle: 0.3 });
        const grains = kit.noise("grains", 60, 3, 1);
        kit.warp(ripples, "warpV", dunes, 0.04);
        const shade = kit.ramp("sand", blend(grains, ripples, 0.35), {
            0: "4a3824",
            22: "a4845c",
            50: "c2a37c",
            78: "d4ba96",
            100: "fff6e0",
        });
        // The slope eases off toward a crest, which crumbles into grains.
        const slope = kit.ramp("crests", blend(ripples, grains, 0.12), { 62: "000", 79: "0000" }).a;
        const relief = kit.bump(
            ripples,
            0.008,
            multiply(slope, kit.knob("ripples", 1, 0, 2)),
            kit.bump(dunes, 0.02, kit.knob("dunes", 1, 0, 3), 0.8),
        );
        return { color: shade.rgb, bump: kit.bump(grains, 0.0003, kit.knob("grain", 1, 0, 3), relief) };
    },
};
