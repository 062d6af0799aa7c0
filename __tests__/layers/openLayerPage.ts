import { openPage } from "../support/index.js";

/**
 * Opens the page of page.js for a test file. `onBall(kind, job, given)` runs `job(stage, given)` there, and expects that Babylon
 * logged nothing.
 */
export function useLayerPage(options = {}) {
    const layers = {
        page: undefined,
        async onBall(kind, job, given = null) {
            const call = `Entry.onBall(${JSON.stringify(kind)}, (stage) => (${job})(stage, ${JSON.stringify(given)}))`;
            const { messages, ...result } = await layers.page.evaluate(call);
            expect(messages).toEqual([]);
            return result;
        },
    };
    beforeAll(async () => (layers.page = await openPage({ entry: "__tests__/layers/page.js", ...options })));
    afterEach(() => expect([...layers.page.errors.splice(0), ...layers.page.blocked.splice(0)]).toEqual([]));
    return layers;
}
