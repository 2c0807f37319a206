import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { bin, run, scratchFolder, tsconfig, write } from "../support/files.js";

const MAIN = `import { to, tryTo } from "inline-parse";
declare const process: { env: Record<string, string> }, report: (...values: unknown[]) => void;
const read = () => report(tryTo<{ port: number }>(process.env, { source: "env" }),
  to({ ...(process.env as object) }, { port: 1 }),
  to(process.env.PORT, 1), to({ port: process.env.PORT }, { port: 1 }));
export default read;`;
const PROMISED = 'import { tryTo } from "inline-parse";\nexport default tryTo<number>(Promise.resolve("1"));';
const plugins = [
  { transform: "inline-parse/transformer" },
  { transform: "inline-parse/program", transformProgram: true },
];
const project = write(scratchFolder(), {
  "package.json": { type: "module" },
  "tsconfig.json": tsconfig({ lib: ["es2022"], plugins }),
  "src/main.ts": `${MAIN} import "./promised.js";`,
  "src/promised.ts": PROMISED,
  "index.html": '<script type="module" src="/src/main.ts"></script>',
});
// With this folder the results are stored, so each later build has the browser's warnings from disk.
fs.mkdirSync(path.join(project, "node_modules"));

const viteWith = (options) => `import { build } from "vite"; import plugin from "inline-parse/vite";
  await build({ plugins: [plugin()], ...${JSON.stringify(options)} });`;
const esbuildWith = (options) => `import { build } from "esbuild"; import plugin from "inline-parse/esbuild";
  await build({ entryPoints: ["src/main.ts"], bundle: true, write: false, plugins: [plugin()], ...${JSON.stringify(options)} });`;
const packWith = (name, target) => `import * as tool from "${name === "rspack" ? "@rspack/core" : name}";
  import plugin from "inline-parse/${name}";
  const rules = [{ test: /ts$/, loader: "ts-loader", options: { transpileOnly: true } }];
  const config = { mode: "none", target: "${target}", entry: "./src/main.ts", module: { rules }, plugins: [plugin()] };
  (tool.rspack ?? tool.default)({ ...config, resolve: { extensionAlias: { ".js": [".ts", ".js"] } } }, (error, stats) =>
    console.log(error ?? stats.toString("errors-warnings")));`;

function warnedIn(command, parameters) {
  const { status, output } = run(command, parameters, project, { VITEST: undefined, NODE_ENV: undefined });
  expect(status, output).toBe(0);
  return [...new Set(output.match(/\w+\.ts\(\d+(?=,\d+\): warning TS970001)/g))].sort();
}
const EVERYWHERE = ["promised.ts(2"];
const IN_BROWSER = ["main.ts(3", "main.ts(4", ...EVERYWHERE];

test.each([
  ["Vite's server build", EVERYWHERE, viteWith({ build: { ssr: "src/main.ts" } })],
  ["Vite's client build", IN_BROWSER, viteWith({})],
  ["esbuild for a browser", IN_BROWSER, esbuildWith({ platform: "browser" })],
  ["esbuild for Node", EVERYWHERE, esbuildWith({ platform: "node" })],
  ["esbuild with process.env defined", EVERYWHERE, esbuildWith({ define: { "process.env": "{}" } })],
  ["webpack for the web", IN_BROWSER, packWith("webpack", "web")],
  ["webpack for Node", EVERYWHERE, packWith("webpack", "node")],
  ["Rspack for the web", IN_BROWSER, packWith("rspack", "web")],
  ["Rspack for Node", EVERYWHERE, packWith("rspack", "node")],
])("%s shows the warnings that hold there", (_name, expected, script) => {
  write(project, { "build.js": script });
  expect(warnedIn("node", ["build.js"])).toEqual(expected);
});

test.each([
  ["the loader", "node", ["--import", "inline-parse/loader", "src/main.ts"]],
  ["tspc --noEmit", bin("tspc"), ["--noEmit"]],
])("%s shows warnings, but not those for a browser", (_name, command, parameters) => {
  expect(warnedIn(command, parameters)).toEqual(EVERYWHERE);
});
