import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import { newOfflinePage } from "../../scripts/lib/browser.js";
import { startServer } from "../../scripts/lib/server.js";
import { channel, deviation, getSession } from "../support/index.js";
import { node, tool } from "./commands.js";
import { createApp, INSTALL_TIMEOUT, installFromGit, NAME } from "./install.js";
import { drawFromSources, expectSameNoise } from "./reference.js";

/** Each makes an app's dist/main.js, and must have nothing to warn of. */
const BUNDLERS = {
    async webpack(app) {
        expect((await tool(app, "webpack/bin/webpack.js")).trim()).toBe("webpack compiled successfully");
    },
    async esbuild(app) {
        const { warnings } = await esbuild.build({
            absWorkingDir: app,
            entryPoints: ["main.js"],
            outdir: "dist",
            bundle: true,
            minify: true,
        });
        expect(warnings).toEqual([]);
    },
};

describe.each([
    {
        how: "from a git URL, beside the newest Babylon",
        version: /^9\.(3[3-9]|[4-9]\d|\d{3})\./,
        bundler: "webpack",
        install: ({ app }) => app,
    },
    {
        how: "from npm pack, beside the oldest Babylon",
        version: /^9\.16\.0$/,
        bundler: "esbuild",
        install: ({ tarball }) => createApp("app-from-tarball", tarball, "babylon-core-oldest"),
    },
])("installed $how", ({ version, bundler, install }) => {
    let app;
    beforeAll(async () => (app = await install(await installFromGit())), INSTALL_TIMEOUT);

    test("brings in nothing but fft.js", () => {
        const { packages } = JSON.parse(fs.readFileSync(path.join(app, "package-lock.json"), "utf8"));
        const installed = Object.keys(packages).filter((folder) => folder.startsWith("node_modules/"));
        expect(installed.map((folder) => folder.replace("node_modules/", "")).sort()).toEqual(["@babylonjs/core", NAME, "fft.js"]);
        expect(Object.keys(packages[`node_modules/${NAME}`].dependencies)).toEqual(["fft.js"]);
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

    test(`draws a parsed graph and its clone in an app that ${bundler} has shaken and minified`, async () => {
        const reference = await drawFromSources();
        await BUNDLERS[bundler](app);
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
            expectSameNoise(drawn.parsed, reference);
            expect(drawn.clone).toEqual(drawn.parsed);
            expect(deviation(channel(lit.parsed))).toBeGreaterThan(0.05);
            expect(lit.clone).toEqual(lit.parsed);
        } finally {
            await page.close();
            await server.close();
        }
    });
});
