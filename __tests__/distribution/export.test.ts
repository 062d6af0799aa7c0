// The built export entry and its optional peers, in apps. Babylon's core is left to a script tag, which spares bundling it.
import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import { RUN_FOLDER } from "../../scripts/lib/paths.js";
import { errorsIn, jsonOf } from "../export/openExportPage.js";
import { openPage, ROOT } from "../support/index.js";
import { tool } from "./commands.js";
import { INSTALL_TIMEOUT, installFromGit, NAME } from "./install.js";

const PEERS = ["@babylonjs/serializers", "watlas"];

let folder;
beforeAll(async () => ({ folder } = await installFromGit()), INSTALL_TIMEOUT);

function createApp(peers) {
    const app = fs.mkdtempSync(path.join(RUN_FOLDER, "export-app-"));
    fs.cpSync(path.join(ROOT, "__tests__/distribution/app/export.js"), path.join(app, "main.js"));
    fs.cpSync(folder, path.join(app, "node_modules", NAME), { recursive: true });
    fs.mkdirSync(path.join(app, "node_modules/@babylonjs"));
    for (const name of ["fft.js", ...peers])
        fs.symlinkSync(path.join(ROOT, "node_modules", name), path.join(app, "node_modules", name), "junction");
    return app;
}

const fromGlobal = {
    name: "global",
    setup(build) {
        build.onResolve({ filter: /^@babylonjs\/core/ }, () => ({ path: "core", namespace: "global" }));
        build.onLoad({ filter: /./, namespace: "global" }, () => ({ contents: "module.exports = Object.create(BABYLON);" }));
    },
};

/** Each makes an app's dist/main.js, with no loader. */
const BUNDLERS = {
    async esbuild(app, conditions) {
        const options = { absWorkingDir: app, entryPoints: ["main.js"], outdir: "dist", bundle: true, minify: true, plugins: [fromGlobal] };
        expect((await esbuild.build({ ...options, conditions })).warnings).toEqual([]);
    },
    // What Vite's and webpack's development servers get.
    "esbuild, for development,": (app) => BUNDLERS.esbuild(app, ["development"]),
    async webpack(app) {
        const externals = '({ request }, done) => done(null, request.startsWith("@babylonjs/core") ? "var BABYLON" : undefined)';
        const config = `{ mode: "production", entry: "./main.js", optimization: { minimize: false }, performance: false, externals: ${externals} }`;
        fs.writeFileSync(path.join(app, "webpack.config.mjs"), `export default ${config};`);
        expect(await tool(app, "webpack/bin/webpack.js", "--stats", "errors-warnings")).toContain("compiled successfully");
    },
};

/** Bundles an app, and runs its export in a page that must ask for nothing more. */
async function exportIn(app, bundler) {
    await BUNDLERS[bundler](app);
    expect(fs.readdirSync(path.join(app, "dist"))).toEqual(["main.js"]);
    const page = await openPage({ noise: false });
    const requests = [];
    page.on("request", (request) => /^http/.test(request.url()) && requests.push(request.url()));
    try {
        await page.addScriptTag({ path: path.join(app, "dist/main.js") });
        const glb = await page.evaluate(async () => exportBox(new BABYLON.Scene(await Harness.createEngine("webgl2"))));
        expect([...page.errors, ...requests]).toEqual([]);
        return glb;
    } finally {
        await page.close();
    }
}

test("both peers are optional, and development dependencies too", () => {
    const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
    for (const name of PEERS) {
        expect([manifest.peerDependencies[name], manifest.peerDependenciesMeta[name]]).toEqual([
            manifest.devDependencies[name],
            { optional: true },
        ]);
    }
    // The package holds the script of this very version, and the error names it.
    expect(fs.readFileSync(path.join(folder, "dist/tools/export/atlas/loadWatlas.js"), "utf8")).toContain(
        `watlas@${manifest.peerDependencies.watlas},`,
    );
});

test.each(Object.keys(BUNDLERS))("an app that %s has bundled unwraps and exports, and fetches nothing", async (bundler) => {
    const glb = await exportIn(createApp(PEERS), bundler);
    expect(await errorsIn(glb)).toEqual([]);
    expect(jsonOf(glb).images).toHaveLength(1);
});

test.each(PEERS)("without %s, the export names it", async (missing) => {
    const app = createApp(PEERS.filter((name) => name !== missing));
    await expect(exportIn(app, "esbuild")).rejects.toThrow(`exportGlb needs the package "${missing}"`);
});

test("the main entry needs neither peer, and a worker that unwraps needs no Babylon", async () => {
    const importsOf = async (contents) => {
        const options = { bundle: true, write: false, metafile: true, format: "esm", external: ["@babylonjs/*", "fft.js", "watlas/*"] };
        const { metafile } = await esbuild.build({ stdin: { contents, resolveDir: folder }, ...options });
        const paths = Object.values(metafile.outputs)[0].imports.map((entry) => entry.path);
        return [...new Set(paths.map((name) => name.match(/^(@[^/]+\/)?[^/]+/)[0]))].sort();
    };
    expect(await importsOf('export * from "./dist/index.js";')).toEqual(["@babylonjs/core", "fft.js"]);
    expect(await importsOf('export * from "./dist/tools/export/worker.js";')).toEqual(["watlas"]);
});
