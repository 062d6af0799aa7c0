/**
 * Turns a .glsl or .wgsl file into a module that exports its text, without comments, indentation, blank lines or the commonest spaces.
 * Line breaks stay, because a line that starts with "#" is a directive. Webpack, jest and esbuild all use this one function.
 * @param {string} source
 * @returns {string}
 */
module.exports = function shaderModule(source) {
    const lines = source.split(/\r?\n/).map((line) => line.replace(/\/\/.*/, "").trim());
    const text = lines.filter(Boolean).join("\n").replaceAll(", ", ",").replaceAll(" * ", "*").replaceAll(" + ", "+");
    return `export default ${JSON.stringify(`${text}\n`)};`;
};
