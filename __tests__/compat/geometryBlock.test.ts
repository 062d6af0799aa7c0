// What portableGeometryBlock.ts leans on and makes up for, tried on Babylon's own classes.
import { PortableGeometryBlock } from "../../compat/portableGeometryBlock.js";
import * as B from "../geometry/babylon.js";
import { finish, heightsOf, wire } from "../geometry/graphs.js";

test("a subclass gives values, and is asked what to load and to write", () => {
    class Probe extends PortableGeometryBlock {
        size = 6;
        createEvaluators = () => ({ value: () => this.size });
        savedProperties = () => ({ size: this.size });
        loadProperties = ({ size }) => (this.size = size);
    }
    const probe = new Probe("probe").registerOutput("value", B.NodeGeometryBlockConnectionPointTypes.Float);
    probe._deserialize({ name: "loaded", size: 8 });
    const graph = finish(B, wire(B, new B.BoxBlock("box"), { size: probe.outputs[0], subdivisions: wholeNumber(1) }).geometry);
    expect(Math.max(...heightsOf(graph))).toBe(4);
    expect(graph.generateCode()).toContain("loaded.size = 8;");
});

test("Babylon's own code has a block's name unescaped, and lacks the values of unwired ports", () => {
    const box = wire(B, new B.BoxBlock('a"b'), { subdivisions: wholeNumber(1) });
    box.size.value = 7.25;
    const code = finish(B, box.geometry).generateCode();
    expect(code).toContain('"a"b"');
    expect(code).not.toContain("7.25");
});

function wholeNumber(value) {
    return Object.assign(new B.GeometryInputBlock("count", B.NodeGeometryBlockConnectionPointTypes.Int), { value }).output;
}
