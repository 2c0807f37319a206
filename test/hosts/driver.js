// Runs one bundler on the manual's config in the current folder: node driver.js HOST [watch]
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";

const [host, watches] = process.argv.slice(2);
const configOf = async (name) => (await import(pathToFileURL(`${name}.config.mjs`).href)).default;

async function runRollup(config) {
  const { rollup, watch } = await import("rollup");
  if (watches) watch(config).on("event", ({ result }) => result?.close());
  else await (await rollup(config)).write(config.output);
}

async function runWebpack(create, name, cache) {
  const output = { path: path.resolve("out"), filename: "main.js", module: true, chunkFormat: "module" };
  const settings = { mode: "development", target: "node", devtool: "source-map", experiments: { outputModule: true } };
  const compiler = create({ ...(await configOf(name)), ...settings, output, cache });
  if (watches) return compiler.watch({}, () => undefined);
  compiler.run((error, stats) => {
    if (error || stats.hasErrors()) process.exitCode = 1;
    console.error(error ?? stats.toString("errors-only"));
    compiler.close(() => undefined);
  });
}

const cacheFolder = path.resolve("cache");
const HOSTS = {
  async vite() {
    const { build } = await import("vite");
    await build({ build: { ssr: "src/main.ts", outDir: "out", sourcemap: true, watch: watches ? {} : null } });
  },
  /** Answers each request with the program's report and the code that a browser would get. */
  async "vite-dev"() {
    const { createServer } = await import("vite");
    const vite = await createServer({ server: { middlewareMode: true, ws: false }, logLevel: "silent" });
    const answer = async () => [
      (await vite.ssrLoadModule("/src/main.ts")).report,
      (await vite.transformRequest("/src/main.ts")).code,
    ];
    const server = http.createServer(async (_request, response) =>
      response.end(JSON.stringify(await answer().catch(String))),
    );
    server.listen(0, "127.0.0.1", () => process.send(server.address().port));
  },
  async esbuild() {
    const { build, context } = await import("esbuild");
    const config = await configOf("esbuild");
    await (watches ? (await context(config)).watch() : build(config));
  },
  rollup: async () => runRollup(await configOf("rollup")),
  async "rollup-esbuild"() {
    const config = await configOf("rollup");
    const { transform } = await import("esbuild");
    const removeTypes = {
      resolveId: (id, importer) =>
        importer &&
        [id.replace(/js$/, "ts"), id.replace(/js$/, "tsx")]
          .map((name) => path.join(importer, "..", name))
          .find(fs.existsSync),
      transform: (code) => transform(code, { loader: "ts", sourcemap: true }),
    };
    await runRollup({ ...config, plugins: [config.plugins[0], removeTypes] });
  },
  webpack: async () =>
    runWebpack((await import("webpack")).default, "webpack", { type: "filesystem", cacheDirectory: cacheFolder }),
  "ts-loader": async () => runWebpack((await import("webpack")).default, "ts-loader", false),
  async rspack() {
    const cache = { type: "persistent", storage: { type: "filesystem", directory: cacheFolder } };
    await runWebpack((await import("@rspack/core")).rspack, "rspack", cache);
  },
};

await HOSTS[host]();
