import { ClampBlock } from "@babylonjs/core/Materials/Node/Blocks/clampBlock.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { wire } from "../../blocks/graphs/graphParts.js";
import { add, blend, dot, mix, multiply, type Recipe } from "./presetKit.js";

export const flames: Recipe = {
    description: "Rising tongues of fire, unlit and transparent",
    unlit: true,
    create(kit) {
        const speed = kit.knob("speed", 1.2, { min: 0, max: 4 });
        const draught = kit.noise("draught", { frequency: 1.3, octaves: 2, persistence: 0.4, clock: true, drift: [0, 0.9] }, { speed });
        const tongues = kit.noise(
            "tongues",
            { frequency: 2.1, octaves: 6, persistence: 0.52, clock: true, drift: [0, 1.2], stretch: 3, angle: Math.PI / 2 },
            { speed },
        );
        kit.warp(tongues, { port: "warpU", by: draught, amount: 0.045 });
        // It cools with height, within bounds, so that a mesh far from its origin still shows flames.
        const cooling = wire(new ClampBlock("cooling"), { value: multiply(kit.along({ y: 1 }), -0.32) });
        const heat = add(
            Object.assign(cooling, { minimum: -0.15, maximum: 0.35 }).output,
            kit.knob("heat", -0.075, { min: -0.5, max: 0.5 }),
        );
        // Premultiplied: a ramp is filtered channel by channel, which is then exact, and the fringes add light.
        const fire = kit.ramp(
            "fire",
            tongues,
            { 26: "0000", 32: "48080028", 38: "b0280088", 46: "f06000e0", 58: "ff9c14", 76: "ffd850", 100: "fff4b8" },
            { phase: heat, contrast: 0.8 },
        );
        return { color: fire.rgb, alpha: fire.a };
    },
};

export const water: Recipe = {
    description: "Tropical sea with a swell, ripples and caustics",
    create(kit) {
        const speed = kit.knob("speed", 0.4, { min: 0, max: 2 });
        const swell = kit.noise(
            "swell",
            {
                frequency: 1.2,
                octaves: 6,
                persistence: 0.42,
                clock: true,
                drift: [0.03, 0.12],
                stretch: 1.8,
                angle: 0.2,
                solid: { drift: [0.03, 0.06, 0.12] },
            },
            { speed },
        );
        const light = kit.noise(
            "caustics",
            { frequency: 2.6, octaves: 3, persistence: 0.75, clock: true, shape: "ridged", lacunarity: 1.5 },
            { speed },
        );
        const depth = kit.ramp(
            "depth",
            blend(light, swell, { gain: 0.7 }),
            { 0: "03385c", 50: "066488", 76: "0e8ca4", 100: "7cdcd8" },
            { phase: kit.knob("shallows", 0, { min: -0.4, max: 0.4 }) },
        );
        return {
            color: depth.rgb,
            bump: kit.bump(swell, { height: 0.014, gain: kit.knob("waves", 1, { min: 0, max: 3 }), roughness: 0.05 }),
        };
    },
};

export const clouds: Recipe = {
    description: "Drifting, sunlit clouds in a blue sky, unlit",
    unlit: true,
    create(kit) {
        const speed = kit.knob("speed", 0.04, { min: 0, max: 0.5 });
        const cover = kit.noise("cover", { frequency: 0.9, octaves: 8, persistence: 0.58, clock: true, drift: [0.03, 0] }, { speed });
        const puffs = kit.noise("puffs", { frequency: 0.9, octaves: 5, persistence: 0.5, clock: true, drift: [0.03, 0] }, { speed });
        const sky = kit.ramp(
            "cloud",
            cover,
            { 30: "fff0", 48: "fff2", 55: "ffffffd0", 62: "fcfcfd", 90: "c4cddc" },
            { phase: kit.knob("cover", 0.03, { min: -0.4, max: 0.4 }) },
        );
        const shade = kit.ramp(
            "shade",
            cover,
            { 0: "a4b2cc", 45: "eef1f6", 65: "fff" },
            { phase: dot(puffs.gradient, new Vector3(-0.012, 0.016, 0.012).scale(-kit.scale)), contrast: 0.01 },
        );
        const blue = kit.tint("sky", "#3a78c8");
        return { color: mix(blue, multiply(sky.rgb, shade.rgb), sky.a) };
    },
};

export const lava: Recipe = {
    description: "Molten rock that rolls between plates of black crust",
    create(kit) {
        const speed = kit.knob("speed", 0.08, { min: 0, max: 1 });
        const melt = kit.noise("melt", { basis: "perlin", frequency: 1.3, octaves: 6, persistence: 0.62, clock: true, flow: 1 }, { speed });
        const plates = kit.noise("plates", {
            basis: "cellular",
            cells: "edges",
            frequency: 2.6,
            octaves: 2,
            persistence: 0.3,
            lacunarity: 2.6,
        });
        const clinker = kit.noise("clinker", { frequency: 4, octaves: 6, persistence: 0.72 });
        const heat = multiply(kit.knob("heat", 0, { min: -0.3, max: 0.3 }), -1);
        const crust = blend(blend(plates, melt, { gain: 0.55 }), clinker, { gain: 0.13 });
        const glow = kit.ramp(
            "glow",
            crust,
            { 4: "fff0a0", 16: "ffb028", 25: "f86400", 31: "b82000", 36: "480600", 44: "000" },
            { phase: heat },
        );
        const rock = kit.ramp("crust", crust, { 28: "0000", 40: "241c1a", 70: "38343480" }, { phase: heat });
        const slabs = kit.bump(plates, { height: 0.018, gain: rock.a, roughness: 0.75 });
        return {
            color: rock.rgb,
            bump: kit.bump(clinker, { height: 0.005, gain: rock.a, over: slabs }),
            glow: multiply(glow.rgb, kit.knob("glow", 1.2, { min: 0, max: 8 })),
        };
    },
};

export const smoke: Recipe = {
    description: "Rising, rolling smoke, unlit and transparent",
    unlit: true,
    create(kit) {
        const speed = kit.knob("speed", 0.2, { min: 0, max: 2 });
        const rolling = { clock: true, drift: [0, 0.25] as [number, number], flow: 1.6 };
        const billows = kit.noise("billows", { ...rolling, basis: "perlin", frequency: 0.9, octaves: 6, persistence: 0.55 }, { speed });
        // Premultiplied, as the flames are.
        const veil = kit.ramp(
            "smoke",
            billows,
            { 30: "0000", 42: "14141418", 54: "50505068", 66: "a4a4a4c0", 82: "e0e0e0e8", 100: "f8f8f8f8" },
            { phase: kit.knob("density", 0, { min: -0.4, max: 0.4 }) },
        );
        return { color: multiply(veil.rgb, kit.tint("soot", "#d0d2d8")), alpha: veil.a };
    },
};
