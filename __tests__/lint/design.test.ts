// The project's own ESLint configuration, on small projects that each break one rule of the design.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Linter } from "eslint";
import config from "../../eslint.config.js";

const DESIGN_RULES = /^design\/|no-restricted/;

/** Writes the files to a new folder, and returns what the rules of the design say of the first. */
function lint(files) {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), "design-"));
    try {
        for (const [file, text] of Object.entries(files)) {
            fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
            fs.writeFileSync(path.join(root, file), text);
        }
        const [[file, text]] = Object.entries(files);
        const messages = new Linter({ cwd: root }).verify(text, config, path.join(root, file));
        // A file that does not parse, or that no configuration matches, gets a message without a rule.
        return messages.filter(({ ruleId }) => !ruleId || DESIGN_RULES.test(ruleId)).map(({ message }) => message);
    } finally {
        fs.rmSync(root, { recursive: true });
    }
}

const only = (part) => [expect.stringContaining(part)];
const importing = (specifier) => `import { a } from "${specifier}";`;

describe("an import circle", () => {
    test.each([
        'import { a } from "./a.js";',
        'import type { A } from "./a.js";',
        'export type { A } from "./a.js";',
        'export * from "./a.js";',
        'type A = import("./a.js").A;',
        'await import("./a.js");',
    ])("is closed by %s", (text) => {
        const files = { "src/a.ts": importing("./deep/b.js"), "src/deep/b.ts": importing("../c.js"), "src/c.ts": text };
        expect(lint(files)).toEqual(["An import circle: src/a.ts -> src/deep/b.ts -> src/c.ts -> src/a.ts"]);
    });

    test.each(["compat", "runtime", "blocks", "layers", "tools", "playground", "bench", "figures"])("is refused in %s", (folder) => {
        expect(lint({ [`${folder}/a.ts`]: importing("./b.js"), [`${folder}/b.ts`]: importing("./a.js") })).toEqual(only("circle"));
    });

    test("is not made by two ways to one file", () => {
        expect(lint({ "src/a.ts": importing("./b.js") + importing("./c.js"), "src/b.ts": importing("./c.js"), "src/c.ts": "" })).toEqual(
            [],
        );
    });
});

describe("the direction of imports", () => {
    const DOWN = ["bench", "tools", "blocks", "runtime", "compat", "src"];
    const pairs = DOWN.flatMap((upper, index) => DOWN.slice(index + 1).map((lower) => [upper, lower]));

    test.each([...pairs, ["tools", "layers"], ["layers", "runtime"], ["figures", "playground"]])("runs from %s to %s", (upper, lower) => {
        expect(lint({ [`${upper}/a.ts`]: importing(`../${lower}/b.js`) })).toEqual([]);
        expect(lint({ [`${lower}/b.ts`]: `import type { A } from "../${upper}/a.js";` })).toEqual(only(`${lower} may not import ${upper}`));
    });

    test.each([
        ["blocks/a.ts", "../layers/b.js"],
        ["layers/a.ts", "../blocks/b.js"],
        ["tools/a.ts", "../index.js"],
        ["tools/a.ts", "babylon-anisotropic-noise"],
        ["index.ts", "./playground/b.js"],
        ["runtime/a.ts", "../scripts/lib/b.js"],
        ["playground/a.ts", "../__tests__/b.js"],
    ])("keeps %s from %s", (file, specifier) => {
        expect(lint({ [file]: importing(specifier) })).toEqual(only("may not import"));
    });

    test("leaves the playground the public entries and compat/", () => {
        const allowed = ["babylon-anisotropic-noise", "babylon-anisotropic-noise/core", "../compat/b.js", "./ui/b.js", "tweakpane"];
        expect(lint({ "playground/a.ts": allowed.map((specifier) => `import "${specifier}";`).join("\n") })).toEqual([]);
        for (const specifier of ["../index.js", "../tools/b.js", "../blocks/b.js", "../runtime/b.js", "../src/index.js"]) {
            expect(lint({ "playground/a.ts": importing(specifier) })).toEqual(only("The playground imports only"));
        }
    });
});

test.each([
    ['import type { Scene } from "@babylonjs/core/scene.js";', "no Babylon"],
    ['document.createElement("canvas");', "in Node"],
    ["new OffscreenCanvas(1, 1);", "in Node"],
    ["globalThis.window.close();", "in Node"],
    ["let canvas: HTMLCanvasElement;", "in Node"],
    ['import fs from "node:fs";', "in browsers"],
])("src/ may not have %s", (text, message) => {
    expect(lint({ "src/a.ts": text })).toEqual(only(message));
});

test("src/ may have its own Range, and what Node has too", () => {
    expect(lint({ "src/a.ts": "type Range = number[]; let range: Range; let signal: AbortSignal; new TextEncoder();" })).toEqual([]);
});

test("runtime/ imports no node material, not even through compat/", () => {
    const nodeMaterial = 'import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";';
    expect(lint({ "runtime/a.ts": nodeMaterial })).toEqual(only("any kind of material"));
    expect(lint({ "runtime/a.ts": importing("../compat/b.js"), "compat/b.ts": nodeMaterial })).toEqual(only("compat/b.ts -> @babylonjs"));
    expect(lint({ "runtime/a.ts": importing("@babylonjs/core/index.js") })).toEqual(only("An index"));
    expect(lint({ "runtime/a.ts": importing("@babylonjs/core/Materials/effect.js") })).toEqual([]);
});

describe("private members", () => {
    test.each([
        "engine._device;",
        "engine?._device.queue;",
        'engine["_device"];',
        "engine[`_device`];",
        'engine["protectedMember"];',
        "const { _device: device } = engine;",
        "function use({ _device }: Engine): void {}",
        "class Block extends Base { protected override _buildBlock(): void {} }",
        "class Block extends Base { _isUnique = true; }",
        'Reflect.get(engine, "_device");',
        'Object.defineProperty(engine, "_device", {});',
        "Object.assign(engine, { _device: device });",
        '"_device" in engine;',
        'type Device = Engine["_device"];',
    ])("%s is for compat/ alone", (text) => {
        expect(lint({ "blocks/a.ts": text })).toEqual(only("from compat/"));
        expect(lint({ "compat/a.ts": text })).toEqual([]);
    });

    test.each(["src", "runtime", "layers", "tools", "playground", "bench", "figures"])("are refused in %s", (folder) => {
        expect(lint({ [`${folder}/a.ts`]: "engine._device;" })).toEqual(only("_device is private"));
    });

    test("are not unused arguments, computed keys or keys that a dot cannot write", () => {
        const text =
            'list.map((_, _index) => table[key] + presets["brushed-metal"] + list[0]); Object.keys(table); type E = State["engine"];';
        expect(lint({ "blocks/a.ts": text })).toEqual([]);
    });
});
