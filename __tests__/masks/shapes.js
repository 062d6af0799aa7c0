// Meshes with known creases, as plain arrays in Babylon's winding. Both Node and the page use them.

/** A profile of [x, y] points, counter-clockwise, drawn out from z = -depth to depth. Its ends are open, or fans round `hub`. */
export function extrude(profile, { depth = 1, hub } = {}) {
    const positions = [...profile, hub ?? profile[0]].flatMap(([x, y]) => [x, y, -depth, x, y, depth]);
    const middle = 2 * profile.length;
    const indices = profile.flatMap((_, i) => {
        const [a, b] = [2 * i, 2 * ((i + 1) % profile.length)];
        return [a, a + 1, b, b, a + 1, b + 1, ...(hub ? [middle, a, b, middle + 1, b + 1, a + 1] : [])];
    });
    return { positions, indices };
}

export const circle = (sides, radius = 1) =>
    Array.from({ length: sides }, (_, i) => [Math.cos, Math.sin].map((wave) => radius * wave((2 * Math.PI * i) / sides)));

/** An L in the square from -1 to 1, whose one cavity runs along x = y = 0. */
// prettier-ignore
export const L_PROFILE = [[-1, -1], [1, -1], [1, 0], [0, 0], [0, 1], [-1, 1]];

/** The cube from -1 to 1, with edges rounded to `radius`. `ticks` are where each face is cut, from -1 to 1. Faces share no vertices. */
export function roundedCube(radius, ticks, lift = () => 0) {
    const [positions, indices, size] = [[], [], ticks.length];
    for (let face = 0; face < 6; face++) {
        const [axis, sign] = [face >> 1, face % 2 ? 1 : -1];
        for (let i = 0; i < size * size; i++) {
            const point = [];
            [sign, sign * ticks[i % size], ticks[Math.floor(i / size)]].forEach((value, k) => (point[(axis + k) % 3] = value));
            const core = point.map((value) => Math.min(Math.max(value, radius - 1), 1 - radius));
            const length = Math.hypot(...point.map((value, k) => value - core[k])) || 1;
            const at = positions.length / 3;
            positions.push(...core.map((value, k) => value + ((point[k] - value) * (radius + lift(point))) / length));
            if (i % size < size - 1 && i < size * (size - 1)) indices.push(at, at + size, at + 1, at + 1, at + size, at + size + 1);
        }
    }
    return { positions, indices };
}

export const mirrored = (ticks) => [...ticks.map((tick) => -tick).toReversed(), ...ticks];
export const evenTicks = (cells) => Array.from({ length: cells + 1 }, (_, i) => (2 * i) / cells - 1);

/** One large quad for each face, and four strips round each edge. */
export const bevelledCube = (radius) =>
    roundedCube(radius, mirrored([0, Math.tan(Math.PI / 8), 1].map((share) => 1 - radius + share * radius)));

/** A dense rounded cube, whose every vertex is off the surface by up to `roughness` of a cell. */
export function scannedCube(radius, cells, roughness) {
    const random = ([x, y, z]) => (Math.abs(Math.sin(127.1 * x + 311.7 * y + 74.7 * z) * 43758.5453) % 1) * 2 - 1;
    return roundedCube(
        radius,
        evenTicks(cells),
        (point) => (random(point.map((value) => Math.round(1e4 * value) / 1e4)) * 2 * roughness) / cells,
    );
}

export const reversed = ({ positions, indices }) => ({ positions, indices: indices.toReversed() });

/** Several meshes as one. */
export const merged = (...meshes) =>
    meshes.reduce((a, b) => ({
        positions: [...a.positions, ...b.positions],
        indices: [...a.indices, ...b.indices.map((index) => index + a.positions.length / 3)],
    }));

export const moved = ({ positions, indices }, move) => ({ positions: positions.map((value, i) => move(value, i % 3)), indices });

export function distanceToSegment(point, [first, second]) {
    const along = second.map((value, axis) => value - first[axis]);
    const dot = (vector) => vector.reduce((sum, value, axis) => sum + value * along[axis], 0);
    const share = Math.min(Math.max(dot(point.map((value, axis) => value - first[axis])) / dot(along), 0), 1);
    return Math.hypot(...point.map((value, axis) => value - first[axis] - share * along[axis]));
}

export const distanceToAny = (point, segments) => Math.min(...segments.map((segment) => distanceToSegment(point, segment)));

/** The edges round both ends of an extruded profile. */
export const rimsOf = (profile) => [-1, 1].flatMap((z) => profile.map((point, i) => [point, profile.at(i - 1)].map((end) => [...end, z])));

/** The edges that some points of a profile are drawn out to. */
export const ribsOf = (points) => points.map((point) => [-1, 1].map((z) => [...point, z]));

/** The way along the surface of a rounded cube to the middle of its nearest edge, from a point on a flat face. */
export const distanceToRoundedEdge = (point, radius) => 1 - radius - point.map(Math.abs).sort((a, b) => a - b)[1] + (radius * Math.PI) / 4;

/** What the fixture of saved surfaces was made from: it has segments of both kinds, and distances at its vertices. */
export const SAVED_MESH = merged(
    roundedCube(0.35, mirrored([0.2, 0.65, 0.74, 0.83, 0.92, 1])),
    moved(extrude(L_PROFILE, { hub: [-0.5, -0.5] }), (value, axis) => value + (axis ? 0 : 3)),
);
