const { default: Sequencer } = require("@jest/test-sequencer");

/** The files that take longest, slowest first. */
const SLOW = ["scenes/settings", "distribution/apps", "playground/models", "drivers/firefox", "release/release", "playground/looks"];

function rank({ path, context }) {
    const slow = SLOW.findIndex((name) => path.replaceAll("\\", "/").includes(`/__tests__/${name}.`));
    if (slow >= 0) return slow;
    // The other files of `distribution` would only wait for the first one's build, and those of `unit` are short.
    return SLOW.length + ["gpu", "distribution", "unit"].indexOf(context.config.displayName.name);
}

/** Starts long files first, so that no core idles at the end. Until it has timed them, jest goes by their size, which says little. */
module.exports = class extends Sequencer {
    sort(tests) {
        return super.sort(tests).sort((a, b) => rank(a) - rank(b));
    }
};
