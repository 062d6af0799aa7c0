import fc from "fast-check";
import { padIslands } from "../../../tools/bake/padIslands.js";

const SIZE = 12;
const distance = (a, b) => Math.abs((a % SIZE) - (b % SIZE)) + Math.abs(Math.floor(a / SIZE) - Math.floor(b / SIZE));

test("each texel within the padding takes a nearest island's colour, and the rest stay empty (seed 6)", () =>
    fc.assert(
        fc.asyncProperty(
            fc.uniqueArray(fc.nat(SIZE * SIZE - 1), { maxLength: 20 }),
            fc.constantFrom(0, 1, 2.5, 5, Infinity),
            async (islands, padding) => {
                const covered = Uint8Array.from({ length: SIZE * SIZE }, (_, at) => islands.includes(at));
                const texels = Uint32Array.from(covered, (isCovered, at) => isCovered * (at + 1));
                await padIslands(texels, covered, SIZE, padding, async () => {});
                texels.forEach((colour, at) => {
                    const nearest = Math.min(...islands.map((island) => distance(island, at)));
                    if (islands.length && nearest <= padding) expect(distance(colour - 1, at)).toBe(nearest);
                    else expect(colour).toBe(0);
                });
            },
        ),
        { seed: 6, numRuns: 40 },
    ));
