import { PNG } from "pngjs";
import "../support/index.js";
import { choose, click, drop, messageOf, unlit } from "./drive.js";
import { openPlayground } from "./openPlayground.js";

/** Just enough triangles to be prepared in a worker, as a binary STL. */
function largeModel() {
    const triangles = 6700;
    const bytes = Buffer.alloc(84 + 50 * triangles);
    bytes.writeUInt32LE(triangles, 80);
    for (let i = 0; i < triangles; i++) {
        [i, 0, 0, i + 1, 0, 0, i, 1, 0].forEach((value, k) => bytes.writeFloatLE(value, 96 + 50 * i + 4 * k));
    }
    return bytes;
}

function photo() {
    const image = new PNG({ width: 64, height: 64 });
    for (let i = 0; i < 64 * 64; i++) image.data.set([128 + 100 * Math.sin(i * i), 128, 128, 255], 4 * i);
    return PNG.sync.write(image);
}

const meshopt = JSON.stringify({ asset: { version: "2.0" }, extensionsUsed: ["EXT_meshopt_compression"] });

const FAULTS = {
    "is missing": (route) => route.fulfill({ status: 404 }),
    "gets no answer": (route) => route.abort(),
    "is a web page": (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html>" }),
};

let page;
beforeAll(async () => (page = await openPlayground({ viewport: { width: 420, height: 600 }, fragment: unlit("trapezoid") })));
afterAll(() => page.close());

async function withFault(file, fault, action) {
    const matches = (url) => url.pathname.endsWith(file);
    await page.context().route(matches, FAULTS[fault]);
    await action().finally(() => page.context().unroute(matches));
    const message = await messageOf(page);
    await page.getByLabel("Dismiss").click();
    return message;
}

describe.each(Object.keys(FAULTS))("a script that %s is named", (fault) => {
    test.each([
        ["draco_wasm_wrapper_gltf.js", () => choose(page, "Model", "Suzanne"), /Draco decoder.*draco_wasm_wrapper_gltf\.js failed to/],
        ["draco_decoder_gltf.wasm", () => choose(page, "Model", "Suzanne"), /Draco decoder.*draco_decoder_gltf\.wasm/],
        ["meshopt_decoder.js", () => drop(page, ["small.gltf", meshopt]), /meshopt decoder.*meshopt_decoder\.js failed to/],
        ["surfaceWorker.js", () => drop(page, ["large.stl", largeModel()]), /surface worker failed.*script must load/],
        ["analysisWorker.js", () => drop(page, ["photo.png", photo()]), /analysis worker's script failed to/],
    ])("%s", async (file, action, message) => {
        expect(await withFault(file, fault, action)).toMatch(message);
        expect(await page.locator("#model option:checked").textContent()).toBe("Trapezoid");
    });
});

test("every job that waits for the analysis worker ends when it fails", async () => {
    const failWhenBothWait = (route) =>
        page
            .getByText("Fitting photo.png")
            .waitFor()
            .then(() => route.abort());
    await page.context().route("**/analysisWorker.js", failWhenBothWait, { times: 1 });
    await page.getByRole("tab", { name: "Spectrum" }).click();
    await page.locator("#plots[aria-busy=true]").waitFor({ state: "attached" });
    await drop(page, ["photo.png", photo()]);
    expect(await messageOf(page)).toMatch(/analysis worker's script failed to load/);
    await page.getByRole("tab", { name: "Look" }).click();
});

test("the next attempt loads a script again", async () => {
    const other = await openPlayground({ viewport: { width: 420, height: 600 }, fragment: unlit("trapezoid") });
    for (const file of ["draco_wasm_wrapper_gltf.js", "analysisWorker.js"]) {
        await other.context().route(`**/${file}`, FAULTS["is missing"], { times: 1 });
    }
    const messages = [];
    for (const attempt of [() => choose(other, "Model", "Suzanne"), () => drop(other, ["photo.png", photo()])]) {
        await attempt();
        messages.push(await messageOf(other));
        await click(other, "#message .close");
        await attempt();
        messages.push(await messageOf(other));
    }
    expect(messages).toEqual([expect.stringContaining("Draco"), "", expect.stringContaining("analysis worker"), ""]);
    expect(await other.locator("#model option:checked").textContent()).toBe("Suzanne");
    await other.close();
});
