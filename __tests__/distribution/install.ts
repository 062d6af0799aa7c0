// Installs the package as a user does, but offline: what the registry would supply is linked from the checkout.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { oncePerRun } from "../../scripts/lib/oncePerRun.js";
import { ROOT, RUN_FOLDER } from "../../scripts/lib/paths.js";
import { npm, run } from "./commands.js";

export const NAME = "babylon-anisotropic-noise";
export const INSTALL_TIMEOUT = 600_000;

const CACHE = path.join(RUN_FOLDER, "npm-cache");
const OFFLINE = ["--offline", "--cache", CACHE, "--no-audit", "--no-fund", "--no-update-notifier", "--install-links=false"];
const inCheckout = (name) => path.join(ROOT, "node_modules", name);

/** Makes a user's project of the files in app/, and installs the package into it, beside one of the checkout's Babylons. */
export async function createApp(name, packageSpec, babylon) {
    const folder = path.join(RUN_FOLDER, name);
    fs.cpSync(path.join(ROOT, "__tests__/distribution/app"), folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    await npm(folder, "install", ...OFFLINE, packageSpec, `@babylonjs/core@file:${inCheckout(babylon)}`, inCheckout("fft.js"));
    return folder;
}

/**
 * npm clones a repository into its cache, installs all of its dependencies there, which builds it, and then builds it again.
 * That install would only repeat `npm ci`, so it is cut down to links, and the build finds the checkout's tools above the clone.
 */
function borrowTools(repository) {
    const file = path.join(repository, "package.json");
    const manifest = JSON.parse(fs.readFileSync(file, "utf8"));
    const links = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map((name) => [name, `file:${inCheckout(name)}`]);
    fs.writeFileSync(file, JSON.stringify({ ...manifest, devDependencies: Object.fromEntries(links) }));
    fs.rmSync(path.join(repository, "package-lock.json"));
    fs.appendFileSync(path.join(repository, ".npmrc"), "\nignore-scripts=true\n");
    fs.mkdirSync(CACHE);
    fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(CACHE, "node_modules"), "junction");
}

/** Commits the work tree, as it is now, to a new repository. Returns its URL. */
async function commitWorkTree() {
    const folder = path.join(RUN_FOLDER, "repository");
    const generated = [".git", ".cache", "node_modules", "dist", "site", "coverage"].map((name) => path.join(ROOT, name));
    fs.cpSync(ROOT, folder, { recursive: true, filter: (source) => !generated.includes(source) });
    borrowTools(folder);

    await run(folder, "git", "init", "--quiet");
    await run(folder, "git", "add", "--all");
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
    await run(folder, "git", ...author, "commit", "--quiet", "--message", "Snapshot");
    return `git+${pathToFileURL(folder)}`;
}

async function packWithoutBuilding(installed) {
    const folder = path.join(RUN_FOLDER, "packing");
    fs.cpSync(installed, folder, { recursive: true });
    // npm 10 runs it in spite of --ignore-scripts.
    await npm(folder, "pkg", "delete", "scripts.prepare", ...OFFLINE);
    const [{ filename, files }] = JSON.parse(await npm(folder, "pack", "--json", ...OFFLINE));
    return { tarball: path.join(folder, filename), files: files.map((file) => file.path) };
}

/**
 * The run's one build of the package, which npm makes while it installs from a git URL.
 * Gives that `app`, the package's `folder` in it, and the package as a `tarball` of `files`.
 */
export const installFromGit = () =>
    oncePerRun("package", async () => {
        const app = await createApp("app-from-git", await commitWorkTree(), "@babylonjs/core");
        const folder = path.join(app, "node_modules", NAME);
        return { app, folder, ...(await packWithoutBuilding(folder)) };
    });
