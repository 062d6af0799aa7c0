import { serveSurfaces } from "babylon-anisotropic-noise/core";

serveSurfaces(self as unknown as Worker);
