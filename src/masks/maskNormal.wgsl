// A normal in the world, under any scale whose axes are square to each other.
fn noiseMaskNormal(world: mat4x4f, normal: vec3f) -> vec3f {
    let squares = vec3f(dot(world[0], world[0]), dot(world[1], world[1]), dot(world[2], world[2]));
    return (world * vec4f(normal / max(squares, vec3f(1e-30)), 0.0)).xyz;
}
