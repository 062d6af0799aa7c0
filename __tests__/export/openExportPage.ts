import validator from "gltf-validator";
import { openPage } from "../support/index.js";

/** What gltf-validator calls an error in a file. */
export async function errorsIn(glb) {
    const { issues } = await validator.validateBytes(new Uint8Array(glb));
    return issues.messages.filter(({ severity }) => severity === 0).map(({ code, pointer }) => `${code} at ${pointer}`);
}

export function jsonOf(glb) {
    const bytes = Buffer.from(glb);
    return JSON.parse(bytes.toString("utf8", 20, 20 + bytes.readUInt32LE(12)));
}

/** Opens the page of entry.js for a test file, which must log no error and ask for nothing from the network. */
export function useExportPage() {
    const exports = {
        page: undefined,
        /** Exports a subject, and expects a valid file and an unchanged scene. */
        async roundTrip(...given) {
            const { glb, isUnchanged, ...measures } = await exports.page.evaluate((given) => Entry.roundTrip(...given), given);
            if (process.env.NOISE_FIGURES) console.log(given[0], given[1], JSON.stringify(measures));
            expect(await errorsIn(glb)).toEqual([]);
            expect(isUnchanged).toBe(true);
            return { json: jsonOf(glb), ...measures };
        },
    };
    beforeAll(async () => (exports.page = await openPage({ entry: "__tests__/export/entry.js", loaders: true, noise: false })));
    afterEach(() => expect([...exports.page.errors.splice(0), ...exports.page.blocked.splice(0)]).toEqual([]));
    return exports;
}
