// Builds the ES entries: one module, source map and declaration file for each source file. A single bundle would be simpler,
// but an app's bundler can drop whole modules, and the Babylon modules behind them, far more surely than statements.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { ROOT } from "./lib/paths.js";
import shaderModule from "./lib/shaderLoader.cjs";

const DIST = path.join(ROOT, "dist");

function write(file, text) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
}

/** Writes each shader that a module imports as a module of its own, which Node can load too. */
function withShaderModules(file, code) {
    return code.replace(/ from "(\.[^"]+\.(?:glsl|wgsl))";/g, (_, specifier) => {
        const shader = path.resolve(path.dirname(file), specifier);
        write(`${shader}.js`, shaderModule(fs.readFileSync(path.join(ROOT, path.relative(DIST, shader)), "utf8")));
        return ` from "${specifier}.js";`;
    });
}

const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.build.json"), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const program = ts.createProgram(fileNames, options);

// The UMD file is built apart, and stays.
const stale = fs.existsSync(DIST) ? fs.readdirSync(DIST).filter((name) => !name.includes(".umd.")) : [];
for (const name of stale) fs.rmSync(path.join(DIST, name), { recursive: true });
const { diagnostics } = program.emit(undefined, (file, text) => write(file, file.endsWith(".js") ? withShaderModules(file, text) : text));

const faults = [...program.getSyntacticDiagnostics(), ...diagnostics];
if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));
