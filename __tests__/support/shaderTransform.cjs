const shaderModule = require("../../scripts/lib/shaderLoader.cjs");

module.exports = { process: (source) => ({ code: shaderModule(source) }) };
