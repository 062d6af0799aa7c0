import { launchOnMesa } from "../../scripts/lib/mesa.js";
import { expectReference, PICTURE_NAMES } from "../release/references.js";
import { expectSmooth } from "../solid/smooth.js";
import { openPage } from "../support/index.js";
import { describeOn, DRIVER_TOLERANCE } from "./describeOn.js";

describeOn("mesa", () => {
    let mesa, page;
    beforeAll(async () => {
        mesa = await launchOnMesa();
        page = await openPage({ browser: mesa.browser, entry: "__tests__/release/page.js" });
    });
    afterAll(() => mesa?.close());

    test("is what draws, and its mediump has 16 bits, as on a phone", async () => {
        const { renderer, floatBits, intBits } = await page.evaluate(() => {
            const gl = document.createElement("canvas").getContext("webgl2");
            return {
                renderer: gl.getParameter(gl.getExtension("WEBGL_debug_renderer_info").UNMASKED_RENDERER_WEBGL),
                floatBits: gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.MEDIUM_FLOAT).precision,
                intBits: gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.MEDIUM_INT).rangeMin,
            };
        });
        expect(renderer).toMatch(/llvmpipe.*OpenGL ES/);
        // A half float's mantissa, and a short without its sign.
        expect([floatBits, intBits]).toEqual([10, 15]);
    });

    test("has no corners and no grain in smooth noise, although its linear filter has 8 bits", async () => {
        const closeUps = await openPage({ browser: mesa.browser, entry: "__tests__/solid/closeUp.js" });
        expectSmooth("Mesa", await closeUps.evaluate(() => Entry.measureCloseUps("webgl2")));
    });

    test.each(PICTURE_NAMES)("draws %s as SwiftShader does", async (name) => {
        expectReference(name, await page.evaluate((name) => Entry.drawPicture("webgl2", name), name), DRIVER_TOLERANCE);
    });
});
