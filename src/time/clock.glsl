// The same as keyframes.ts: position among the keyframes, their count, seconds from one to the next in a loop, seconds of drift.
vec4 noiseClock$(float time, float speed, float duration) {
    if (duration > 0.0) {
        float count = 2.0 * max(floor(0.5 * KEYFRAME_RATE * speed * duration + 0.5), 1.0);
        return vec4(fract(time / duration) * count, count, duration / count, 0.0);
    }
    return vec4(fract(time * speed * KEYFRAME_RATE / KEYFRAME_COUNT) * KEYFRAME_COUNT, KEYFRAME_COUNT, 0.0, time);
}
