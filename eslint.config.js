import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import design from "./scripts/eslint/plugin.js";

const SOURCE = ["index.ts", "{src,compat,runtime,blocks,layers,tools,playground,bench,figures}/**/*.ts"];

const ban = (regex, message) => ({ regex, message });
const restrictImports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });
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
        files: SOURCE,
        rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
    },
    {
        // A block's option ports are typed by an interface of the class's name.
        files: ["blocks/*/*Block.ts", "tools/geometry/*Block.ts", "src/options/**/*.ts"],
        rules: { "@typescript-eslint/no-unsafe-declaration-merging": "off", "@typescript-eslint/no-empty-object-type": "off" },
    },
    {
        files: SOURCE,
        plugins: { design },
        rules: { "design/import-direction": "error", "design/no-import-circle": "error" },
    },
    { files: SOURCE, ignores: ["compat/**"], rules: { "design/no-private-members": "error" } },
    { files: ["runtime/**/*.ts"], rules: { "design/no-node-materials": "error" } },
    {
        files: ["src/**/*.ts"],
        rules: {
            ...restrictImports(noNode, ban("babylonjs", "src/ is the mathematics: it imports no Babylon.")),
            "design/no-dom": "error",
        },
    },
    {
        files: ["index.ts", "{compat,runtime,blocks,layers,tools}/**/*.ts"],
        rules: restrictImports(
            noNode,
            ban("^@babylonjs/(?!core/.*\\.js$)", "The only peer is @babylonjs/core; import it by deep .js paths."),
            ban("^@babylonjs/core/(.*/)?index\\.js$", "An index brings all of its folder; import the module itself."),
        ),
    },
);
