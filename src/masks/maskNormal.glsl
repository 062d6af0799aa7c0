// A normal in the world, under any scale whose axes are square to each other.
vec3 noiseMaskNormal(mat4 world, vec3 normal) {
    vec3 squares = vec3(dot(world[0], world[0]), dot(world[1], world[1]), dot(world[2], world[2]));
    return (world * vec4(normal / max(squares, vec3(1e-30)), 0.0)).xyz;
}
