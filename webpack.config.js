import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import HtmlWebpackPlugin from "html-webpack-plugin";
import MinimizerPlugin from "minimizer-webpack-plugin";

const here = (...parts) => path.join(path.dirname(fileURLToPath(import.meta.url)), ...parts);
const BABYLON_IMPORT = /^@babylonjs\/core(\/|$)/;
const UMD_FILE = "babylon-anisotropic-noise.umd.js";

/** Each page is a folder with index.html and main.ts. */
const PAGES = [
    { name: "playground", folder: "playground", filename: "index.html" },
    { name: "compare", folder: "playground/compare", filename: "compare/index.html" },
    { name: "bench", folder: "bench", filename: "bench/index.html" },
].filter(({ folder }) => existsSync(here(folder, "index.html")));

const common = {
    context: here(),
    mode: "production",
    devtool: "source-map",
    performance: false,
    stats: "minimal",
    resolve: {
        extensionAlias: { ".js": [".js", ".ts"] },
        alias: {
            "babylon-anisotropic-noise$": here("index.ts"),
            "babylon-anisotropic-noise/core$": here("src/index.ts"),
            "babylon-anisotropic-noise/export$": here("tools/export/index.ts"),
            "babylon-anisotropic-noise/export/worker$": here("tools/export/worker.ts"),
        },
    },
    module: {
        rules: [
            { test: /\.ts$/, loader: "ts-loader", options: { transpileOnly: true, compilerOptions: { noEmit: false } } },
            { test: /\.(glsl|wgsl)$/, loader: here("scripts/lib/shaderLoader.cjs") },
            { test: /[\\/]watlas\.js$/, loader: here("scripts/lib/watlasLoader.cjs") },
            { resourceQuery: /^\?url$/, type: "asset/resource" },
            { resourceQuery: /^\?raw$/, type: "asset/source" },
        ],
    },
};

const umd = {
    ...common,
    name: "umd",
    target: ["web", "es2022"],
    entry: "./index.ts",
    // Not webpack's own minifier: see the site's.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify, extractComments: false })] },
    externals: ({ request }, done) => done(null, BABYLON_IMPORT.test(request) ? "var BABYLON" : undefined),
    output: { path: here("dist"), filename: UMD_FILE, globalObject: "globalThis", library: { name: "AnisotropicNoise", type: "umd" } },
};

let reference;

/** The development server writes the API reference when it is first asked for, so that starting does not wait for it. */
function writeReferenceOnce(request, response, next) {
    reference ??= promisify(execFile)(process.execPath, [here("scripts/apiReference.js")]);
    reference.then(() => next(), next);
}

const site = {
    ...common,
    name: "site",
    target: ["web", "es2022"],
    devtool: false,
    // webpack's own minifier turns Babylon's Sound.Parse, which the editor brings in, into a syntax error.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.esbuildMinify })] },
    cache: { type: "filesystem", buildDependencies: { config: [here("webpack.config.js")] } },
    entry: Object.fromEntries(PAGES.map(({ name, folder }) => [name, `./${folder}/main.ts`])),
    output: { path: here("site"), filename: "[name].js", assetModuleFilename: "assets/[name].[contenthash:8][ext]", clean: true },
    plugins: PAGES.map(
        ({ name, folder, filename }) => new HtmlWebpackPlugin({ template: `${folder}/index.html`, filename, chunks: [name] }),
    ),
    devServer: {
        host: "127.0.0.1",
        open: !process.env.CI,
        static: { directory: here("site/api"), publicPath: "/api", watch: false, serveIndex: false },
        setupMiddlewares(middlewares) {
            const firstStatic = middlewares.findIndex(({ name }) => name === "express-static");
            return middlewares.toSpliced(firstStatic, 0, { name: "reference", path: "/api", middleware: writeReferenceOnce });
        },
        hot: false,
        client: { overlay: { runtimeErrors: false } },
    },
};

export default [umd, site];
