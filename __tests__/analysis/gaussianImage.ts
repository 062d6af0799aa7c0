// Gaussian images as sums of random waves, and their statistics from differences. No code of the package is used.

export function random(seed) {
    let state = Math.imul(seed, 0x9e3779b1) >>> 0;
    return () => {
        state = (state + 0x6d2b79f5) >>> 0;
        let t = Math.imul(state ^ (state >>> 15), state | 1);
        t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
        return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
    };
}

/** Waves `[fu, fv, amplitude, phase]` of total variance 1, in bands of `spread` octaves on each side. */
export function randomWaves({ frequency, stretch = 1, angle = 0, octaves = 1, persistence = 0.5, spread = 0.6, seed = 1 }) {
    const next = random(seed);
    const waves = [];
    for (let octave = 0; octave < octaves; octave++) {
        for (let n = 0; n < 160; n++) {
            const radius = frequency * 2 ** (octave + spread * (next() - next()));
            const theta = (Math.PI * (n + next())) / 160;
            const along = (radius * Math.cos(theta)) / stretch;
            const across = radius * Math.sin(theta);
            const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
            waves.push([along * cos - across * sin, along * sin + across * cos, persistence ** octave, 2 * Math.PI * next()]);
        }
    }
    const scale = Math.sqrt(waves.reduce((sum, wave) => sum + wave[2] ** 2 / 2, 0));
    return waves.map(([fu, fv, amplitude, phase]) => [fu, fv, amplitude / scale, phase]);
}

/** The sum of the waves over the unit square, top row first. */
export function sumWaves(waves, width, height = width) {
    const data = new Float64Array(width * height);
    const columns = new Float64Array(width);
    for (const [fu, fv, amplitude, phase] of waves) {
        const cos = columns.map((_, x) => Math.cos((2 * Math.PI * fu * (x + 0.5)) / width));
        const sin = columns.map((_, x) => Math.sin((2 * Math.PI * fu * (x + 0.5)) / width));
        for (let y = 0; y < height; y++) {
            const start = 2 * Math.PI * fv * (1 - (y + 0.5) / height) + phase;
            const a = amplitude * Math.cos(start);
            const b = amplitude * Math.sin(start);
            for (let x = 0; x < width; x++) {
                data[y * width + x] += a * cos[x] - b * sin[x];
            }
        }
    }
    return { data, width, height };
}

/** RGBA bytes; `paint(n, x, y)` gives a grey level or `[r, g, b, a?]`, with x and y from 0 to 1. */
export function toRgba({ data, width, height }, paint = (n, _x, _y) => 128 + 36 * n) {
    const bytes = new Uint8ClampedArray(4 * data.length).fill(255);
    for (let i = 0; i < data.length; i++) {
        const color = paint(data[i], (i % width) / width, Math.floor(i / width) / height);
        bytes.set(typeof color === "number" ? [color, color, color] : color, 4 * i);
    }
    return { data: bytes, width, height };
}

/** Size (RMS frequency), stretch and direction of the streaks, from the gradient's covariance. */
export function statistics(value, span = 1) {
    const next = random(7);
    const h = 1e-5;
    let [sum, squares, uu, uv, vv] = [0, 0, 0, 0, 0];
    const count = 4000;
    for (let n = 0; n < count; n++) {
        const [u, v] = [span * next(), span * next()];
        const here = value(u, v);
        const [du, dv] = [(value(u + h, v) - here) / h, (value(u, v + h) - here) / h];
        sum += here;
        squares += here * here;
        uu += du * du;
        uv += du * dv;
        vv += dv * dv;
    }
    const split = Math.hypot(uu - vv, 2 * uv);
    return {
        size: Math.sqrt((uu + vv) / (squares - (sum * sum) / count)) / (2 * Math.PI),
        stretch: Math.sqrt((uu + vv + split) / (uu + vv - split)),
        angle: (Math.atan2(2 * uv, uu - vv) + Math.PI) / 2,
    };
}

/** The angle between two directions, in degrees. */
export function degreesBetween(a, b) {
    return (Math.acos(Math.min(1, Math.abs(Math.cos(a - b)))) * 180) / Math.PI;
}

/** Mean and standard deviation of one channel of a ramp that is looked up at 0.5 + n / 6, with n normal. */
export function rampMoments(colors, channel = 0) {
    const level = (stop) => parseInt(stop.color.slice(1 + 2 * channel, 3 + 2 * channel), 16);
    let [total, sum, squares] = [0, 0, 0];
    for (let n = -5; n <= 5; n += 0.01) {
        const at = 0.5 + n / 6;
        const above = colors.find((stop) => stop.at > at) ?? colors.at(-1);
        const below = colors.findLast((stop) => stop.at <= at) ?? colors[0];
        const value = level(below) + (above === below ? 0 : ((level(above) - level(below)) * (at - below.at)) / (above.at - below.at));
        const weight = Math.exp((-n * n) / 2);
        total += weight;
        sum += weight * value;
        squares += weight * value * value;
    }
    return { mean: sum / total, deviation: Math.sqrt(squares / total - (sum / total) ** 2) };
}
