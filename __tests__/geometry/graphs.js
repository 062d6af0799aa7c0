// Small Node Geometry graphs, in Node and in the page. `B` is Babylon.

/** Wires a block's inputs. A plain value becomes an input block. */
export function wire(B, block, sources) {
    for (const [name, source] of Object.entries(sources)) {
        (source.connectTo ? source : Object.assign(new B.GeometryInputBlock(name), { value: source }).output).connectTo(block[name]);
    }
    return block;
}

export const contextual = (B, name) =>
    Object.assign(new B.GeometryInputBlock(name), { contextualValue: B.NodeGeometryContextualSources[name] }).output;

export function grid(B, side, subdivisions) {
    const block = wire(B, new B.GridBlock("grid"), { width: side, height: side });
    // Babylon's generated code has only the values that are wired.
    const count = Object.assign(new B.GeometryInputBlock("count", B.NodeGeometryBlockConnectionPointTypes.Int), { value: subdivisions });
    return wire(B, block, { subdivisionsX: count.output, subdivisionsY: count.output }).geometry;
}

export function finish(B, geometry) {
    const graph = new B.NodeGeometry("graph");
    graph.outputBlock = wire(B, new B.GeometryOutputBlock("out"), { geometry });
    graph.build();
    return graph;
}

/** Moves each vertex up by `scale` times a value. */
export function raise(B, geometry, value, scale = 1) {
    const math = (operation, left, right) =>
        wire(B, Object.assign(new B.MathBlock(operation), { operation: B.MathBlockOperations[operation] }), { left, right }).output;
    const lift = wire(B, new B.VectorConverterBlock("lift"), { yIn: math("Multiply", value, scale) }).xyzOut;
    return wire(B, new B.SetPositionsBlock("raise"), { geometry, positions: math("Add", contextual(B, "Positions"), lift) }).output;
}

/** Writes a value to each vertex's red. */
export function tint(B, geometry, value) {
    const colors = wire(B, new B.VectorConverterBlock("red"), { xIn: value }).xyzwOut;
    return wire(B, new B.SetColorsBlock("tint"), { geometry, colors }).output;
}

export const redsOf = (graph) => Array.from(graph.vertexData.colors).filter((_, i) => i % 4 === 0);
export const heightsOf = (graph) => Array.from(graph.vertexData.positions).filter((_, i) => i % 3 === 1);
