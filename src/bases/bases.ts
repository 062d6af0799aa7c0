import type { Lattice, LatticeName } from "./basis.js";
import { CELLULAR } from "./cellular/cellular.js";
import { PERLIN } from "./perlin/perlin.js";
import { SPOTS } from "./spots/spots.js";

export const LATTICES: Record<LatticeName, Lattice> = { cellular: CELLULAR, spots: SPOTS, perlin: PERLIN };
