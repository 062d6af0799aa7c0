import fs from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { deflateSync } from "node:zlib";
import { PNG } from "pngjs";
import { settle } from "./openPlayground.js";

/** The message on the page, if there is one. */
export const messageOf = (page) => page.evaluate(() => document.querySelector("#message:not([hidden]) p")?.textContent ?? "");

export async function click(page, selector) {
    await page.locator(selector).click();
    await settle(page);
}

export async function choose(page, menu, label) {
    await page.getByLabel(menu, { exact: true }).selectOption({ label });
    await settle(page);
}

/** Types into a control of the Look tab or of another pane, or picks from its list, even in a closed folder. */
export async function setControl(page, label, value, pane = "#controls") {
    await page
        .locator(`${pane} [aria-label="${label}"]`)
        .first()
        .evaluate((input, given) => {
            if (input.type === "checkbox") input.checked = given;
            else input.value = given;
            input.dispatchEvent(new Event("change"));
        }, value);
    await settle(page);
}

/** Drops files on the page. Each is a path, or `[name, content]`. */
export async function drop(page, ...files) {
    const named = files.map((file) => (Array.isArray(file) ? file : [path.basename(file), fs.readFileSync(file)]));
    await page.evaluate(
        (list) => {
            const dataTransfer = new DataTransfer();
            for (const [name, text] of list) dataTransfer.items.add(new File([Uint8Array.from(atob(text), (c) => c.charCodeAt(0))], name));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        },
        named.map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
    );
    await settle(page);
}

/** Drags across an element, between points given as shares of its size. */
export async function drag(page, selector, from, to, steps = 4) {
    await page.locator(selector).first().scrollIntoViewIfNeeded();
    const { x, y, width, height } = await page.locator(selector).first().boundingBox();
    await page.mouse.move(x + from[0] * width, y + from[1] * height);
    await page.mouse.down();
    await page.mouse.move(x + to[0] * width, y + to[1] * height, { steps });
    await page.mouse.up();
    await settle(page);
}

const MIDDLE = [0.4, 0.35, 0.2, 0.3];

/** The red of a part of the canvas, given as left, top, width and height in shares of it. */
export async function picture(page, part = MIDDLE) {
    const copied = await page.evaluate((shares) => {
        const canvas = document.querySelector("#view > canvas");
        // WebGPU keeps no picture once it has shown it.
        if (!canvas.getContext("webgl2")) return undefined;
        const [left, top, width, height] = shares.map((share, i) => Math.round(share * (i % 2 ? canvas.height : canvas.width)));
        const copy = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
        copy.drawImage(canvas, -left, -top);
        const { data } = copy.getImageData(0, 0, width, height);
        return { width, reds: Array.from({ length: width * height }, (_, i) => String.fromCharCode(data[4 * i])).join("") };
    }, part);
    return copied ? Object.assign(Uint8Array.from(Buffer.from(copied.reds, "latin1")), { width: copied.width }) : screenshot(page, part);
}

/** The same as the screen shows it, with all that lies over the canvas. */
export async function screenshot(page, [left, top, across, down] = MIDDLE) {
    const { x, y, width, height } = await page.locator("#view").boundingBox();
    const clip = { x: x + left * width, y: y + top * height, width: across * width, height: down * height };
    const image = PNG.sync.read(await page.screenshot({ clip }));
    return Object.assign(
        Uint8Array.from(image.data).filter((_, i) => i % 4 === 0),
        { width: image.width },
    );
}

/** Clicks a button, and returns the files that it saves, by name. */
export async function download(page, selector, count = 1) {
    const started = [];
    const allStarted = page.waitForEvent("download", (file) => started.push(file) === count);
    await Promise.all([allStarted, click(page, selector)]);
    const read = async (file) => [file.suggestedFilename(), await buffer(await file.createReadStream())];
    return Object.fromEntries(await Promise.all(started.map(read)));
}

/** A link's fragment, written without the page's own code. */
export const linkTo = (saved, version = 1) => `#look=${version}.${deflateSync(JSON.stringify(saved)).toString("base64url")}`;

/** A link to one noise without lighting, which compiles quickly and shows the noise as it is. */
export const unlit = (model, values = {}, split = "off") =>
    linkTo({ look: { source: "options", values: { lit: false, ...values } }, model, split });

/** A link to layers over a built-in model's plain material. */
export function layered(model, layers, more = {}) {
    const primer = { color: [0.2, 0.44, 0.52], roughness: 0.4, metallic: 0 };
    const look = { source: "options", values: { lit: false, octaves: 1 } };
    return linkTo(
        { look, placement: {}, model, split: "off", own: true, layers: layers.map((values) => ({ values })), primer, ...more },
        3,
    );
}

/** Follows a link on an open page. */
export async function follow(page, fragment) {
    await page.evaluate(async (hash) => {
        history.replaceState(null, "", "#");
        const [view, message] = ["#view", "#message"].map((selector) => document.querySelector(selector));
        // Unpacking a link takes a few tasks. Then the page either gets busy or says what is wrong.
        await new Promise((resolve) => {
            const watcher = new MutationObserver((changes) => {
                if (message.hidden && !changes.some(({ target }) => target === view)) return;
                watcher.disconnect();
                resolve();
            });
            watcher.observe(view, { attributeFilter: ["aria-busy"] });
            watcher.observe(message, { attributeFilter: ["hidden"] });
            location.hash = hash;
        });
    }, fragment);
    await settle(page);
}

/** The RMS step from a pixel to the one at (dx, dy). */
export function roughness(pixels, dx, dy) {
    const offset = dy * pixels.width + dx;
    const steps = pixels
        .subarray(0, -offset)
        .reduce((sum, value, i) => sum + ((i % pixels.width) + dx < pixels.width) * (value - pixels[i + offset]) ** 2, 0);
    return Math.sqrt(steps / pixels.length);
}

/** What reaches past the sides of the window: the page itself, or a control outside the rows that scroll sideways. */
export function cutOff(page) {
    return page.evaluate(() => {
        const { clientWidth, scrollWidth } = document.documentElement;
        const controls = [...document.querySelectorAll("a, button, input, select")].filter((each) => !each.closest("#gallery, #palette"));
        const outside = controls.filter((each) => {
            const { left, right } = each.getBoundingClientRect();
            return left < 0 || right > clientWidth;
        });
        return [...(scrollWidth > clientWidth ? ["the page"] : []), ...outside.map((each) => each.ariaLabel ?? each.textContent)];
    });
}

/** How many WebGL programs an action links. */
export async function countCompiles(page, action) {
    await page.evaluate(() => {
        const { prototype } = WebGL2RenderingContext;
        const link = (window.link ??= prototype.linkProgram);
        window.compiles = 0;
        prototype.linkProgram = function (program) {
            window.compiles++;
            link.call(this, program);
        };
    });
    await action();
    return page.evaluate(() => window.compiles);
}
