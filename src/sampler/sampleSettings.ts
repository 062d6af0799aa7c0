import { describeValue } from "../options/describeValue.js";
import type { NoisePlan } from "../plan/noisePlan.js";
import { valueOf } from "../plan/param.js";
import { reduceTime } from "../time/keyframes.js";
import { SamplePoint } from "../twin/samplePoint.js";

/** What can differ from one sample to the next. Keep one object and change it, so that nothing is allocated. */
export interface SampleSettings {
    /**
     * Filters as for a pixel, by the options `filter`, `filterWidth` and `filterPoints`. The point's change from one pixel to the
     * next along x, then along y: `[dudx, dvdx, dudy, dvdy]`, or on a mesh two world-space vectors.
     */
    footprint?: ArrayLike<number>;
    /** Filters as the vertex stage does for the option `spacing`. Not used if there is a `footprint`. */
    spacing?: number;
    /** In place of the option `time`. With the option `clock`, add the scene's seconds to it yourself. */
    time?: number;
    /**
     * The streaks' direction here, as a flow map gives it; its length, 0 to 1, is their strength. Two numbers run along U and V,
     * and three are in object space.
     */
    direction?: ArrayLike<number>;
}

/** Settings that ask for nothing. */
export const NO_SETTINGS: SampleSettings = {};

const NAMES = ["footprint", "spacing", "time", "direction"];

/** Throws an error that names an argument, its value and what is allowed. */
export function refuse(name: string, value: unknown, allowed: string): never {
    const shown = ArrayBuffer.isView(value) ? Array.from(value as Float32Array).slice(0, 30) : value;
    throw new RangeError(`The sample's ${name} is ${describeValue(shown)}; it must be ${allowed}.`);
}

function isVector(vector: ArrayLike<number>, length: number): boolean {
    let finite = vector.length === length;
    for (let i = 0; finite && i < length; i++) finite = Number.isFinite(vector[i]);
    return finite;
}

/** A point that takes its filter, time and direction from a sample's settings. */
export class SettledPoint extends SamplePoint {
    /** The gradients of the two steps' coordinates, which carry a footprint to steps and slopes back to a gradient. */
    readonly duals = Float64Array.of(1, 0, 0, 0, 1, 0);
    /** Squared steps per squared unit of `spacing`: the covariance of an isotropic filter. */
    readonly isotropy = Float64Array.of(1, 0, 1);

    private checked = NO_SETTINGS;
    /** The time that `clock` is for, and that of the options. NaN stands for a still noise. */
    private time = NaN;
    private readonly plannedTime: number = NaN;
    private readonly speed: number = NaN;
    private readonly loop: number = NaN;

    /** @param dimensions Of a footprint's vectors: 2 on the plane, 3 on a mesh. */
    constructor(
        private readonly plan: NoisePlan,
        private readonly dimensions: number,
    ) {
        super();
        const { params } = plan;
        this.plannedTime = plan.animated ? valueOf(params.time) : NaN;
        this.filterPower = valueOf(params.filterWidth) ** 2;
        this.speed = valueOf(params.speed);
        this.loop = valueOf(params.loop);
    }

    /** Numbers are read only after an `in` test: a read that also sees objects without them would box them. */
    settle(settings: SampleSettings): void {
        if (settings !== this.checked) this.checkNames(settings);
        this.settleFilter(settings);
        this.settleTime(settings);
        const { direction } = settings;
        this.steering = !direction ? "fixed" : direction.length === 3 ? "space" : "chart";
        if (direction) {
            const { basis } = this.plan.settings;
            if (basis !== "subband") refuse("direction", direction, `left out with "basis": "${basis}"`);
            if (this.plan.solid) refuse("direction", direction, 'left out with "mapping": "solid", which has the option "axis"');
            if (!isVector(direction, direction.length === 3 ? 3 : 2)) refuse("direction", direction, "2 or 3 finite numbers");
            for (let i = 0; i < direction.length; i++) this.direction[i] = direction[i];
        } else if (this.plan.direction) {
            refuse("direction", direction, 'given, since the sampler cannot read the texture of the option "flowMap"');
        }
    }

    private checkNames(settings: SampleSettings): void {
        if (typeof settings !== "object" || !settings)
            refuse("last argument", settings, "an object of settings. For a point in 3D, call valueAt");
        for (const name in settings) if (!NAMES.includes(name)) refuse("setting", name, `one of ${NAMES.join(", ")}`);
        this.checked = settings;
    }

    private settleFilter(settings: SampleSettings): void {
        const { duals, dimensions, grid, sides } = this;
        const { footprint } = settings;
        grid[0] = grid[1] = grid[2] = 0;
        this.filtered = false;
        this.spacing = -Infinity;
        if (footprint !== undefined) {
            if (!isVector(footprint, 2 * dimensions)) refuse("footprint", footprint, `${2 * dimensions} finite numbers`);
            for (let at = 0; at < footprint.length; at += dimensions) {
                let x = 0;
                let y = 0;
                for (let i = 0; i < dimensions; i++) {
                    x += duals[i] * footprint[at + i];
                    y += duals[3 + i] * footprint[at + i];
                }
                sides[at ? 2 : 0] = x;
                sides[at ? 3 : 1] = y;
                grid[0] += x * x;
                grid[1] += x * y;
                grid[2] += y * y;
            }
        } else if ("spacing" in settings && settings.spacing !== undefined) {
            const { spacing } = settings;
            if (!(spacing >= 0 && spacing < Infinity)) refuse("spacing", settings.spacing, "a finite number, 0 or more");
            this.spacing = spacing;
            for (let i = 0; i < 3; i++) grid[i] = spacing * spacing * this.isotropy[i];
            sides[0] = Math.sqrt(grid[0]);
            sides[1] = grid[1] / Math.max(sides[0], 1e-300);
            sides[2] = 0;
            sides[3] = Math.sqrt(Math.max(grid[2] - sides[1] * sides[1], 0));
        } else return;
        for (let i = 0; i < 3; i++) this.footprint[i] = this.filterPower * grid[i];
        this.filtered = this.plan.filtered;
    }

    private settleTime(settings: SampleSettings): void {
        const { clock } = this;
        let time = this.plannedTime;
        if ("time" in settings && settings.time !== undefined) {
            if (!Number.isFinite(settings.time)) refuse("time", settings.time, "a finite number");
            time = settings.time;
        }
        this.animated = !Number.isNaN(time);
        if (!this.animated) clock[2] = clock[3] = 0;
        else if (time !== this.time) {
            reduceTime(time, this.speed, this.loop, clock);
            // Doubles need not start the drift over, and nor does the GPU wherever the CPU works it out.
            if (!this.loop) clock[3] = time;
        }
        this.time = time;
    }
}
