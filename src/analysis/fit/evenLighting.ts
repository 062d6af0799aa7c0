/** Lighting is a polynomial of at most this degree: about two cycles across the photo. */
const LIGHT_DEGREE = 6;
/** The degrees above it, up to this one, show how strong the texture itself is at such sizes. */
const TEXTURE_DEGREE = 12;

/** Polynomials of degree 0 to TEXTURE_DEGREE, orthonormal over `count` pixels (Gram's recurrence). */
function polynomials(count: number): Float64Array[] {
    const beta = (n: number): number => (n / 2) * Math.sqrt((count * count - n * n) / (4 * n * n - 1));
    const basis = [new Float64Array(count).fill(count ** -0.5)];
    for (let n = 0; n < TEXTURE_DEGREE; n++) {
        basis.push(basis[n].map((p, x) => ((x - (count - 1) / 2) * p - (n && beta(n) * basis[n - 1][x])) / beta(n + 1)));
    }
    return basis;
}

function dot(a: Float64Array, b: Float32Array | Float64Array): number {
    let sum = 0;
    for (let i = 0; i < a.length; i++) {
        sum += a[i] * b[i];
    }
    return sum;
}

/**
 * Divides slow changes of brightness out of a channel, in place. Only terms that stand out from the texture's own
 * large features count as lighting, so an evenly lit photo is left as it is.
 * @returns The variance that the lighting did not explain.
 */
export function evenLighting(values: Float32Array, width: number, height: number): number {
    const across = polynomials(width);
    const up = polynomials(height);
    const row = (y: number): Float32Array => values.subarray(y * width, (y + 1) * width);
    const terms = across.flatMap((p, m) => {
        const perRow = new Float64Array(height).map((_, y) => dot(p, row(y)));
        return up.slice(0, TEXTURE_DEGREE + 1 - m).map((q, n) => ({ p, q, degree: m + n, size: dot(q, perRow) }));
    });
    const texture = Math.max(...terms.map(({ degree, size }) => (degree > LIGHT_DEGREE ? Math.abs(size) : 0)));
    const lighting = terms.filter(({ degree, size }) => degree === 0 || (degree <= LIGHT_DEGREE && Math.abs(size) > 1.5 * texture));

    const mean = terms[0].size / Math.sqrt(values.length);
    const light = new Float64Array(width);
    let squares = 0;
    for (let y = 0; y < height; y++) {
        light.fill(0);
        for (const { p, q, size } of lighting) {
            for (let x = 0; x < width; x++) {
                light[x] += size * q[y] * p[x];
            }
        }
        for (let x = 0, i = y * width; x < width; x++, i++) {
            const detail = values[i] - light[x];
            squares += detail * detail;
            // The gain is capped, because near-black parts hold little but rounding.
            values[i] = mean + (mean && (detail * mean) / Math.max(light[x], mean / 4));
        }
    }
    return squares / values.length;
}
