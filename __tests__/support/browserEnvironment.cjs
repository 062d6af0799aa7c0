const playwright = require("playwright-core");
const Environment = require("./environment.cjs");

// Playwright takes a second to load, so a worker loads it once, outside the sandbox. The arrays that it returns are of these classes.
const ARRAYS = { Float32Array, Float64Array, Int8Array, Int16Array, Int32Array, Uint8ClampedArray, Uint16Array, Uint32Array };

module.exports = class extends Environment {
    async setup() {
        Object.assign(this.global, { playwright }, ARRAYS);
        await super.setup();
    }
};
