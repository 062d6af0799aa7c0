// Compares the built package's public API with the reports in api/. With --update it rewrites them, for review in the diff.
import fs from "node:fs";
import path from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { ROOT } from "./lib/paths.js";

const packageJsonFullPath = path.join(ROOT, "package.json");
const { exports } = JSON.parse(fs.readFileSync(packageJsonFullPath, "utf8"));
const update = process.argv.includes("--update");

for (const [entry, { types }] of Object.entries(exports).filter(([, target]) => target.types)) {
    const mainEntryPointFilePath = path.join(ROOT, types);
    const reportFileName = entry === "." ? "main" : path.basename(entry);
    const compilerOptions = { target: "ES2022", module: "ESNext", moduleResolution: "Bundler", skipLibCheck: true, types: [] };
    const config = ExtractorConfig.prepare({
        packageJsonFullPath,
        configObject: {
            projectFolder: ROOT,
            mainEntryPointFilePath,
            newlineKind: "lf",
            compiler: { skipLibCheck: true, overrideTsconfig: { compilerOptions, files: [mainEntryPointFilePath] } },
            apiReport: {
                enabled: true,
                reportFileName,
                reportFolder: path.join(ROOT, "api"),
                reportTempFolder: path.join(ROOT, ".cache/api"),
                // A type that an export mentions is public too, whether or not it is exported by name.
                includeForgottenExports: true,
            },
            messages: {
                extractorMessageReporting: { default: { logLevel: "none" } },
                tsdocMessageReporting: { default: { logLevel: "none" } },
            },
        },
    });
    if (!Extractor.invoke(config, { localBuild: update, printApiReportDiff: !update }).succeeded) {
        console.error(`The API differs from api/${reportFileName}.api.md. If no released use breaks, run: npm run api -- --update`);
        process.exitCode = 1;
    }
}
