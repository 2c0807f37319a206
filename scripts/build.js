// Builds dist/. The runtime comes in both formats. The tools are ES modules that share their chunks, and `require` loads
// them through a file of a few lines each.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import ts from "typescript";

const RUNTIME = "runtime/index";

/** Import path to source file, for the entries that have a default export. */
const TOOLS = {
  transformer: "transformer/hosts/ts-patch/transformer",
  program: "transformer/hosts/ts-patch/program",
  ...Object.fromEntries(
    ["vite", "esbuild", "rollup", "webpack", "rspack"].map((name) => [name, `transformer/hosts/bundlers/${name}`]),
  ),
  next: "transformer/hosts/next/next",
  jest: "transformer/hosts/jest/jest",
  metro: "transformer/hosts/metro/metro",
  rewrite: "transformer/hosts/rewrite",
  nest: "transformer/hosts/nest/nest",
  "eslint-plugin": "eslint-plugin/plugin",
};

const exportsOf = (tool) => (tool === "rewrite" ? ["default", "rewrite"] : ["default"]);

/** Import paths that are loaded for their effect. */
const PRELOADS = { loader: "transformer/hosts/loader/loader", bun: "transformer/hosts/bun/bun" };

/** Files that a tool requires by their path. */
const REQUIRED_BY_PATH = {
  "webpack-loader": "transformer/hosts/bundlers/webpack-loader",
  "metro-worker": "transformer/hosts/metro/worker",
};

/** Files that Node imports by their path. */
const IMPORTED_BY_PATH = {
  command: "transformer/hosts/command/command",
  "loader-hooks": "transformer/hosts/loader/hooks",
};

/** These also load where `require` takes no ES module, as in a Jest test of a config. They share one CommonJS bundle. */
const TRUE_COMMONJS = ["eslint-plugin", "next", "nest", "transformer", "program"];

process.chdir(path.join(import.meta.dirname, ".."));
const manifest = JSON.parse(fs.readFileSync("package.json", "utf8"));
const FOR_NODE = {
  bundle: true,
  platform: "node",
  target: "node20",
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
};

function write(file, text) {
  fs.mkdirSync(path.dirname(`dist/${file}`), { recursive: true });
  fs.writeFileSync(`dist/${file}`, text);
}

function bundleRuntime(format) {
  // esbuild exports through getters, which cost a hot loop more than plain properties do.
  const plainExports = 'module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });';
  return build({
    entryPoints: { index: `${RUNTIME}.ts` },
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

function bundleTools() {
  const entries = Object.entries({ ...TOOLS, ...PRELOADS, ...REQUIRED_BY_PATH, ...IMPORTED_BY_PATH }).filter(
    ([name]) => name !== "eslint-plugin",
  );
  // The lint rules are large, and the CommonJS bundle has them.
  write(
    "esm/eslint-plugin.js",
    'import tools from "../cjs/tools.js";\nexport default tools["eslint-plugin"].default;\n',
  );
  return build({
    ...FOR_NODE,
    entryPoints: Object.fromEntries(entries.map(([name, source]) => [name, `${source}.ts`])),
    outdir: "dist/esm",
    format: "esm",
    splitting: true,
    metafile: true,
  });
}

function bundleCommonJsTools() {
  const getters = TRUE_COMMONJS.map((name) => `get "${name}"() { return require("./${TOOLS[name]}.ts"); }`);
  return build({
    ...FOR_NODE,
    stdin: { contents: `module.exports = { ${getters.join(", ")} };`, resolveDir: "." },
    outfile: "dist/cjs/tools.js",
    format: "cjs",
    metafile: true,
    banner: { js: '"use strict";\nconst importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
    define: { "import.meta.url": "importMetaUrl" },
  });
}

/** `require` gives a tool's default export itself, with every export as a property. */
function writeCommonJsEntries() {
  write("cjs/package.json", '{ "type": "commonjs", "sideEffects": ["./loader.js", "./bun.js"] }\n');
  for (const name of Object.keys(PRELOADS)) write(`cjs/${name}.js`, `require("../esm/${name}.js");\n`);
  for (const name of Object.keys({ ...TOOLS, ...REQUIRED_BY_PATH })) {
    const properties = exportsOf(name).map((each) => `${each}: entry.${each}`);
    const loaded = TRUE_COMMONJS.includes(name) ? `require("./tools.js")["${name}"]` : `require("../esm/${name}.js")`;
    write(
      `cjs/${name}.js`,
      `const entry = ${loaded};\nmodule.exports = Object.assign(entry.default, { ${properties.join(", ")} });\n`,
    );
  }
}

/** Writes the declarations that an entry reaches. Each format has its copy, since `package.json` says how they resolve. */
function writeDeclarations() {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path.resolve());
  const reached = new Set([RUNTIME, ...Object.values(TOOLS)]);
  const roots = [...reached].map((source) => `${source}.ts`);
  const program = ts.createProgram(roots, { ...options, noEmit: false, emitDeclarationOnly: true, noCheck: true });
  for (const source of reached) {
    const { diagnostics } = program.emit(program.getSourceFile(`${source}.ts`), (_name, text) => {
      for (const format of ["esm", "cjs"]) write(`${format}/types/${source}.d.ts`, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        if (fileName.startsWith(".")) reached.add(path.posix.join(source, "..", fileName.replace(/\.js$/, "")));
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }

  for (const format of ["esm", "cjs"]) {
    write(`${format}/index.d.ts`, `export * from "./types/${RUNTIME}.js";\n`);
    for (const name of Object.keys(PRELOADS)) write(`${format}/${name}.d.ts`, "export {};\n");
  }
  for (const [name, source] of Object.entries(TOOLS)) {
    write(`esm/${name}.d.ts`, `export { ${exportsOf(name).join(", ")} } from "./types/${source}.js";\n`);
    const properties = exportsOf(name)
      .map((each) => `${each}: typeof entry.${each}`)
      .join("; ");
    write(
      `cjs/${name}.d.ts`,
      `import * as entry from "./types/${source}.js";\ndeclare const exported: typeof entry.default & { ${properties} };\nexport = exported;\n`,
    );
  }
}

function writeLicences(builds) {
  const packages = new Set(
    builds
      .flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))
      .flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
  );
  const licences = [...packages].map((folder) => `${folder}\n\n${fs.readFileSync(`${folder}/LICENSE`, "utf8")}`);
  write("BUNDLED-LICENSES.txt", licences.join("\n\n"));
}

fs.rmSync("dist", { recursive: true, force: true });
const builds = await Promise.all([bundleTools(), bundleCommonJsTools(), bundleRuntime("esm"), bundleRuntime("cjs")]);
writeLicences(builds);
writeCommonJsEntries();
writeDeclarations();
