// The private members that the bake and SceneSettingsBlock lean on, tried on Babylon's own classes with no GPU.
import { BoundingInfo } from "@babylonjs/core/Culling/boundingInfo.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { AttributeGuardBlock } from "../../compat/attributeGuardBlock.js";
import { ClosingBlock } from "../../compat/closingBlock.js";
import { freezeAt } from "../../compat/frozenPlace.js";
import { fragmentOutputsOf, hasFailedToBuild, loadBlock } from "../../compat/graphAccess.js";
import { padBounds } from "../../compat/paddedBounds.js";

Logger.LogLevels = Logger.WarningLogLevel | Logger.ErrorLogLevel;

let scene;
beforeEach(() => (scene = new Scene(new NullEngine())));
afterEach(() => scene.getEngine().dispose());

function createDefault() {
    const material = new NodeMaterial("stock", scene);
    material.setToDefault();
    return material;
}

function build(material) {
    const built = new Promise((resolve) => material.onBuildObservable.addOnce(resolve));
    material.build();
    return built;
}

test("graphAccess: outputs, failed builds and saved properties", async () => {
    const material = createDefault();
    expect(fragmentOutputsOf(material).map((block) => block.name)).toEqual(["FragmentOutput"]);
    expect(hasFailedToBuild(material)).toBe(true);
    await build(material);
    expect(hasFailedToBuild(material)).toBe(false);

    const block = new InputBlock("copy");
    loadBlock(block, Object.assign(new InputBlock("original"), { value: 7 }).serialize(), scene);
    expect(block.value).toBe(7);
});

test("frozenPlace: Babylon takes a given matrix to be even", () => {
    const [plain, told] = [new Mesh("plain", scene), new Mesh("told", scene)];
    plain.freezeWorldMatrix(Matrix.Scaling(1, 2, 3));
    freezeAt(told, Matrix.Scaling(1, 2, 3), true);
    expect([plain.nonUniformScaling, told.nonUniformScaling]).toEqual([false, true]);
});

test("paddedBounds: the margin outlasts Babylon's updates, does not add up, and can be undone", () => {
    const bounds = new BoundingInfo(Vector3.Zero(), Vector3.One());
    const top = () => bounds.boundingBox.maximumWorld.y;
    for (let i = 0; i < 3; i++) padBounds(bounds, 2, Matrix.Identity());
    bounds.update(Matrix.Scaling(10, 10, 10));
    expect([top(), bounds.maximum.y]).toEqual([12, 1]);
    padBounds(bounds, 0, Matrix.Identity());
    expect([top(), Object.hasOwn(bounds, "update")]).toEqual([1, false]);
});

test("closingBlock and stageText: it is built last, and writes to both stages", async () => {
    class Probe extends ClosingBlock {
        close(vertex, fragment) {
            vertex.declare("uniform float probe;\n");
            fragment.append(`// ${vertex.send("probe", 1, "PROBED")}\n`);
        }
    }
    const probe = new Probe("probe");
    const material = createDefault();
    const [output] = fragmentOutputsOf(material);
    await build(material.removeOutputNode(output).addOutputNode(probe).addOutputNode(output));
    expect(material.compiledShaders).toMatch(
        /uniform float probe;[^]*v_probe = probe;[^]*varying float v_probe;[^]*gl_FragColor +=[^]*\/\/ v_probe/,
    );
});

test("attributeGuardBlock: a subclass writes after the stock block, and sees what was saved", async () => {
    class Probe extends AttributeGuardBlock {
        amend(stage) {
            stage.append(`${this.output.associatedVariableName} *= 0.25;\n`);
        }
        load(saved) {
            this.loaded = saved.name;
        }
    }
    const [material, probe] = [createDefault(), new Probe("probe")];
    const [{ rgba }] = fragmentOutputsOf(material);
    const color = rgba.connectedPoint.disconnectFrom(rgba);
    for (const input of probe.inputs) color.connectTo(input);
    probe.output.connectTo(rgba);
    await build(material);
    expect(material.compiledShaders).toMatch(/vec4 (\w+) = u_color;\s+\1 \*= 0.25;/);
    loadBlock(probe, probe.serialize(), scene);
    expect(probe.loaded).toBe("probe");
});
