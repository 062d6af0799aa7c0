import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../support/index.js";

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

/** Commits the work tree, as it is now, to a new repository. Its builds then cannot disturb the checkout's dist/. */
export async function snapshot(folder) {
    const generated = [".git", ".cache", "node_modules", "dist", "site", "coverage"].map((name) => path.join(ROOT, name));
    fs.cpSync(ROOT, folder, { recursive: true, filter: (source) => !generated.includes(source) });
    await run(folder, "git", "init", "--quiet");
    await run(folder, "git", "add", "--all");
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
    await run(folder, "git", ...author, "commit", "--quiet", "--message", "Snapshot");
}

/** Makes a user's project of the files in app/, and installs packages into it. */
export async function createApp(folder, ...packages) {
    fs.cpSync(path.join(ROOT, "__tests__/distribution/app"), folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    await npm(folder, "install", "--prefer-offline", "--no-audit", "--no-fund", ...packages);
}
