// The rules that hold the design of docs/architecture.md. The usual rule against circles, import-x/no-cycle, ignores type imports.
import { importDirection, noImportCircle, noNodeMaterials } from "./importRules.js";
import { noDom } from "./noDom.js";
import { noPrivateMembers } from "./noPrivateMembers.js";

export default {
    rules: {
        "import-direction": importDirection,
        "no-dom": noDom,
        "no-import-circle": noImportCircle,
        "no-node-materials": noNodeMaterials,
        "no-private-members": noPrivateMembers,
    },
};
