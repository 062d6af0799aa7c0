const esbuild = require("esbuild");

// Only strips the types, which `npm run typecheck` checks.
const options = (sourcefile) => ({ sourcefile, loader: "ts", format: "esm", target: "es2022", sourcemap: "inline" });

module.exports = {
    process: (source, file) => ({ code: esbuild.transformSync(source, options(file)).code }),
    processAsync: async (source, file) => ({ code: (await esbuild.transform(source, options(file))).code }),
};
