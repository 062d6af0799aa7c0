import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import esbuild from "esbuild";
import { ENGINES, openPage } from "../support/index.js";
import { tool } from "./commands.js";
import { INSTALL_TIMEOUT, installFromGit, NAME } from "./install.js";
import { drawFromSources, expectSameNoise } from "./reference.js";

const UMD = `dist/${NAME}.umd.js`;
const LAYERS = "dist/layers/index.js";
/** Parts of the paths of the modules that do a shader's work on the CPU. */
const CPU_TWINS = ["/twin/", "/scaleSum.js", "/subbandReader.js", "/noiseField.js", "/solidSum.js"];

let folder, tarball, packedFiles;
beforeAll(async () => ({ folder, tarball, files: packedFiles } = await installFromGit()), INSTALL_TIMEOUT);

const built = (file) => path.join(folder, file);

/** The import statements of the packed modules under a folder. */
function importsIn(folder) {
    const modules = packedFiles.filter((file) => file.startsWith(folder) && file.endsWith(".js"));
    const statements = modules.flatMap((file) => [...fs.readFileSync(built(file), "utf8").matchAll(/^import ([^"]*)"([^"]+)"/gm)]);
    return statements.map(([, clause, from]) => ({ from, names: clause.match(/(?<=[{,]\s*)\w+/g) ?? [] }));
}

describe("the packed package", () => {
    test("holds the entries, their source maps and types, and nothing of the project around them", () => {
        const entries = ["dist/index.js", "dist/src/index.js", LAYERS, UMD];
        expect(packedFiles).toEqual(expect.arrayContaining([...entries, ...entries.map((entry) => `${entry}.map`), "LICENSE"]));
        expect(packedFiles.filter((file) => !/^(dist\/|package\.json$|README\.md$|LICENSE$)/.test(file))).toEqual([]);
        for (const entry of entries) {
            const { sources } = JSON.parse(fs.readFileSync(built(`${entry}.map`), "utf8"));
            expect(sources.some((source) => source.endsWith(".ts"))).toBe(true);
        }
    });

    test("satisfies publint", async () => {
        expect(await tool(folder, "publint/src/cli.js", "run", tarball, "--strict")).toContain("All good");
    });

    test("satisfies arethetypeswrong", async () => {
        const options = ["--profile", "esm-only", "--format", "json"];
        const { analysis } = JSON.parse(await tool(folder, "@arethetypeswrong/cli/dist/index.js", tarball, ...options));
        expect(analysis.types.kind).toBe("included");
        // The package is ES modules only, as Babylon is.
        expect(analysis.problems.filter((problem) => problem.kind !== "CJSResolvesToESM")).toEqual([]);
    });

    test("imports only fft.js in the core entry, and besides it only deep Babylon paths in the main one", () => {
        const packages = (folder) => new Set(importsIn(folder).flatMap(({ from }) => (/^[.#]/.test(from) ? [] : from)));
        expect([...packages("dist/src/")]).toEqual(["fft.js"]);
        expect([...packages("dist/")].filter((name) => name !== "fft.js" && !/^@babylonjs\/core\/.+\.js$/.test(name))).toEqual([]);
    });
});

/** What a bundler keeps of the package for one export. */
async function shake(name, entry = "dist/index.js") {
    const { outputFiles, metafile } = await esbuild.build({
        stdin: { contents: `export { ${name} } from "./${entry}";`, resolveDir: folder },
        absWorkingDir: folder,
        bundle: true,
        minify: true,
        format: "esm",
        external: ["@babylonjs/*"],
        write: false,
        metafile: true,
    });
    const [{ inputs, imports }] = Object.values(metafile.outputs);
    const modules = Object.entries(inputs).flatMap(([file, use]) => (use.bytesInOutput ? file : []));
    return { code: outputFiles[0].text, modules, babylonModules: imports.map(({ path }) => path) };
}

// Guards against growth, not the goals: those are 55, 55 and 110 KB, and are not met.
describe("gzipped sizes do not grow past", () => {
    test("98 KB for an app that only calls createNoiseMaterial", async () => {
        expect(gzipSync((await shake("createNoiseMaterial")).code).length).toBeLessThan(98_000);
    });

    test("91 KB for an app that only calls addNoiseLayer", async () => {
        expect(gzipSync((await shake("addNoiseLayer", LAYERS)).code).length).toBeLessThan(91_000);
    });

    test("158 KB for the UMD bundle", () => {
        expect(gzipSync(fs.readFileSync(built(UMD))).length).toBeLessThan(158_000);
    });
});

describe("an app that imports only the layers entry", () => {
    const isNodeMaterialCode = (file) => /dist\/blocks\/|Materials\/Node\//.test(file);

    test("keeps no node-material code, ours or Babylon's", async () => {
        const [layers, material] = [await shake("addNoiseLayer", LAYERS), await shake("createNoiseMaterial")];
        expect(material.modules.some(isNodeMaterialCode) && material.babylonModules.some(isNodeMaterialCode)).toBe(true);
        expect([...layers.modules, ...layers.babylonModules].filter(isNodeMaterialCode)).toEqual([]);
    });

    test("keeps the plugin that parses saved layers, whatever it uses", async () => {
        expect((await shake("MAX_LAYERS", LAYERS)).modules).toContainEqual(expect.stringContaining("noiseLayerPlugin.js"));
    });
});

describe("the Node Geometry block", () => {
    const isGeometryCode = (file) => /tools\/geometry\/|Meshes\/Node\//.test(file);

    test("is left out of an app that only calls createNoiseMaterial, with all of Node Geometry", async () => {
        const [block, material] = [await shake("GeometryNoiseBlock"), await shake("createNoiseMaterial")];
        expect(block.modules.some(isGeometryCode) && block.babylonModules.some(isGeometryCode)).toBe(true);
        expect([...material.modules, ...material.babylonModules].filter(isGeometryCode)).toEqual([]);
    });

    test("is registered by a bare import of its entry, which keeps none of Babylon's node materials", async () => {
        const contents = `import "${NAME}/geometry";
            import { GetClass } from "@babylonjs/core/Misc/typeStore.js";
            console.log(new (GetClass("BABYLON.GeometryNoiseBlock"))().outputs[0].name);`;
        const stdin = { contents, resolveDir: folder };
        const { outputFiles, metafile } = await esbuild.build({ stdin, bundle: true, write: false, metafile: true });
        expect(Object.keys(Object.values(metafile.outputs)[0].inputs).filter((file) => file.includes("Materials/Node/"))).toEqual([]);
        const printed = [];
        new Function("console", outputFiles[0].text)({ log: (text) => printed.push(text) });
        expect(printed).toEqual(["value"]);
    });
});

describe("an app that only calls createNoiseMaterial", () => {
    test("keeps the blocks, and none of the tools", async () => {
        const { modules } = await shake("createNoiseMaterial");
        expect(modules).toContainEqual(expect.stringContaining("perlinNoiseBlock.js"));
        expect(modules.filter((file) => /dist\/(src\/)?(tools|layers|editor|bake|presets|stock|sampler|analysis)\//.test(file))).toEqual(
            [],
        );
    });

    test("keeps no CPU twin of a shader", async () => {
        const twinsIn = async (name) => {
            const { modules } = await shake(name);
            return CPU_TWINS.filter((twin) => modules.some((file) => file.includes(twin)));
        };
        // This shows that the list names real modules.
        expect(await twinsIn("createNoiseSampler")).toEqual(CPU_TWINS);
        expect(await twinsIn("createNoiseMaterial")).toEqual([]);
    });
});

describe("the UMD bundle", () => {
    test("holds no Babylon, and no library but fft.js", () => {
        const { sources } = JSON.parse(fs.readFileSync(built(`${UMD}.map`), "utf8"));
        const libraries = sources.flatMap((source) => source.match(/node_modules\/([^/]+)/)?.[1] ?? []);
        expect(libraries).toEqual(["fft.js"]);
    });

    test("reads from the global BABYLON only names that it has", async () => {
        const names = importsIn("dist/").flatMap(({ names, from }) => (from.startsWith("@babylonjs") ? names : []));
        const page = await openPage({ noise: false });
        expect(names).toContain("NodeMaterialBlock");
        expect(await page.evaluate((names) => names.filter((name) => !(name in BABYLON)), names)).toEqual([]);
        await page.close();
    });

    test.each(ENGINES)("has every export, and draws from a script tag on %s", async (kind) => {
        const reference = await drawFromSources();
        const page = await openPage({ noise: false });
        await page.addScriptTag({ path: built(UMD) });
        const pixels = await page.evaluate(
            async ([kind, graph]) => {
                const { scene, plane } = Harness.createFlatScene(await Harness.createEngine(kind, { width: 64 }));
                plane.material = await AnisotropicNoise.loadNoiseGraph(graph, scene);
                return Harness.renderPixels(scene);
            },
            [kind, reference.graph],
        );
        expect((await page.evaluate(() => Object.keys(AnisotropicNoise))).sort()).toEqual([...reference.exports].sort());
        expectSameNoise(pixels, reference);
        expect([...page.errors, ...page.blocked]).toEqual([]);
        await page.close();
    });
});
