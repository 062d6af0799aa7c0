// An exported file, loaded without this package, against the live scene.
import { ENGINES } from "../support/index.js";
import { useExportPage } from "./openExportPage.js";

const exports = useExportPage();

describe.each(ENGINES)("on %s", (kind) => {
    test.each(["graph", "pbr", "varied"])("%s looks as it does live", async (name) => {
        expect((await exports.roundTrip(kind, name)).difference).toBeLessThan(0.02);
    });
});
