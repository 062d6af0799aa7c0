import globals from "globals";

/** What a browser has and Node lacks; and what only later Nodes imitate. */
const DOM = new Set([
    ...Object.keys(globals.browser).filter((name) => !(name in globals.node)),
    "navigator",
    "localStorage",
    "sessionStorage",
]);

/** ESLint's own no-restricted-globals passes over types, and no-restricted-types takes a local `Range` for the DOM's. */
export const noDom = {
    meta: { type: "problem", docs: { description: "No value or type of the DOM is used" }, schema: [] },
    create(context) {
        function check(node) {
            if (DOM.has(node.name)) context.report({ node, message: `${node.name} is the browser's, and this code runs in Node too.` });
        }
        return {
            Program() {
                for (const { identifier, resolved } of context.sourceCode.scopeManager.scopes.flatMap((scope) => scope.references)) {
                    const isGlobal = !resolved || resolved.defs.length === 0;
                    if (isGlobal) check(identifier);
                }
            },
            "MemberExpression[object.name='globalThis']": ({ property }) => check(property),
        };
    },
};
