import type { ShaderHost, SurfaceHandle } from "../common/shaderHost.js";
import glsl from "../../src/mappings/plainSurface.glsl";
import wgsl from "../../src/mappings/plainSurface.wgsl";

/** A surface of coordinates that are used as they are. Gradients are along their own axes, unless a world position is wired. */
export function emitPlainSurface(host: ShaderHost, coordinates: string): SurfaceHandle {
    host.include(`plain${host.suffix}`, [{ glsl, wgsl }], { VERTEX: host.vertex });
    return {
        variable: host.declare("NoiseSurface", "surface", `noisePlainSurface${host.suffix}(${coordinates})`),
        symbols: { WINDOW: 1, COARSER: 0 },
        need: () => undefined,
        window: () => 1,
        origin: () => [0, 0],
    };
}
