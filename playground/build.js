// Builds dist/index.html, and the manual beside it. The page holds all that it needs, so it also works as a file.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { declarations } from "./declarations.js";
import { writeManual } from "./manual.js";
import { splitRuntime } from "./size/runtime.js";

process.chdir(import.meta.dirname);

async function bundle(entry, options = {}) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: import.meta.dirname,
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    ...options,
  });
  return outputFiles[0].text;
}

const hashOf = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const policyOf = (...directives) => {
  const all = ["default-src 'none'", "base-uri 'none'", "form-action 'none'", "worker-src blob:", ...directives];
  return `<meta http-equiv="Content-Security-Policy" content="${all.join("; ")}">`;
};
const embed = (id, text) =>
  `<script type="application/json" id="${id}">${JSON.stringify(text).replaceAll("<", "\\u003c")}</script>`;

const runtime = await bundle("../runtime/index.ts", { format: "esm", minify: false, minifySyntax: true });
const [page, style, frame, runner, size, compiler] = await Promise.all([
  bundle("page/main.ts"),
  bundle("page/layout.css"),
  bundle("sandbox/frame.ts"),
  bundle("sandbox/runner.ts", { globalName: "runner" }),
  bundle("size/worker.ts", { define: { RUNTIME: JSON.stringify(splitRuntime(runtime)) } }),
  bundle("compiler/worker.ts", {
    alias: { "node:fs": "./compiler/no-files.ts", "node:path": "path-browserify", "magic-string": "magic-string" },
    define: { DECLARATIONS: JSON.stringify(declarations()), "process.versions": "{}" },
  }),
]);

// The frame inherits this policy as well, so its script is named in both.
const policy = policyOf(`script-src ${hashOf(page)} ${hashOf(frame)}`, `style-src ${hashOf(style)}`, "img-src data:");
const scripts = [
  embed("frame-page", `<!doctype html>${policyOf(`script-src ${hashOf(frame)}`)}<script>${frame}</script>`),
  embed("runner-script", runner),
  embed("size-script", size),
  embed("compiler-script", compiler),
  `<script>${page}</script>`,
];
const html = fs
  .readFileSync("page/index.html", "utf8")
  .replace("<!-- head -->", () => `${policy}\n<style>${style}</style>`)
  .replace("<!-- scripts -->", () => scripts.join("\n"));

fs.mkdirSync("dist", { recursive: true });
fs.writeFileSync("dist/index.html", html);
writeManual("dist/manual", await bundle("page/manual.css"));
console.log(`Built ${path.resolve("dist/index.html")}`);
