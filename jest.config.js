const common = {
    testEnvironment: "<rootDir>/__tests__/support/environment.cjs",
    roots: ["<rootDir>/__tests__"],
    extensionsToTreatAsEsm: [".ts", ".glsl", ".wgsl"],
    moduleNameMapper: {
        "^babylon-anisotropic-noise$": "<rootDir>/index.ts",
        "^babylon-anisotropic-noise/core$": "<rootDir>/src/index.ts",
        "^babylon-anisotropic-noise/export$": "<rootDir>/tools/export/index.ts",
        "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1.ts"],
    },
    transform: {
        "\\.ts$": "<rootDir>/__tests__/support/typeScriptTransform.cjs",
        "\\.(glsl|wgsl)$": "<rootDir>/__tests__/support/shaderTransform.cjs",
    },
};

const withBrowser = {
    ...common,
    testEnvironment: "<rootDir>/__tests__/support/browserEnvironment.cjs",
    moduleNameMapper: { "^playwright-core$": "<rootDir>/__tests__/support/playwright.js", ...common.moduleNameMapper },
    // Jest runs a set-up that two projects name only once.
    globalSetup: "<rootDir>/__tests__/support/globalSetup.js",
    globalTeardown: "<rootDir>/__tests__/support/globalTeardown.js",
};

export default {
    projects: [
        { ...common, displayName: "unit", testMatch: ["**/*.test.ts", "!**/*.gpu.test.ts", "!**/__tests__/distribution/**"] },
        { ...withBrowser, displayName: "gpu", testMatch: ["**/*.gpu.test.ts"] },
        { ...withBrowser, displayName: "distribution", testMatch: ["**/__tests__/distribution/*.test.ts"] },
    ],
    // Shaders compile and run on a software rasteriser.
    testTimeout: 180_000,
    // A worker often waits for the browser, so it takes three to keep two cores busy.
    maxWorkers: 3,
    testSequencer: "<rootDir>/__tests__/support/sequencer.cjs",
    workerIdleMemoryLimit: "1500MB",
};
