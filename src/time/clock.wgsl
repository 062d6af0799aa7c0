// The same as keyframes.ts: position among the keyframes, their count, seconds from one to the next in a loop, seconds of drift.
fn noiseClock$(time: f32, speed: f32, duration: f32) -> vec4f {
    if (duration > 0.0) {
        let count = 2.0 * max(floor(0.5 * KEYFRAME_RATE * speed * duration + 0.5), 1.0);
        return vec4f(fract(time / duration) * count, count, duration / count, 0.0);
    }
    return vec4f(fract(time * speed * KEYFRAME_RATE / KEYFRAME_COUNT) * KEYFRAME_COUNT, KEYFRAME_COUNT, 0.0, time);
}
