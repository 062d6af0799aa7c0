import { findSwiftShaderVulkan } from "../../scripts/lib/programs.js";
import { expectReference, PICTURE_NAMES } from "../release/references.js";
import { describeOn, DRIVER_TOLERANCE } from "./describeOn.js";
import { openInFirefox } from "./firefox.js";

/** These valid shaders are a segmentation fault inside the Vulkan driver of Mesa 22.3, when it runs their draw. */
const CRASHES_MESA_VULKAN = [
    "options-displacement",
    "options-cells",
    "cracked-mud",
    "cobblestones",
    "reptile-skin",
    "hammered-metal",
    "lava",
    "solid-rust",
    "solid-wood",
];

const onBothEngines = PICTURE_NAMES.flatMap((name) => [
    [name, "webgl2"],
    ...(CRASHES_MESA_VULKAN.includes(name) ? [] : [[name, "webgpu"]]),
]);

describeOn("firefox", () => {
    describe.each([
        ["Mesa", {}, onBothEngines],
        ["Chromium's Vulkan driver", { VK_ICD_FILENAMES: findSwiftShaderVulkan() }, CRASHES_MESA_VULKAN.map((name) => [name, "webgpu"])],
    ])("over %s", (_, variables, cases) => {
        let page;
        beforeAll(async () => (page = await openInFirefox("__tests__/release/page.js", variables)));
        afterAll(() => page?.close());

        test.each(cases)("draws %s on %s as SwiftShader does", async (name, kind) => {
            expectReference(name, await page.call("drawPicture", kind, name), DRIVER_TOLERANCE);
        });
    });
});
