// Playwright drives only its own build of Firefox. So the page asks a server for its next call, and posts back each result.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { serveScripts } from "../../scripts/lib/harness.js";
import { ROOT, RUN_FOLDER } from "../../scripts/lib/paths.js";
import { findFirefox } from "../../scripts/lib/programs.js";
import { startServer } from "../../scripts/lib/server.js";
import { startDisplay, stop } from "../../scripts/lib/display.js";

const PREFERENCES = {
    "webgl.force-enabled": true,
    "dom.webgpu.enabled": true,
    "gfx.webgpu.ignore-blocklist": true,
    // With no names and no proxy it can reach no other host.
    "network.dns.disabled": true,
    "network.proxy.type": 0,
    "network.trr.mode": 5,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "datareporting.policy.dataSubmissionEnabled": false,
    "browser.aboutwelcome.enabled": false,
    "browser.preonboarding.enabled": false,
    "browser.shell.checkDefaultBrowser": false,
    "browser.startup.homepage_override.mstone": "ignore",
};

/** Runs in the page. */
async function answerCalls() {
    // JSON would turn NaN into null, which counts as 0.
    const plain = (number) => (Number.isFinite(number) ? number : String(number));
    const withPlainArrays = (_, value) => (ArrayBuffer.isView(value) ? Array.from(value, plain) : value);
    for (let outcome = {}; ;) {
        const response = await fetch("/next", { method: "POST", body: JSON.stringify(outcome, withPlainArrays) });
        const [name, ...args] = await response.json();
        try {
            outcome = { value: await Entry[name](...args) };
        } catch (error) {
            outcome = { failure: String(error) };
        }
    }
}

function createProfile() {
    const folder = fs.mkdtempSync(path.join(RUN_FOLDER, "firefox-"));
    const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
    fs.writeFileSync(path.join(folder, "user.js"), lines.join(""));
    return folder;
}

/**
 * Opens a page like openPage's in a Firefox with these environment variables.
 * `call(name, ...args)` runs an export of `entry` there; its arguments and result are JSON.
 */
export async function openInFirefox(entry, variables = {}) {
    const mail = new EventEmitter();
    const server = await startServer({ "/": ROOT });
    const scripts = (await serveScripts(server, { entry })).map((url) => `<script src="${url}"></script>`);
    server.files.set("/index.html", `<!doctype html><meta charset="utf-8"><body>${scripts.join("")}<script>(${answerCalls})()</script>`);
    server.files.set("/next", async (body) => {
        const nextCall = once(mail, "call");
        mail.emit("outcome", JSON.parse(body));
        return JSON.stringify(await nextCall);
    });

    const display = await startDisplay();
    const firefox = spawn(findFirefox(), ["--no-remote", "--profile", createProfile(), server.url], {
        env: { ...display.env, ...variables },
        stdio: process.env.NOISE_PAGE_LOG ? "inherit" : "ignore",
    });
    const exit = once(firefox, "exit").then(([code]) => [{ failure: `Firefox ended with code ${code}.` }]);
    const nextOutcome = () => Promise.race([once(mail, "outcome"), exit]);
    let turn = nextOutcome();
    return {
        async call(...call) {
            turn = turn.then(() => {
                mail.emit("call", ...call);
                return nextOutcome();
            });
            const [{ value, failure }] = await turn;
            if (failure) throw new Error(failure);
            return value;
        },
        async close() {
            await stop(firefox);
            await Promise.all([display.close(), server.close()]);
        },
    };
}
