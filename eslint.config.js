import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const ban = (regex, message) => ({ regex, message });
const restrictImports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });
const noApps = ban("(^|/)(playground|bench|figures|scripts|__tests__)/", "Imports run playground -> blocks -> src.");
const noNode = ban("^node:", "The package runs in browsers too.");

export default typescript.config(
    { ignores: ["dist/", "site/", ".cache/", "coverage/"] },
    js.configs.recommended,
    typescript.configs.recommended,
    {
        languageOptions: { globals: { ...globals.browser, ...globals.node } },
        rules: {
            eqeqeq: ["error", "smart"],
            "@typescript-eslint/no-explicit-any": "error",
            "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
        },
    },
    { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
    {
        // Functions that are handed to page.evaluate run beside these globals.
        files: ["**/*.js"],
        languageOptions: { globals: { BABYLON: "readonly", AnisotropicNoise: "readonly", Harness: "readonly", Entry: "readonly" } },
    },
    {
        files: ["{src,compat,runtime,blocks,tools,playground,bench,figures}/**/*.ts"],
        rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
    },
    {
        // A block's option ports are typed by an interface of the class's name.
        files: ["blocks/*/*Block.ts", "src/options/**/*.ts"],
        rules: { "@typescript-eslint/no-unsafe-declaration-merging": "off", "@typescript-eslint/no-empty-object-type": "off" },
    },
    {
        files: ["src/**/*.ts"],
        rules: {
            ...restrictImports(noApps, noNode, ban("babylon|(^|/)blocks/", "src/ is the mathematics: it imports no Babylon.")),
            "no-restricted-globals": ["error", "window", "document", "navigator", "localStorage"],
        },
    },
    {
        files: ["index.ts", "{compat,runtime,blocks,tools}/**/*.ts"],
        rules: restrictImports(
            noApps,
            noNode,
            ban("^@babylonjs/(?!core/.*\\.js$)", "The only peer is @babylonjs/core; import it by deep .js paths."),
        ),
    },
    {
        files: ["playground/**/*.ts"],
        rules: restrictImports(ban("(^|/)\\.\\./(src|blocks)/", 'The playground imports only "babylon-anisotropic-noise".')),
    },
);
