import type { NodeGeometryBlock } from "@babylonjs/core/Meshes/Node/nodeGeometryBlock.js";
import type { NodeGeometryConnectionPoint } from "@babylonjs/core/Meshes/Node/nodeGeometryBlockConnectionPoint.js";
import type { NodeGeometryBuildState } from "@babylonjs/core/Meshes/Node/nodeGeometryBuildState.js";
import type { NoiseOptions } from "../../src/options/noiseOptions.js";
import { refuse } from "../../src/sampler/sampleSettings.js";
import { findPlace } from "./contextPlace.js";
import { PORT_OPTIONS } from "./geometryOptions.js";
import { GeometrySampler, type PlacedMeshes, type Standing } from "./geometrySampler.js";

type Port = NodeGeometryConnectionPoint;
type PortValue = number | number[] | undefined;
type Tuple = { asArray?(): ArrayLike<number> } | null;

/** A port's value as options spell it. A value of the wrong kind is left for their check to refuse. */
function read(port: Port, state: NodeGeometryBuildState): PortValue {
    const value: unknown = port.getConnectedValue(state);
    if (value == null && port.isConnected) throw new Error(`Its "${port.name}" is wired to a block that gives no value here.`);
    const entries = (value as Tuple)?.asArray?.();
    return entries ? Array.from(entries) : ((value ?? undefined) as PortValue);
}

const isSame = (a: PortValue, b: PortValue): boolean =>
    a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((x, i) => x === b[i]));

/** A block's noise during one build: it reads the ports at each point, and picks where to sample. */
export class GraphNoise {
    private readonly ports: Record<string, Port>;
    private readonly options: NoiseOptions & Record<string, unknown>;
    private readonly meshes: PlacedMeshes = new WeakMap();
    /** All the options' ports at first, and then only those that can change. */
    private unread: Port[];
    private asGiven?: GeometrySampler;
    private asSolid?: GeometrySampler;

    constructor(block: NodeGeometryBlock, properties: NoiseOptions) {
        this.ports = Object.fromEntries(block.inputs.map((port) => [port.name, port]));
        this.options = { ...properties };
        this.unread = PORT_OPTIONS.map((name) => this.ports[name]);
    }

    /** `n` at the point that the build has come to. */
    sample(state: NodeGeometryBuildState): number {
        const { ports, options } = this;
        this.readOptions(state);
        const [position, uv] = [read(ports.position, state), read(ports.uv, state)] as (number[] | undefined)[];
        const standing = {
            world: read(ports.world, state),
            variant: read(ports.variant, state),
            direction: read(ports.direction, state),
        } as Standing;
        if (standing.world && !(standing.world.length === 16 && Array.from(standing.world).every(Number.isFinite))) {
            refuse("world", standing.world, "a matrix of finite numbers");
        }
        if (position && uv) throw new Error('It has both a "position" and a "uv". Give it one of them, or neither.');
        if (uv) return this.sampler().atUv(uv, standing);
        if (position) return this.solidSampler('A "position"').atPosition(position, standing);

        const place = findPlace(state, options.uvSet ?? 1);
        if (!place)
            throw new Error(
                'It has no point to sample. Lead it into a block that sets or scatters on vertices, or wire "position" or "uv".',
            );
        if (!place.surface) return this.solidSampler("A point that is on no surface").atPosition(place.position, standing);
        const sampler = this.sampler();
        return sampler.plan.solid ? sampler.atPosition(place.position, standing) : sampler.onSurface(place.surface, standing);
    }

    private readOptions(state: NodeGeometryBuildState): void {
        for (const port of this.unread) {
            const value = read(port, state);
            if (isSame(value, this.options[port.name] as PortValue)) continue;
            this.options[port.name] = value;
            this.asGiven = this.asSolid = undefined;
        }
        this.unread = this.unread.filter((port) => port.isConnected);
    }

    private sampler(): GeometrySampler {
        return (this.asGiven ??= new GeometrySampler(this.options, this.meshes));
    }

    /** A point in space has only a solid noise. As with a position wired to SubbandSample, `"auto"` then means that. */
    private solidSampler(subject: string): GeometrySampler {
        const { options } = this;
        if (options.mapping === "auto") return (this.asSolid ??= new GeometrySampler({ ...options, mapping: "solid" }, this.meshes));
        if (this.sampler().plan.solid) return this.sampler();
        throw new Error(`${subject} does not work with "mapping": "${options.mapping}". Use "solid", or wire "uv".`);
    }
}
