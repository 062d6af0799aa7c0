const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

// In jest's sandbox every read of a global goes through a native interceptor, which slows numeric loops many times over.
// A lexical binding of the same name is found first, and costs nothing.
const HOT_GLOBALS = "Object, String, Math, Number, Array, Float32Array, Float64Array, Int32Array, Uint32Array, Uint8Array";

module.exports = class extends TestEnvironment {
    async setup() {
        await super.setup();
        vm.runInContext(`const { ${HOT_GLOBALS} } = globalThis;`, this.getVmContext());
    }
};
