// Serves the built UMD bundle, and nothing else, to pages of any origin: `npm run serve:bundle [port] [folder]`.
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { ROOT } from "./lib/paths.js";

const BUNDLE = "babylon-anisotropic-noise.umd.js";
const TYPES = { [`/${BUNDLE}`]: "text/javascript; charset=utf-8", [`/${BUNDLE}.map`]: "application/json" };
const HEADERS = { "access-control-allow-origin": "*", "cross-origin-resource-policy": "cross-origin", "cache-control": "no-store" };
const [port = "8000", folder = path.join(ROOT, "dist")] = process.argv.slice(2);

function quit(message) {
    console.error(message);
    process.exit(1);
}

if (!/^\d+$/.test(port) || port > 65535) quit(`The port is ${JSON.stringify(port)}; it must be a number from 0 to 65535.`);
if (!fs.existsSync(path.join(folder, BUNDLE))) quit(`There is no ${BUNDLE} in ${folder}. Run "npm run build:package" first.`);

const server = http.createServer(({ url }, response) => {
    const [file] = url.split("?");
    if (!Object.hasOwn(TYPES, file)) return response.writeHead(404).end("Not found");
    fs.readFile(path.join(folder, file), (error, body) =>
        response.writeHead(error ? 404 : 200, { ...HEADERS, "content-type": TYPES[file] }).end(body),
    );
});
server.on("error", (error) => quit(`${error.message}. Choose another port: npm run serve:bundle 8001`));
server.listen(Number(port), "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/${BUNDLE}`));
