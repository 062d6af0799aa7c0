import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import { newOfflinePage } from "../../scripts/lib/browser.js";
import { watlas } from "../../scripts/lib/bundle.js";
import { getSession, ROOT } from "../../scripts/lib/harness.js";
import { oncePerRun } from "../../scripts/lib/oncePerRun.js";
import shaderModule from "../../scripts/lib/shaderLoader.cjs";

const EDITOR = `
    import * as core from "@babylonjs/core";
    window.BABYLON = core;
    const src = "/node_modules/@babylonjs/node-editor/dist/babylon.nodeEditor.js";
    await new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })));
    export const { NodeEditor } = window.NODEEDITOR;
`;

/** What webpack does for the site, many times faster. Babylon comes in by the page's own deep imports, so a missing one shows. */
const plugin = {
    name: "site",
    setup(build) {
        build.onLoad({ filter: /\.(glsl|wgsl)$/ }, (file) => ({ contents: shaderModule(fs.readFileSync(file.path, "utf8")) }));
        // The editor is half of the site, and few tests open it, so it stays a script of its own.
        build.onResolve({ filter: /^@babylonjs\/node-editor$/ }, () => ({ path: "editor", namespace: "editor" }));
        build.onLoad({ filter: /./, namespace: "editor" }, () => ({ contents: EDITOR, resolveDir: ROOT }));
        build.onLoad({ filter: /./ }, ({ path: file, suffix }) => {
            if (suffix === "?raw") return { contents: fs.readFileSync(file), loader: "text" };
            if (suffix === "?url") return { contents: `export default ${JSON.stringify(`/${path.relative(ROOT, file)}`)}` };
        });
    },
};

/** The site's files, as pairs of a name and a text. */
async function buildSite() {
    const common = {
        absWorkingDir: ROOT,
        bundle: true,
        write: false,
        minifyWhitespace: true,
        outdir: "site",
        target: "es2022",
        logLevel: "silent",
        plugins: [watlas, plugin],
    };
    const builds = await Promise.all([
        esbuild.build({ ...common, entryPoints: ["playground/main.ts"], format: "esm" }),
        esbuild.build({
            ...common,
            entryPoints: ["playground/stage/surfaceWorker.ts", "playground/stage/unwrapWorker.ts", "playground/analysis/analysisWorker.ts"],
            entryNames: "[name]",
        }),
    ]);
    const html = fs.readFileSync(path.join(ROOT, "playground/index.html"), "utf8");
    return [
        ["index.html", html.replace("</head>", '<script type="module" src="main.js"></script></head>')],
        ...builds.flatMap(({ outputFiles }) => outputFiles).map((file) => [path.basename(file.path), file.text]),
    ];
}

/** Waits until the page has no work left, and has drawn. */
export function settle(page) {
    return page.evaluate(async () => {
        const isIdle = () => document.querySelector("#view[aria-busy=false]") && !document.querySelector("[aria-busy=true], .job");
        do {
            while (!isIdle()) await new Promise((resolve) => setTimeout(resolve, 10));
            await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        } while (!isIdle());
    });
}

/** Lets a test read the canvas, which is several times cheaper than a screenshot. */
function keepDrawingBuffers() {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return getContext.call(this, kind, kind === "webgl2" ? { ...options, preserveDrawingBuffer: true } : options);
    };
}

/** From the next frame on, the canvas has this many pixels to a CSS pixel. Fewer make a costly material cheap. */
export const setResolution = (page, ratio) => page.evaluate((given) => void (window.devicePixelRatio = given), ratio);

/** Opens the real playground in an offline page. It asks for reduced motion, so that nothing draws unless it has changed. */
export async function openPlayground({ viewport = { width: 900, height: 560 }, fragment = "", resolution = 1 } = {}) {
    const { browser, server } = await getSession();
    for (const [name, text] of await oncePerRun("playground", buildSite)) server.files.set(`/playground/app/${name}`, text);
    const page = await newOfflinePage(browser, viewport);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.addInitScript(`(${keepDrawingBuffers})(); window.devicePixelRatio = ${resolution};`);
    await page.goto(`${server.url}/playground/app/${fragment}`);
    await settle(page);
    return page;
}
