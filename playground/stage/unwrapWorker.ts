import { serveUnwrapping } from "babylon-anisotropic-noise/export";

serveUnwrapping(self as unknown as Worker);
