// Writes the API reference of every entry to site/api/, with TypeDoc.
import fs from "node:fs";
import path from "node:path";
import { Application, Converter, ReflectionKind } from "typedoc";
import { ROOT } from "./lib/paths.js";

const { name, exports } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));

/** What a user imports, by its source file. */
const entries = new Map(
    Object.entries(exports)
        .filter(([, { types }]) => types)
        .map(([entry, { types }]) => [path.join(ROOT, types.replace("dist/", "").replace(".d.ts", ".ts")), name + entry.slice(1)]),
);

const app = await Application.bootstrap({
    name: "Anisotropic noise for Babylon.js",
    entryPoints: [...entries.keys()].map((file) => file.replaceAll("\\", "/")),
    tsconfig: path.join(ROOT, "tsconfig.build.json"),
    // `npm run typecheck` does that.
    skipErrorChecking: true,
    // A block inherits a hundred members from Babylon.
    excludeExternals: true,
    excludeInternal: true,
    excludeProtected: true,
    disableSources: true,
    hideGenerator: true,
    readme: "none",
    validation: { notExported: false },
    logLevel: "Warn",
});

app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const [file] = context.getSymbolFromReflection(reflection).declarations;
    reflection.name = entries.get(path.resolve(file.fileName));
});

const project = await app.convert();
if (!project) throw new Error("TypeDoc could not read the entries.");
await app.generateDocs(project, path.join(ROOT, "site/api"));
if (app.logger.hasErrors()) process.exitCode = 1;
