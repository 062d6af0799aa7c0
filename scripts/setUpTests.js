// Installs the programs that the tests need and the machine lacks, or says how to. Only a missing Chromium is a failure.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { NEEDS } from "./lib/needs.js";
import { ROOT } from "./lib/paths.js";

// Not Ubuntu, whose browser packages only lead to snaps.
const isDebian = fs.existsSync("/etc/os-release") && /^ID="?debian"?$/m.test(fs.readFileSync("/etc/os-release", "utf8"));
const unmet = () => Object.values(NEEDS).filter((need) => !need.isMet());
const packagesFor = (needs) => [...new Set(needs.flatMap((need) => need.debian))];

function succeeds(command, ...args) {
    console.log(`> ${command} ${args.join(" ")}`);
    return spawnSync(command, args, { stdio: "inherit" }).status === 0;
}

function installFromDebian(packages) {
    // Without a terminal nobody could type a password.
    const asRoot = process.getuid() === 0 ? [] : ["sudo", ...(process.stdin.isTTY ? [] : ["--non-interactive"])];
    const apt = (...args) => succeeds(...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "--quiet=2", ...args);
    // One unreachable source fails the update, and the others may still do.
    apt("update");
    apt("install", "--no-install-recommends", ...packages);
}

if (isDebian && unmet().length > 0) installFromDebian(packagesFor(unmet()));
if (!NEEDS.chromium.isMet())
    succeeds(process.execPath, path.join(ROOT, "node_modules/playwright-core/cli.js"), "install", "--no-shell", "chromium");

for (const need of unmet()) {
    const outcome = need === NEEDS.chromium ? "only the unit tests can run" : "its tests will be skipped";
    console.log(`${need.label} is missing, so ${outcome}. On Debian: sudo apt-get install ${need.debian.join(" ")}`);
}
if (!NEEDS.chromium.isMet()) {
    console.log("Elsewhere, install Chrome or Chromium, and put it on PATH or name it in CHROME_PATH.");
    process.exitCode = 1;
}
