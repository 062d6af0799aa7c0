// What the tests need of the machine: how to tell that it is there, and which of Debian's packages supply it.
import { findChromium, findFirefox, findGlslang, findHeadlessChromium, findSwiftShaderVulkan, findXvfb, hasLibraries } from "./programs.js";

// Mesa and Firefox draw only in a window, which a virtual X display holds.
const MESA = ["xvfb", "libgl1-mesa-dri", "libegl1", "libegl-mesa0"];

export const NEEDS = {
    chromium: {
        label: "Chromium",
        isMet: () => Boolean(findHeadlessChromium()),
        debian: ["chromium", "chromium-headless-shell", "fonts-liberation"],
    },
    mesa: {
        label: "Mesa's OpenGL ES",
        isMet: () => Boolean(findChromium() && findXvfb()) && hasLibraries("libEGL_mesa.so.0", "libEGL.so", "libGLESv2.so"),
        debian: ["chromium", ...MESA, "libgles2", "libegl-dev", "libgles-dev"],
    },
    firefox: {
        label: "Firefox",
        isMet: () =>
            Boolean(findFirefox() && findXvfb() && findSwiftShaderVulkan()) &&
            hasLibraries("libEGL_mesa.so.0", "libvulkan_lvp.so", "libpci.so.3"),
        debian: ["firefox-esr", "chromium", ...MESA, "mesa-vulkan-drivers", "libpci3"],
    },
    glslang: { label: "glslangValidator", isMet: () => Boolean(findGlslang()), debian: ["glslang-tools"] },
};
