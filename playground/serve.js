// Serves the playground to this machine alone, after building it if it is missing or older than its sources.
import { execSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";

const ROOT = path.join(import.meta.dirname, "..");
const PAGE = path.join(ROOT, "playground/dist/index.html");
const HOST = "127.0.0.1";
const USUAL_PORT = 4180;

function changedAt(file) {
  const stats = fs.statSync(file);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const names = fs.readdirSync(file).filter((name) => name !== "node_modules" && name !== "dist");
  return Math.max(...names.map((name) => changedAt(path.join(file, name))));
}

const sources = ["runtime", "transformer", "playground"].map((folder) => path.join(ROOT, folder));
if (!fs.existsSync(PAGE) || sources.some((folder) => changedAt(folder) > changedAt(PAGE)))
  execSync("npm run --silent playground:build", { cwd: ROOT, stdio: "inherit" });

const server = http.createServer(({ url }, response) => {
  if (!/^\/(?:index\.html)?(?:\?|$)/.test(url)) return response.writeHead(404).end("The playground is at /.");
  fs.readFile(PAGE, (error, page) => {
    if (error) response.writeHead(503).end("The page is gone. Run npm run playground:build.");
    else response.writeHead(200, { "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" }).end(page);
  });
});
server.once("error", (error) => {
  if (error.code !== "EADDRINUSE") throw error;
  server.listen(0, HOST);
});
server.on("listening", () => console.log(`The playground is at http://${HOST}:${server.address().port}/`));
server.listen(USUAL_PORT, HOST);
