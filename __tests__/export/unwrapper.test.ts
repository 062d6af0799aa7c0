import { Logger } from "@babylonjs/core/Misc/logger.js";
import { jest } from "@jest/globals";
import { Unwrapper } from "../../tools/export/atlas/unwrapper.js";

let warn, worker, unwrapper, outcome;
const say = (data) => worker.dispatchEvent(Object.assign(new Event("message"), { data }));

beforeEach(() => {
    jest.useFakeTimers();
    warn = jest.spyOn(Logger, "Warn").mockImplementation(() => {});
    worker = Object.assign(new EventTarget(), { postMessage() {}, terminate() {} });
    unwrapper = new Unwrapper({ createWorker: () => worker });
    outcome = unwrapper.unwrap({});
});
afterEach(() => jest.useRealTimers().restoreAllMocks());

test("a worker that stays silent is warned of, and may still answer", async () => {
    jest.advanceTimersByTime(60_000);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("call serveUnwrapping(self)")]]);
    say({ corners: [1] });
    expect(await outcome).toEqual([1]);
});

test("one that has started may take as long as it needs", async () => {
    say({ started: true });
    jest.advanceTimersByTime(60_000);
    say({ corners: [1] });
    expect(await outcome).toEqual([1]);
    expect(warn).not.toHaveBeenCalled();
});

test("an export that has ended leaves no timer", () => {
    unwrapper.dispose();
    expect(jest.getTimerCount()).toBe(0);
});
