import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { RUN_FOLDER } from "./paths.js";

function claim(folder) {
    try {
        fs.mkdirSync(folder);
        return true;
    } catch (error) {
        if (error.code !== "EEXIST") throw error;
        return false;
    }
}

/**
 * The result of `make()`, which must be JSON. In a test run only the first caller of a name makes it,
 * and those in other files and processes get that result, or that failure.
 */
export async function oncePerRun(name, make) {
    if (!RUN_FOLDER) return make();
    const folder = path.join(RUN_FOLDER, `once-${encodeURIComponent(name)}`);
    const [draft, outcome] = ["draft.json", "outcome.json"].map((file) => path.join(folder, file));
    if (claim(folder)) {
        const made = await make().then(
            (value) => ({ value }),
            (error) => ({ failure: String(error.stack ?? error) }),
        );
        // A rename is atomic, so nobody reads half a file.
        fs.writeFileSync(draft, JSON.stringify(made));
        fs.renameSync(draft, outcome);
    }
    while (!fs.existsSync(outcome)) await setTimeout(50);
    const { value, failure } = JSON.parse(fs.readFileSync(outcome, "utf8"));
    if (failure) throw new Error(failure);
    return value;
}
