import { EditorDriver } from "../../../scripts/lib/editorDriver.js";
import { openPage } from "../../support/index.js";

/**
 * A page whose flat scene has the global `material`: Babylon's default graph, or our unlit one of `options`.
 * `draw()` renders that scene, and `drawOptions(options)` what createNoiseMaterial makes of the options.
 */
export async function openApp({ kind = "webgl2", options = undefined } = {}) {
    const page = await openPage({ editor: true, viewport: { width: 1700, height: 1000 } });
    page.setDefaultTimeout(60_000);
    await page.evaluate(
        async ([kind, options]) => {
            const { scene, plane } = Harness.createFlatScene(await Harness.createEngine(kind, { width: 48 }));
            const create = (options) => AnisotropicNoise.createNoiseMaterial(scene, { lit: false, ...options });
            window.material = options ? create(options) : BABYLON.NodeMaterial.CreateDefault("material", scene);
            window.drawWith = (material) => {
                plane.material = material;
                return Harness.renderPixels(scene, { halfFloat: true });
            };
            window.drawOptions = async (options) => {
                const other = create(options);
                return drawWith(other).finally(() => other.dispose());
            };
        },
        [kind, options],
    );
    return {
        page,
        edit: (how) => EditorDriver.open(page, how),
        draw: () => page.evaluate(() => drawWith(material)).then(({ data }) => data),
        drawOptions: async (options) => (await page.evaluate((options) => drawOptions(options), options)).data,
    };
}

/** Nothing went wrong in the page, and it asked no other host for anything. */
export function expectQuiet(page) {
    expect([...page.errors, ...page.blocked]).toEqual([]);
}
