// Builds dist/: every entry as ESM and as CommonJS, each with its own declarations.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";

/** Import path to source file, for the entries whose default export is the whole of their API. */
const TOOLS = {
  transformer: "transformer/hosts/ts-patch/transformer",
  program: "transformer/hosts/ts-patch/program",
  ...Object.fromEntries(
    ["vite", "esbuild", "rollup", "webpack", "rspack"].map((name) => [name, `transformer/hosts/bundlers/${name}`]),
  ),
  next: "transformer/hosts/next/next",
  jest: "transformer/hosts/jest/jest",
  nest: "transformer/hosts/nest/nest",
  "eslint-plugin": "eslint-plugin/plugin",
};

/** Entries that are run, not imported from. */
const PROGRAMS = {
  esm: {
    loader: "transformer/hosts/loader/loader",
    "loader-hooks": "transformer/hosts/loader/hooks",
    command: "transformer/hosts/command/command",
    bun: "transformer/hosts/bun/bun",
  },
  cjs: {
    bun: "transformer/hosts/bun/bun",
    "webpack-loader": "transformer/hosts/bundlers/webpack-loader",
    loader: "transformer/hosts/loader/loader",
  },
};

const require = createRequire(import.meta.url);
process.chdir(path.join(import.meta.dirname, ".."));
const manifest = JSON.parse(fs.readFileSync("package.json", "utf8"));
const external = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

function emitDeclarations() {
  const tsc = require.resolve("typescript/bin/tsc");
  const flags = ["--noEmit", "false", "--emitDeclarationOnly", "--noCheck", "--outDir", "dist/esm/types"];
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
  fs.cpSync("dist/esm/types", "dist/cjs/types", { recursive: true });
  fs.writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": ["./loader.js", "./bun.js"] }\n');

  for (const format of ["esm", "cjs"]) {
    fs.writeFileSync(`dist/${format}/index.d.ts`, 'export * from "./types/runtime/index.js";\n');
    fs.writeFileSync(`dist/${format}/loader.d.ts`, "export {};\n");
    fs.writeFileSync(`dist/${format}/bun.d.ts`, "export {};\n");
  }
  for (const [name, source] of Object.entries(TOOLS)) {
    fs.writeFileSync(`dist/esm/${name}.d.ts`, `export { default } from "./types/${source}.js";\n`);
    fs.writeFileSync(
      `dist/cjs/${name}.d.ts`,
      `import entry from "./types/${source}.js";\ndeclare const exported: typeof entry & { default: typeof entry };\nexport = exported;\n`,
    );
  }
}

function bundleRuntime(format) {
  // esbuild exports through getters, which cost a hot loop more than plain properties do.
  const plainExports = 'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });';
  return build({
    entryPoints: { index: "runtime/index.ts" },
    outdir: `dist/${format}`,
    bundle: true,
    format,
    platform: "node",
    target: "es2021",
    // Writes constants in place. In a bundle they would be `var`s, which an engine must load and check at each use.
    minifySyntax: true,
    footer: { js: format === "cjs" ? plainExports : "" },
  });
}

function bundleTools(format) {
  const defaultAsModule =
    "if (module.exports.default) module.exports = Object.assign(module.exports.default, { default: module.exports.default });";
  return build({
    entryPoints: Object.fromEntries(
      Object.entries({ ...TOOLS, ...PROGRAMS[format] }).map(([name, source]) => [name, `${source}.ts`]),
    ),
    outdir: `dist/${format}`,
    bundle: true,
    splitting: format === "esm",
    format,
    platform: "node",
    target: "node20",
    external,
    metafile: true,
    ...(format === "cjs" && {
      banner: { js: '"use strict";\nconst importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
      define: { "import.meta.url": "importMetaUrl" },
      footer: { js: defaultAsModule },
    }),
  });
}

function writeLicences({ inputs }) {
  const packages = new Set(
    Object.keys(inputs).flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
  );
  const licences = [...packages].map((folder) => `${folder}\n\n${fs.readFileSync(`${folder}/LICENSE`, "utf8")}`);
  fs.writeFileSync("dist/BUNDLED-LICENSES.txt", licences.join("\n\n"));
}

fs.rmSync("dist", { recursive: true, force: true });
emitDeclarations();
const [tools] = await Promise.all(["esm", "cjs"].flatMap((format) => [bundleTools(format), bundleRuntime(format)]));
writeLicences(tools.metafile);
