import type { NoisePlan } from "../plan/noisePlan.js";
import { areKnown, valueOf } from "../plan/param.js";
import { floatCode } from "../shader/paramCode.js";
import type { Draw } from "../shader/program.js";
import type { ProgramWriter } from "../shader/programWriter.js";
import { float } from "../shader/syntax.js";
import glsl from "./clock.glsl";
import wgsl from "./clock.wgsl";
import { KEYFRAME_COUNT, KEYFRAME_RATE, reduceTime } from "./keyframes.js";
import keyframesGlsl from "./keyframes.glsl";
import keyframesWgsl from "./keyframes.wgsl";

/** Whether the CPU knows the noise's time, and so can reduce it in double precision. */
export function isTimeKnown(writer: ProgramWriter, { params }: NoisePlan): boolean {
    return !writer.target.frozen && areKnown(params.time, params.speed, params.loop);
}

/** A known time, in seconds. */
export function secondsOf({ params, settings }: NoisePlan, draw: Draw): number {
    return valueOf(params.time) + (settings.clock ? draw.seconds() : 0);
}

/** The vec4 that `reduceTime` describes. */
export function writeClock(writer: ProgramWriter, plan: NoisePlan): string {
    const { time, speed, loop } = plan.params;
    if (!plan.animated) return writer.make("vec4", 0);
    if (isTimeKnown(writer, plan)) {
        return writer.uniform("clock", (out, draw) => reduceTime(secondsOf(plan, draw), valueOf(speed), valueOf(loop), out));
    }
    writer.include({ glsl, wgsl }, { KEYFRAME_RATE: float(KEYFRAME_RATE), KEYFRAME_COUNT: float(KEYFRAME_COUNT) });
    let seconds = floatCode(writer, "time", time);
    if (plan.settings.clock) {
        const clock = writer.target.frozen?.clock() ?? `${writer.uniform("seconds", (out, draw) => out.fill(draw.seconds()))}.x`;
        seconds += ` + ${clock}`;
    }
    return writer.call("noiseClock", seconds, floatCode(writer, "speed", speed), floatCode(writer, "loop", loop));
}

/** Adds `noiseKeyframes`, if the noise is animated. */
export function writeKeyframes(writer: ProgramWriter, { animated }: NoisePlan): void {
    writer.include({ glsl: keyframesGlsl, wgsl: keyframesWgsl }, {}, animated);
}
