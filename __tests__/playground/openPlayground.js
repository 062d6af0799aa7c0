import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import { newOfflinePage } from "../../scripts/lib/browser.js";
import { getSession, ROOT } from "../../scripts/lib/harness.js";
import shaderModule from "../../scripts/lib/shaderLoader.cjs";

/** What webpack does for the site, many times faster. Babylon comes in by the page's own deep imports, so a missing one shows. */
const plugin = {
    name: "site",
    setup(build) {
        build.onLoad({ filter: /\.(glsl|wgsl)$/ }, (file) => ({ contents: shaderModule(fs.readFileSync(file.path, "utf8")) }));
        build.onLoad({ filter: /./ }, ({ path: file, suffix }) => {
            if (suffix === "?raw") return { contents: fs.readFileSync(file), loader: "text" };
            if (suffix === "?url") return { contents: `export default ${JSON.stringify(`/${path.relative(ROOT, file)}`)}` };
        });
    },
};

let built;

async function buildSite({ files }) {
    const common = {
        absWorkingDir: ROOT,
        bundle: true,
        write: false,
        outdir: "site",
        target: "es2022",
        logLevel: "silent",
        plugins: [plugin],
    };
    const builds = await Promise.all([
        esbuild.build({ ...common, entryPoints: ["playground/main.ts"], format: "esm" }),
        esbuild.build({
            ...common,
            entryPoints: ["playground/stage/surfaceWorker.ts", "playground/analysis/analysisWorker.ts"],
            entryNames: "[name]",
        }),
    ]);
    for (const file of builds.flatMap(({ outputFiles }) => outputFiles))
        files.set(`/playground/app/${path.basename(file.path)}`, file.text);
    const html = fs.readFileSync(path.join(ROOT, "playground/index.html"), "utf8");
    files.set("/playground/app/index.html", html.replace("</head>", '<script type="module" src="main.js"></script></head>'));
}

/** Waits until the page has no work left, and has drawn. */
export async function settle(page) {
    const frames = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const isIdle = () => document.querySelector("#view[aria-busy=false]") && !document.querySelector("[aria-busy=true], .job");
    do {
        await page.waitForFunction(isIdle, null, { polling: 20 });
        await frames();
    } while (!(await page.evaluate(`!!(${isIdle})()`)));
}

/** Opens the real playground in an offline page. */
export async function openPlayground({ viewport = { width: 900, height: 560 }, fragment = "", motion = false } = {}) {
    const { browser, server } = await getSession();
    await (built ??= buildSite(server));
    const page = await newOfflinePage(browser, viewport);
    await page.emulateMedia({ reducedMotion: motion ? "no-preference" : "reduce" });
    await page.goto(`${server.url}/playground/app/${fragment}`);
    await settle(page);
    return page;
}
