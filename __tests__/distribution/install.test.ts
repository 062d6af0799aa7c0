import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import esbuild from "esbuild";
import { newOfflinePage } from "../../scripts/lib/browser.js";
import { startServer } from "../../scripts/lib/server.js";
import { channel, deviation, ENGINES, getSession, openPage, rmsDifference, ROOT } from "../support/index.js";
import { createApp, node, npm, snapshot, tool } from "./consumer.js";

const NAME = "babylon-anisotropic-noise";
const UMD = `dist/${NAME}.umd.js`;
const INSTALL_TIMEOUT = 600_000;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "noise-install-"));
const repository = path.join(scratch, "repository");
const built = (file) => path.join(repository, file);
let tarball, packedFiles, reference;

beforeAll(async () => {
    await snapshot(repository);
    fs.symlinkSync(path.join(ROOT, "node_modules"), built("node_modules"), "junction");
    const output = await npm(repository, "pack", "--json", "--foreground-scripts=false", "--pack-destination", scratch);
    const [{ filename, files }] = JSON.parse(output);
    tarball = path.join(scratch, filename);
    packedFiles = files.map((file) => file.path);

    // What the sources draw, and the graph that draws it.
    const page = await openPage();
    reference = await page.evaluate(async () => {
        const { scene, plane } = Harness.createFlatScene(await Harness.createEngine("webgl2", { width: 64 }));
        plane.material = AnisotropicNoise.createNoiseMaterial(scene, { lit: false, seed: 5, frequency: 6 });
        return {
            graph: JSON.stringify(plane.material.serialize()),
            litGraph: JSON.stringify(AnisotropicNoise.createNoiseMaterial(scene, { bump: 0.01 }).serialize()),
            exports: Object.keys(AnisotropicNoise),
            ...(await Harness.renderPixels(scene)),
        };
    });
    await page.close();
}, INSTALL_TIMEOUT);

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** The import statements of the packed modules under a folder. */
function importsIn(folder) {
    const modules = packedFiles.filter((file) => file.startsWith(folder) && file.endsWith(".js"));
    const statements = modules.flatMap((file) => [...fs.readFileSync(built(file), "utf8").matchAll(/^import ([^"]*)"([^"]+)"/gm)]);
    return statements.map(([, clause, from]) => ({ from, names: clause.match(/(?<=[{,]\s*)\w+/g) ?? [] }));
}

function expectReferenceNoise(pixels) {
    expect(deviation(channel(pixels))).toBeGreaterThan(0.1);
    // Rounding to bytes alone gives 0.0011.
    expect(rmsDifference(channel(pixels), channel(reference))).toBeLessThan(0.004);
}

describe("the packed package", () => {
    test("holds the three entries, their source maps and types, and nothing of the project around them", () => {
        const entries = ["dist/index.js", "dist/src/index.js", UMD];
        expect(packedFiles).toEqual(expect.arrayContaining([...entries, ...entries.map((entry) => `${entry}.map`), "LICENSE"]));
        expect(packedFiles.filter((file) => !/^(dist\/|package\.json$|README\.md$|LICENSE$)/.test(file))).toEqual([]);
        for (const entry of entries) {
            const { sources } = JSON.parse(fs.readFileSync(built(`${entry}.map`), "utf8"));
            expect(sources.some((source) => source.endsWith(".ts"))).toBe(true);
        }
    });

    test("satisfies publint", async () => {
        expect(await tool(scratch, "publint/src/cli.js", "run", tarball, "--strict")).toContain("All good");
    });

    test("satisfies arethetypeswrong", async () => {
        const options = ["--profile", "esm-only", "--format", "json"];
        const { analysis } = JSON.parse(await tool(scratch, "@arethetypeswrong/cli/dist/index.js", tarball, ...options));
        expect(analysis.types.kind).toBe("included");
        // The package is ES modules only, as Babylon is.
        expect(analysis.problems.filter((problem) => problem.kind !== "CJSResolvesToESM")).toEqual([]);
    });

    test("imports only fft.js in the core entry, and besides it only deep Babylon paths in the main one", () => {
        const packages = (folder) => new Set(importsIn(folder).flatMap(({ from }) => (from.startsWith(".") ? [] : from)));
        expect([...packages("dist/src/")]).toEqual(["fft.js"]);
        expect([...packages("dist/")].filter((name) => name !== "fft.js" && !/^@babylonjs\/core\/.+\.js$/.test(name))).toEqual([]);
    });

    test("costs an app that only calls createNoiseMaterial none of the tools, and under 48 KB gzipped", async () => {
        const { outputFiles, metafile } = await esbuild.build({
            stdin: { contents: `export { createNoiseMaterial } from "./dist/index.js";`, resolveDir: repository },
            ...{ bundle: true, minify: true, format: "esm", external: ["@babylonjs/*"], write: false, metafile: true },
        });
        const kept = Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(([file, use]) => (use.bytesInOutput ? file : []));
        expect(kept).toContainEqual(expect.stringContaining("perlinNoiseBlock.js"));
        expect(kept.filter((file) => /\/(editor|bake|presets|stock|sampler|analysis)\//.test(file))).toEqual([]);
        expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(48_000);
    });
});

describe("the UMD bundle", () => {
    const gzippedSize = () => gzipSync(fs.readFileSync(built(UMD))).length;

    // The target is missed: docs/install.md says by how much, and why.
    test.failing("still misses its target of 50 KB gzipped", () => {
        expect(gzippedSize()).toBeLessThanOrEqual(50_000);
    });

    test("does not grow past 80 KB gzipped", () => {
        expect(gzippedSize()).toBeLessThanOrEqual(80_000);
    });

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
        expectReferenceNoise(pixels);
        expect([...page.errors, ...page.blocked]).toEqual([]);
        await page.close();
    });
});

describe.each([
    { from: "npm pack", babylon: "9.16.0", version: /^9\.16\.0$/, spec: () => tarball },
    { from: "a git URL", babylon: "9", version: /^9\.(3[3-9]|[4-9]\d|\d{3})\./, spec: () => `git+${pathToFileURL(repository)}` },
])("installed from $from beside Babylon $babylon", ({ babylon, version, spec }) => {
    const app = path.join(scratch, `app-${babylon}`);
    beforeAll(() => createApp(app, spec(), `@babylonjs/core@${babylon}`), INSTALL_TIMEOUT);

    test("brings in nothing but fft.js", () => {
        const installed = Object.keys(JSON.parse(fs.readFileSync(path.join(app, "package-lock.json"), "utf8")).packages).filter(Boolean);
        expect(installed.map((folder) => folder.replace("node_modules/", "")).sort()).toEqual(["@babylonjs/core", NAME, "fft.js"]);
    });

    test("builds a material on NullEngine in plain Node", async () => {
        const { blocks, shaders } = JSON.parse((await node(app, "node.js")).trim().split("\n").at(-1));
        expect(blocks).toEqual(
            expect.arrayContaining([
                "SubbandSampleBlock",
                "DistortionWeightsBlock",
                "AnisoFilterWeightsBlock",
                "OctaveSumBlock",
                "ColorLUTBlock",
            ]),
        );
        expect(shaders).toContain("gl_FragColor");
    });

    test("gives a strict TypeScript project its types", async () => {
        const options = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
        expect(await tool(app, "typescript/bin/tsc", ...options, "types.ts")).toBe("");
    });

    test("draws a parsed graph and its clone in a minified, tree-shaken webpack app", async () => {
        expect((await tool(app, "webpack/bin/webpack.js")).trim()).toBe("webpack compiled successfully");
        // Unused exports are gone.
        expect(fs.readFileSync(path.join(app, "dist/main.js"), "utf8").includes("Custom-Frame-List")).toBe(false);

        const server = await startServer({ "/": path.join(app, "dist") });
        server.files.set("/index.html", '<!doctype html><script src="main.js"></script>');
        const page = await newOfflinePage((await getSession()).browser);
        try {
            await page.goto(server.url);
            const draw = (graph) => page.evaluate((graph) => drawParsedAndClone(JSON.parse(graph)), graph);
            const [drawn, lit] = [await draw(reference.graph), await draw(reference.litGraph)];
            expect([...page.errors, ...page.blocked]).toEqual([]);
            expect(drawn.version).toMatch(version);
            expectReferenceNoise(drawn.parsed);
            expect(drawn.clone).toEqual(drawn.parsed);
            expect(deviation(channel(lit.parsed))).toBeGreaterThan(0.05);
            expect(lit.clone).toEqual(lit.parsed);
        } finally {
            await page.close();
            await server.close();
        }
    });
});
