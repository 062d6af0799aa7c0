import { execFile } from "node:child_process";
import path from "node:path";
import { ROOT } from "../../scripts/lib/paths.js";

// `npm test` passes its own project's settings on in npm_* variables, and jest sets NODE_ENV.
const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|GIT_|NODE_ENV)/.test(name)),
);

/** Runs a command and returns its output; a failure's message holds the output too. */
export function run(cwd, command, ...args) {
    return new Promise((resolve, reject) => {
        execFile(command, args, { cwd, env, maxBuffer: 1 << 26 }, (error, stdout) =>
            error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
        );
    });
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

/** Runs one of the checkout's tools in another folder. */
export const tool = (cwd, script, ...args) => node(cwd, path.join(ROOT, "node_modules", script), ...args);

/** Through Node where possible, because Windows cannot run npm without a shell. */
export const npm = (cwd, ...args) => (env.npm_execpath ? node(cwd, env.npm_execpath, ...args) : run(cwd, "npm", ...args));
