// In a solid, cells' borders lie at 27.8 on a ramp of "edges", and their points at 0 on one of "distance".
import { add, blend, mix, multiply, type Recipe } from "./presetKit.js";

const ONE_OCTAVE = { basis: "cellular", octaves: 1, persistence: 0 } as const;

export const crackedMud: Recipe = {
    description: "Sun-dried clay, split into curling plates",
    create(kit) {
        const plates = kit.noise("plates", { ...ONE_OCTAVE, cells: "edges", frequency: 2.4 });
        const crazing = kit.noise("crazing", { ...ONE_OCTAVE, cells: "edges", frequency: 6.5 });
        const silt = kit.noise("silt", { frequency: 1.6, octaves: 8, persistence: 0.8 });
        const wander = kit.noise("wander", { frequency: 3.3, octaves: 4, persistence: 0.5 });
        for (const cells of [plates, crazing]) kit.warp(cells, { port: "warpU", by: wander, amount: 0.008 });
        const widening = multiply(kit.knob("cracks", 0.02, { min: 0, max: 0.1 }), -1);
        const ragged = blend(plates, silt, { gain: 0.035 });
        // Alpha is the slope: up the crack's wall, then down from the plate's curled rim.
        const crack = kit.ramp(
            "cracks",
            ragged,
            { 27: "1c140e", 29: "5c4836", 30.5: "e8e0d8", 32: "ffffff40", 36: "fff0", 60: "e6e0dc1a" },
            { phase: widening },
        );
        const hairlines = kit.ramp("crazing", blend(crazing, wander, { gain: 0.07 }), { 26: "786450", 28.5: "b8a898", 30: "fff0" });
        const clay = kit.ramp("clay", silt, { 10: "b0a090", 50: "e0d8d0", 90: "fff" });
        const rims = kit.bump(plates, {
            height: 0.04,
            gain: add(crack.a, multiply(kit.knob("curl", 0.14, { min: 0, max: 0.4 }), -1)),
            roughness: 0.92,
        });
        return {
            color: multiply(multiply(clay.rgb, kit.tint("clay", "#bca080")), multiply(crack.rgb, hairlines.rgb)),
            bump: kit.bump(silt, { height: 0.0018, gain: 1, over: rims }),
        };
    },
};

export const cobblestones: Recipe = {
    description: "Worn, rounded stones in mossy joints",
    create(kit) {
        const stones = kit.noise("stones", { ...ONE_OCTAVE, cells: "edges", frequency: 3.2 });
        const middles = kit.noise("middles", { ...ONE_OCTAVE, frequency: 3.2 });
        const kinds = kit.noise("kinds", { ...ONE_OCTAVE, cells: "value", frequency: 3.2 });
        const grit = kit.noise("grit", { frequency: 4, octaves: 7, persistence: 0.85 });
        const damp = kit.noise("damp", { frequency: 0.9, octaves: 5, persistence: 0.7 });
        const widening = multiply(kit.knob("joints", 0.01, { min: 0, max: 0.1 }), -1);
        // Corners lie farthest from a stone's middle, and so wear off first.
        const worn = blend(blend(stones, middles, { gain: -0.3 }), grit, { gain: 0.04 });
        const stone = kit.ramp("joints", worn, { 18: "fff0", 27: "7770", 28: "999", 34: "ddd", 50: "fff" }, { phase: widening });
        const slope = kit.ramp("domes", worn, { 26: "0000", 28: "000", 33: "0008", 42: "0002", 52: "0000" }, { phase: widening }).a;
        const rock = kit.ramp("rock", kinds, { 21: "666a70", 36: "94908a", 48: "a08c78", 58: "7c7c7c", 68: "b0a898", 79: "8c6c5c" });
        const speckle = kit.ramp("speckle", grit, { 10: "b4b4b4", 50: "e8e8e8", 90: "fff" });
        const joint = kit.ramp(
            "moss",
            blend(damp, grit, { gain: 0.6 }),
            { 25: "8c806c", 50: "5c5242", 62: "586038", 85: "6c7c3c" },
            { phase: kit.knob("moss", 0, { min: -0.5, max: 0.5 }) },
        );
        const rims = kit.bump(stones, { height: 0.03, gain: slope, roughness: mix(0.95, kit.knob("roughness", 0.5), stone.a) });
        const domes = kit.bump(middles, { height: -0.04, gain: multiply(middles.output, stone.a), over: rims });
        return {
            color: multiply(mix(joint.rgb, multiply(rock.rgb, speckle.rgb), stone.a), stone.rgb),
            bump: kit.bump(grit, { height: 0.0007, gain: mix(3, 1, stone.a), over: domes }),
        };
    },
};

export const reptileSkin: Recipe = {
    description: "Glossy, domed scales with dark blotches",
    create(kit) {
        const scales = kit.noise("scales", { ...ONE_OCTAVE, cells: "edges", frequency: 9 });
        const middles = kit.noise("middles", { ...ONE_OCTAVE, frequency: 9 });
        const tones = kit.noise("tones", { ...ONE_OCTAVE, cells: "value", frequency: 9 });
        const blotches = kit.noise("blotches", { frequency: 1.3, octaves: 3, persistence: 0.4, stretch: 1.6 });
        const hide = kit.ramp(
            "hide",
            blend(blotches, tones, { gain: 0.4 }),
            { 15: "201c14", 36: "343824", 44: "586838", 60: "7c8848", 72: "b8ac6c", 90: "dcd0a0" },
            { phase: kit.knob("blotches", 0, { min: -0.3, max: 0.3 }) },
        );
        const plate = kit.ramp("grooves", blend(scales, middles, { gain: -0.22 }), {
            22: "48403800",
            28: "88807880",
            32: "e4e4e4",
            55: "fff",
        });
        const relief = kit.knob("relief", 1, { min: 0, max: 3 });
        const rims = kit.bump(scales, {
            height: 0.007,
            gain: multiply(kit.ramp("rims", scales, { 28: "000", 35: "0005", 45: "0000" }).a, relief),
            roughness: mix(0.8, kit.knob("roughness", 0.38), plate.a),
        });
        return {
            color: multiply(hide.rgb, plate.rgb),
            bump: kit.bump(middles, { height: -0.011, gain: multiply(middles.output, relief), over: rims }),
        };
    },
};

export const hammeredMetal: Recipe = {
    description: "Hand-beaten copper, tarnished between the dents",
    create(kit) {
        const dents = kit.noise("dents", { ...ONE_OCTAVE, frequency: 7 });
        const ridges = kit.noise("ridges", { ...ONE_OCTAVE, cells: "edges", frequency: 7 });
        const tarnish = kit.noise("tarnish", { frequency: 1.5, octaves: 8, persistence: 0.82 });
        const film = kit.ramp(
            "tarnish",
            blend(tarnish, dents, { gain: 0.4 }),
            { 25: "fff0", 55: "ece4e040", 80: "c0b4aca0", 100: "887870" },
            { phase: kit.knob("tarnish", 0, { min: -0.4, max: 0.4 }) },
        );
        // A slope that grows with the distance from its middle makes each dent a bowl. It eases off where two meet.
        const easing = kit.ramp("ridges", ridges, { 27.8: "0000", 31: "000a", 37: "000" }).a;
        const bowl = multiply(multiply(dents.output, easing), kit.knob("dents", 1, { min: 0, max: 3 }));
        return {
            color: multiply(film.rgb, kit.tint("metal", "#e4b090")),
            bump: kit.bump(dents, { height: 0.014, gain: bowl, roughness: add(kit.knob("roughness", 0.24), multiply(film.a, 0.3)) }),
            metallic: 1,
        };
    },
};
