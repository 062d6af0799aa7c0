import fs from "node:fs";
import path from "node:path";
import { expectReference } from "../release/references.js";
import { ENGINES, openPage, ROOT } from "../support/index.js";
import { DRIVER_TOLERANCE } from "./describeOn.js";

/** Between them: both mappings, a texture, time, bump, displacement, transparency, PBR's sub-blocks, the Perlin block and layers. */
const NAMES = [
    "marble",
    "brushed-metal",
    "flames",
    "options-flow-surface",
    "options-displacement",
    "perlin",
    "layers-outdoors",
    "layers-ruined",
];

let page;
beforeAll(async () => (page = await openPage({ oldestBabylon: true, entry: "__tests__/release/page.js" })));
afterEach(() => expect([...page.errors.splice(0), ...page.blocked.splice(0)]).toEqual([]));

test("the page has the oldest Babylon that the package claims", async () => {
    const { peerDependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
    expect(`^${await page.evaluate(() => BABYLON.Engine.Version)}`).toBe(peerDependencies["@babylonjs/core"]);
});

describe.each(ENGINES)("the oldest Babylon, on %s,", (kind) => {
    test.each(NAMES)("draws %s as the newest does", async (name) => {
        expectReference(name, await page.evaluate(([kind, name]) => Entry.drawPicture(kind, name), [kind, name]), DRIVER_TOLERANCE);
    });
});
