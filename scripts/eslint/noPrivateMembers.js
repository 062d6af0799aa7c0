const ADVICE = "Reach it from compat/, with its reason and a test.";

/** The text of a string, or of a template without expressions. */
function textOf(node) {
    if (node?.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0].value.cooked;
    return typeof node?.value === "string" ? node.value : undefined;
}

const isIdentifier = (name) => /^[a-zA-Z$][\w$]*$/.test(name);

/** Babylon marks what is private by a leading underscore, and TypeScript lets brackets reach what is protected. */
export const noPrivateMembers = {
    meta: { type: "problem", docs: { description: "Private and protected members are reached only from compat/" }, schema: [] },
    create(context) {
        function check(node, name = textOf(node)) {
            if (name?.startsWith("_")) context.report({ node, message: `${name} is private. ${ADVICE}` });
        }
        function checkKey(key, computed) {
            const name = !computed && key.type === "Identifier" ? key.name : textOf(key);
            check(key, name);
            if (computed && name && isIdentifier(name)) {
                context.report({ node: key, message: `Write .${name}, unless it is protected. If so: ${ADVICE}` });
            }
        }
        const checkMember = ({ key, computed }) => checkKey(key, computed);
        return {
            MemberExpression: ({ property, computed }) => checkKey(property, computed),
            "ObjectPattern > Property": checkMember,
            "MethodDefinition, PropertyDefinition, AccessorProperty": checkMember,
            "CallExpression[callee.object.name=/^(Reflect|Object)$/] > ObjectExpression > Property": checkMember,
            "CallExpression[callee.object.name=/^(Reflect|Object)$/]": (call) => check(call.arguments[1]),
            "BinaryExpression[operator='in']": ({ left }) => check(left),
            "TSIndexedAccessType > TSLiteralType": ({ literal }) => check(literal),
        };
    },
};
