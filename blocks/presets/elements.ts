import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { add, blend, dot, mix, multiply, type Recipe } from "./presetKit.js";

export const flames: Recipe = {
    description: "Rising tongues of fire, unlit and transparent",
    unlit: true,
    create(kit) {
        const speed = kit.knob("speed", 1.2, 0, 4);
        const draught = kit.noise("draught", 1.3, 2, 0.4, { clock: true, drift: [0, 0.9] }, { speed });
        const tongues = kit.noise("tongues", 1.9, 5, 0.5, { clock: true, drift: [0, 1.2], stretch: 3, angle: Math.PI / 2 }, { speed });
        kit.warp(tongues, "warpU", draught, 0.045);
        const heat = add(dot(kit.place(1, 1, 1), new Vector3(0, -0.3, 0)), kit.knob("heat", 0, -0.5, 0.5));
        const fire = kit.ramp(
            "fire",
            tongues,
            { 28: "40000000", 36: "b01c00c0", 44: "f05a00", 58: "ff9c14", 76: "ffd850", 100: "fffbe0" },
            heat,
            0.8,
        );
        return { color: fire.rgb, alpha: fire.a };
    },
};

export const water: Recipe = {
    description: "Tropical sea with a swell, ripples and caustics",
    create(kit) {
        const speed = kit.knob("speed", 0.4, 0, 2);
        const swell = kit.noise("swell", 1.2, 6, 0.42, { clock: true, drift: [0.03, 0.12], stretch: 1.8, angle: 0.2 }, { speed });
        const light = kit.noise("caustics", 2.2, 2, 0.7, { clock: true, shape: "ridged", lacunarity: 1.5 }, { speed });
        const depth = kit.ramp(
            "depth",
            blend(swell, light, 0.8),
            { 0: "022a48", 50: "04587a", 74: "0c8898", 92: "60d4cc" },
            kit.knob("shallows", 0, -0.4, 0.4),
        );
        return { color: depth.rgb, bump: kit.bump(swell, 0.014, kit.knob("waves", 1, 0, 3), 0.05) };
    },
};

export const clouds: Recipe = {
    description: "Drifting, sunlit clouds in a blue sky, unlit",
    unlit: true,
    create(kit) {
        const speed = kit.knob("speed", 0.04, 0, 0.5);
        const cover = kit.noise("cover", 0.7, 8, 0.56, { clock: true, drift: [0.03, 0] }, { speed });
        const puffs = kit.noise("puffs", 0.7, 4, 0.5, { clock: true, drift: [0.03, 0] }, { speed });
        const sky = kit.ramp(
            "cloud",
            cover,
            { 30: "dde8f400", 48: "eef3fa20", 55: "ffffffd0", 62: "fcfcfd", 90: "b4bfd0" },
            kit.knob("cover", 0, -0.4, 0.4),
        );
        const shade = kit.ramp("shade", cover, { 0: "b0bcd4", 55: "fff" }, dot(puffs.gradient, new Vector3(0.01, -0.02, 0.01)), 0.01);
        const blue = kit.tint("sky", "#3a78c8");
        return { color: mix(blue, multiply(sky.rgb, shade.rgb), sky.a) };
    },
};
