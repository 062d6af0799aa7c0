import { spawn } from "node:child_process";
import { once } from "node:events";
import { RUN_FOLDER } from "./paths.js";
import { findXvfb } from "./programs.js";

/** Ends a child process, and waits until it has gone. */
export async function stop(child) {
    if (child.kill()) await once(child, "exit");
}

/** Starts a virtual X display. A program that is given `env` opens its windows there, and draws with Mesa's software drivers. */
export async function startDisplay() {
    const xvfb = spawn(findXvfb(), ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "640x480x24"], {
        stdio: ["ignore", "pipe", "ignore"],
    });
    const number = await new Promise((resolve, reject) => {
        xvfb.stdout.once("data", (line) => resolve(parseInt(line)));
        xvfb.once("exit", (code) => reject(new Error(`Xvfb ended with code ${code}.`)));
    });
    const { WAYLAND_DISPLAY: _desktop, ...env } = process.env;
    // In a test a shader draws a few thousand pixels, so LLVM's optimiser would take far longer than it saves.
    const savings = RUN_FOLDER ? { GALLIVM_PERF: "nopt" } : {};
    return { env: { ...env, DISPLAY: `:${number}`, LIBGL_ALWAYS_SOFTWARE: "1", ...savings }, close: () => stop(xvfb) };
}
