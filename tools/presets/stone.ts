import { add, blend, mix, multiply, type Recipe } from "./presetKit.js";

export const marble: Recipe = {
    description: "Polished white marble with grey and gold veins",
    create(kit) {
        const cloud = kit.noise("cloud", { frequency: 1.4, octaves: 8, persistence: 0.78 });
        const fault = kit.noise("veins", { frequency: 0.7, octaves: 8, persistence: 0.52, stretch: 2, angle: -0.8, solid: { octaves: 6 } });
        const crack = kit.noise("hairlines", {
            frequency: 1.3,
            octaves: 8,
            persistence: 0.53,
            stretch: 1.6,
            angle: 0.4,
            solid: { octaves: 7 },
        });
        const bed = multiply(kit.along({ x: 0.7, y: 0.62, z: 0.35 }), kit.knob("veins", 1.6, { min: 0, max: 4 }));
        const veins = kit.ramp(
            "veins",
            blend(fault, cloud, { gain: kit.isSolid ? 0.12 : 0.1 }),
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
            { phase: kit.varied(bed), contrast: kit.knob("turbulence", 1.5, { min: 0, max: 4 }), repeat: true },
        );
        const hairlines = kit.ramp("hairlines", crack, { 38: "fff", 48.5: "e4e5e8", 50: "8e9198", 51: "f2f2f2", 56: "fff" });
        const stone = kit.ramp("stone", cloud, { 10: "bcbdc1", 40: "dad9d800", 65: "e4e3e0", 90: "e9e7e2" });
        const color = multiply(mix(stone.rgb, multiply(stone.rgb, hairlines.rgb), stone.a), veins.rgb);
        return { color, bump: kit.smooth({ roughness: kit.knob("roughness", 0.12) }) };
    },
};

export const granite: Recipe = {
    description: "Polished granite of pink feldspar, quartz and black mica",
    create(kit) {
        const feldspar = kit.noise("feldspar", { frequency: 7, octaves: 6, persistence: 0.7 });
        const quartz = kit.noise("quartz", { frequency: 12, octaves: 5, persistence: 0.62 });
        const mica = kit.noise("mica", { frequency: 19, octaves: 4, persistence: 0.66 });
        const clusters = kit.noise("clusters", { frequency: 1.2, octaves: 3, persistence: 0.8, solid: { octaves: 2 } });
        const pink = kit.ramp("feldspar", feldspar, { 15: "efe8e0", 43: "d2c6bc", 45: "cba794", 62: "bb907c", 88: "96644e" });
        const grey = kit.ramp("quartz", quartz, { 56: "77757600", 57: "969290", 78: "515256" });
        const black = kit.ramp(
            "mica",
            blend(mica, clusters, { gain: 0.35 }),
            { 63: "18171800", 64: "262425", 80: "0c0c0e" },
            { phase: kit.knob("mica", 0, { min: -0.2, max: 0.2 }) },
        );
        const color = mix(mix(pink.rgb, grey.rgb, grey.a), black.rgb, black.a);
        // So faint a relief shows only in reflections, where the finest octaves make nearly all of it.
        const polish = kit.isSolid ? kit.noise("polish", { frequency: 45, octaves: 2, persistence: 0.7 }) : feldspar;
        return {
            color,
            bump: kit.bump(polish, {
                height: kit.isSolid ? 0.001 : 0.002,
                gain: kit.knob("relief", 0.01),
                roughness: add(kit.knob("roughness", 0.14), multiply(black.a, 0.15)),
            }),
        };
    },
};

export const terrain: Recipe = {
    description: "Sea, beaches, forest and snowy ridges, seen from the air",
    create(kit) {
        const land = kit.noise("land", { frequency: 0.6, octaves: 9, persistence: 0.56 });
        const ridges = kit.noise("ridges", { frequency: 2.9, octaves: 6, persistence: 0.52, shape: "ridged" });
        const rise = kit.knob("land", 0.02, { min: -0.3, max: 0.3 });
        const relief = kit.knob("relief", 1, { min: 0, max: 3 });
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
            { phase: rise },
        );
        const peaks = kit.ramp(
            "peaks",
            blend(land, ridges, { gain: 0.35 }),
            { 62: "5c544c00", 72: "6b625a", 79: "7d7670", 81: "f0f3f8" },
            { phase: rise },
        );
        const steep = kit.ramp("steepness", land, { 48: "0000", 56: "0004", 70: "000" }, { phase: rise }).a;
        kit.skipHidden(ridges, { shown: steep });
        const slopes = kit.slopesOf(land, { shown: ground.a });
        const hills = kit.bump(slopes, { height: 0.012, gain: multiply(ground.a, relief), roughness: mix(0.35, 0.9, ground.a) });
        return {
            color: mix(ground.rgb, peaks.rgb, peaks.a),
            bump: kit.bump(ridges, { height: 0.021, gain: multiply(steep, relief), over: hills }),
        };
    },
};

export const sand: Recipe = {
    description: "Wind ripples in fine sand",
    create(kit) {
        const dunes = kit.noise("dunes", { frequency: 0.8, octaves: 3, persistence: 0.35, solid: { interpolation: "smooth" } });
        const ripples = kit.noise("ripples", {
            frequency: 3.8,
            octaves: 1,
            persistence: 0,
            shape: "ridged",
            spectrum: [[0, 0, 1, 0]],
            stretch: 2,
            angle: 0.3,
            solid: { spectrum: undefined, stretch: 6, interpolation: "smooth" },
        });
        const grains = kit.noise("grains", { frequency: 60, octaves: 3, persistence: 1 });
        if (kit.isSolid) kit.laminate(ripples, { sway: multiply(dunes.value, 0.04) });
        else kit.warp(ripples, { port: "warpV", by: dunes, amount: 0.04 });
        const shade = kit.ramp("sand", blend(grains, ripples, { gain: 0.35 }), {
            0: "4a3824",
            22: "a4845c",
            50: "c2a37c",
            78: "d4ba96",
            100: "fff6e0",
        });
        // The slope eases off toward a crest, which crumbles into grains.
        const slope = kit.ramp("crests", blend(ripples, grains, { gain: 0.12 }), { 62: "000", 79: "0000" }).a;
        const relief = kit.bump(ripples, {
            height: 0.008,
            gain: multiply(slope, kit.knob("ripples", 1, { min: 0, max: 2 })),
            over: kit.bump(dunes, { height: 0.02, gain: kit.knob("dunes", 1, { min: 0, max: 3 }), roughness: 0.8 }),
        });
        return {
            color: shade.rgb,
            bump: kit.bump(grains, { height: 0.0003, gain: kit.knob("grain", 1, { min: 0, max: 3 }), over: relief }),
        };
    },
};
