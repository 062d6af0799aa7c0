import fs from "node:fs/promises";
import http from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";

const TYPES = {
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".css": "text/css",
    ".json": "application/json",
    ".wasm": "application/wasm",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".jpg": "image/jpeg",
};

async function readMounted(mounts, pathname) {
    const prefixes = Object.keys(mounts).filter((prefix) => mounts[prefix] && pathname.startsWith(prefix));
    const [prefix] = prefixes.sort((a, b) => b.length - a.length);
    const folder = path.resolve(mounts[prefix]);
    const file = path.join(folder, pathname.slice(prefix.length));
    if (!file.startsWith(folder + path.sep)) throw new Error(`${pathname} is outside the served folder`);
    return fs.readFile(file);
}

/**
 * Serves folders on a free port of 127.0.0.1. `mounts` maps URL prefixes such as "/data/" to folders.
 * The returned `files` map holds further responses by path: each a body, or a function from the request's body to one.
 */
export async function startServer(mounts) {
    const files = new Map([["/favicon.ico", ""]]);
    const server = http.createServer(async (request, response) => {
        try {
            const pathname = decodeURIComponent(new URL(request.url, "http://127.0.0.1").pathname).replace(/\/$/, "/index.html");
            const found = files.get(pathname) ?? (await readMounted(mounts, pathname));
            const body = typeof found === "function" ? await found(await text(request)) : found;
            response.writeHead(200, { "content-type": TYPES[path.extname(pathname)] ?? "application/octet-stream" }).end(body);
        } catch {
            response.writeHead(404).end("Not found");
        }
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
    return { url: `http://127.0.0.1:${server.address().port}`, files, close };
}
