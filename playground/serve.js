// Serves the playground to this machine alone, after building it if it is missing or older than its sources.
import { execSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";

const ROOT = path.join(import.meta.dirname, "..");
const DIST = path.join(ROOT, "playground/dist");
const PAGE = path.join(DIST, "index.html");
const TYPES = { ".html": "text/html; charset=utf-8", ".svg": "image/svg+xml", ".png": "image/png" };
const HOST = "127.0.0.1";
const USUAL_PORT = 4180;

function changedAt(file) {
  const stats = fs.statSync(file);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const names = fs.readdirSync(file).filter((name) => name !== "node_modules" && name !== "dist");
  return Math.max(...names.map((name) => changedAt(path.join(file, name))));
}

const sources = ["runtime", "transformer", "playground", "docs", "README.md"].map((name) => path.join(ROOT, name));
if (!fs.existsSync(PAGE) || sources.some((source) => changedAt(source) > changedAt(PAGE)))
  execSync("npm run --silent playground:build", { cwd: ROOT, stdio: "inherit" });

const server = http.createServer(({ url }, response) => {
  // No part of such a path starts with a dot, so it cannot lead out of the folder.
  const [, name] = /^(\/|\/index\.html|\/manual(?:\/\w[\w.-]*)+)(?:\?|$)/.exec(url) ?? [];
  if (!name) return response.writeHead(404).end("The playground is at /.");
  const file = name === "/" ? PAGE : path.join(DIST, name);
  fs.readFile(file, (error, content) => {
    const headers = { "content-type": TYPES[path.extname(file)] ?? "text/plain", "cache-control": "no-cache" };
    if (error) response.writeHead(404).end("There is no such page. Run npm run playground:build.");
    else response.writeHead(200, headers).end(content);
  });
});
server.once("error", (error) => {
  if (error.code !== "EADDRINUSE") throw error;
  server.listen(0, HOST);
});
server.on("listening", () => console.log(`The playground is at http://${HOST}:${server.address().port}/`));
server.listen(USUAL_PORT, HOST);
