export default {
    testEnvironment: "<rootDir>/__tests__/support/environment.cjs",
    roots: ["<rootDir>/__tests__"],
    testMatch: ["**/*.test.ts"],
    extensionsToTreatAsEsm: [".ts", ".glsl", ".wgsl"],
    moduleNameMapper: {
        "^babylon-anisotropic-noise$": "<rootDir>/index.ts",
        "^babylon-anisotropic-noise/core$": "<rootDir>/src/index.ts",
        "^(\\.{1,2}/.*)\\.js$": ["$1.js", "$1.ts"],
    },
    transform: {
        "\\.ts$": ["ts-jest", { useESM: true, diagnostics: false }],
        "\\.(glsl|wgsl)$": "<rootDir>/__tests__/support/shaderTransform.cjs",
    },
    // Shaders compile and run on a software rasteriser.
    testTimeout: 180_000,
    maxWorkers: 2,
    workerIdleMemoryLimit: "1500MB",
};
