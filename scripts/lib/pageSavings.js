// Scripts that run first in each page of a test run, and spare it work that no test is about. Each must stand alone, as only its text is sent.

/** Babylon writes the number of a node material's build into its shaders, which hides equal ones from the browser's caches. */
function shareEqualShaders() {
    const withoutBuildNumber = (code) => code.replace(/(#define SHADER_NAME \w+:nodeMaterial)\d+/, "$1");

    const { shaderSource } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.shaderSource = function (shader, code) {
        shaderSource.call(this, shader, withoutBuildNumber(code));
    };

    if (!globalThis.GPUDevice) return;
    const { createShaderModule } = GPUDevice.prototype;
    // Dawn knows a module again only while it lives.
    const kept = new WeakMap();
    GPUDevice.prototype.createShaderModule = function (descriptor) {
        const module = createShaderModule.call(this, { ...descriptor, code: withoutBuildNumber(descriptor.code) });
        if (!kept.has(this)) kept.set(this, []);
        kept.get(this).push(module);
        return module;
    };
}

/** Playwright encodes a typed array byte by byte unless it has `toBase64`, as only a Uint8Array does. */
function encodeArraysNatively() {
    const { toBase64 } = Uint8Array.prototype;
    if (!toBase64) return;
    Object.defineProperty(Object.getPrototypeOf(Uint8Array.prototype), "toBase64", {
        value() {
            return toBase64.call(new Uint8Array(this.buffer, this.byteOffset, this.byteLength));
        },
    });
}

/** Every scene asks for gamepads, which has the browser poll for them 250 times a second. */
function hideGamepads() {
    navigator.getGamepads = () => [];
    window.addEventListener = function (type, ...rest) {
        if (!type.startsWith("gamepad")) EventTarget.prototype.addEventListener.call(this ?? window, type, ...rest);
    };
}

export const PAGE_SAVINGS = [shareEqualShaders, encodeArraysNatively, hideGamepads];
