import { serveUnwrapping } from "babylon-anisotropic-noise/export/worker";

serveUnwrapping(self as unknown as Worker);
