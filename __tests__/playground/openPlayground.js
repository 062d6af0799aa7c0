import fs from "node:fs";
import path from "node:path";
import esbuild from "esbuild";
import { newOfflinePage } from "../../scripts/lib/browser.js";
import { watlas } from "../../scripts/lib/bundle.js";
import { getSession, ROOT } from "../../scripts/lib/harness.js";
import { oncePerRun } from "../../scripts/lib/oncePerRun.js";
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

/** The site's files, as pairs of a name and a text. */
async function buildSite() {
    const common = {
        absWorkingDir: ROOT,
        bundle: true,
        write: false,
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
    for (const [name, text] of await oncePerRun("playground", buildSite)) server.files.set(`/playground/app/${name}`, text);
    const page = await newOfflinePage(browser, viewport);
    await page.emulateMedia({ reducedMotion: motion ? "no-preference" : "reduce" });
    await page.goto(`${server.url}/playground/app/${fragment}`);
    await settle(page);
    return page;
}
