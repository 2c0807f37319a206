// Compiles source text with the real compiler and the real transformer, and runs it against the built package.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { transformSync } from "esbuild";
import ts from "typescript";
import { applyToText } from "../../transformer/apply/apply-to-text.js";
import { classicCompiler } from "../../transformer/compiler/classic.js";
import transformer from "../../transformer/hosts/ts-patch/transformer.js";
import { planFile } from "../../transformer/plan.js";
import { readSettings } from "../../transformer/site/settings.js";
import { ROOT, scratchFolder, write } from "./files.js";

export const FORMATS = ["module", "commonjs"];
export const PRELUDE = `import * as ip from "inline-parse";
import { canParse, parser, register, schema, to, toOrThrow, toQuery, tryTo } from "inline-parse";
import type { Between, ByteSize, Char, Custom, Decimal, Duration, Email, Flags, Float32, Int, Int8, Int16, Int32, Int64, IsoDate, Length, Parser, Pattern, Trimmed, UInt8, UInt16, UInt32, UInt64, UnixMillis, UnixSeconds, UrlText, Uuid, WithDefault } from "inline-parse";
`;

const require = createRequire(import.meta.url);
const libraries = new Map();

/** `source` is the text of `main.ts`, or a map of file names to texts. */
export function compile(source, { format = "module", options = {}, plugin = {} } = {}) {
  const { folder, program } = open(source, format, options);
  const diagnostics = [];
  const extras = { ts, addDiagnostic: (diagnostic) => diagnostics.push(diagnostic) };
  const typeErrors = ts.getPreEmitDiagnostics(program).map(plain);
  program.emit(undefined, undefined, undefined, false, { before: [transformer(program, plugin, extras)] });
  return {
    folder,
    typeErrors,
    errors: diagnostics.map(plain),
    output: (name = "main.js") => fs.readFileSync(path.join(folder, "out", name), "utf8"),
    run: (name = "main.js") => require(path.join(folder, "out", name)),
  };
}

/**
 * The build errors and exports of each file, compiled as a bundler's plugin does it: the text is rewritten, and no type
 * is checked. For thousands of calls this takes a fraction of the time of `compile`.
 */
export function loadRewritten(sources: string[]) {
  const files = Object.fromEntries(sources.map((source, index) => [`file${index}.ts`, source]));
  const { program } = open(files, "module", {});
  const compiler = classicCompiler(ts, program);
  const settings = readSettings(program.getCompilerOptions());
  return program.getRootFileNames().map((name) => {
    const file = program.getSourceFile(name);
    const plan = planFile(compiler, file, settings);
    const { code } = applyToText(compiler, file, plan, "unchecked");
    const output = name.replace(/ts$/, "js");
    fs.writeFileSync(output, transformSync(code, { loader: "ts" }).code);
    const errors = plan.errors.map(({ node, message }) =>
      plain({ file, start: node.getStart(), messageText: message }),
    );
    return { errors, exports: require(output) };
  });
}

/** The exports of a program that must compile cleanly. */
export function load(source, settings?) {
  const { typeErrors, errors, run } = compile(source, settings);
  if (typeErrors.length + errors.length > 0) throw new Error(JSON.stringify([...typeErrors, ...errors], null, 2));
  return run();
}

/** Every call, compiled for each of the written types. */
export function callsFor(types: string[], declarations = "", settings?) {
  const entries = types.map(
    (type) => `${JSON.stringify(type)}: {
      to: (input: unknown, fallback: any) => to<${type}>(input, fallback),
      tryTo: (input: unknown) => tryTo<${type}>(input),
      toWith: (input: unknown, fallback: any, options: any) => to<${type}>(input, fallback, options),
      tryToWith: (input: unknown, options: any) => tryTo<${type}>(input, options),
      toOrThrow: (input: unknown, options: any) => toOrThrow<${type}>(input, options),
      schema: (options: any) => schema<${type}>(options),
      canParse: (input: unknown) => canParse<${type}>(input),
      parser: parser<${type}>(),
    }`,
  );
  return load(`${PRELUDE}${declarations}\nexport const calls = {\n${[...new Set(entries)].join(",\n")}\n};`, settings)
    .calls;
}

function open(source, format, options) {
  const files = typeof source === "string" ? { "main.ts": source } : source;
  const folder = scratchFolder();
  write(folder, { ...files, "package.json": { type: format } });
  const settings = {
    ...{ strict: true, target: "es2022", module: "nodenext", types: [], skipLibCheck: true },
    ...{ rootDir: ".", outDir: "out", ...options },
  };
  const parsed = ts.convertCompilerOptionsFromJson(settings, folder).options;
  const roots = Object.keys(files).filter((name) => /\.[cm]?tsx?$/.test(name));
  const program = ts.createProgram(
    roots.map((name) => path.join(folder, name)),
    parsed,
    hostFor(parsed),
  );
  return { folder, program };
}

function hostFor(options) {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    getSourceFile(name, ...rest) {
      if (name.startsWith(path.join(ROOT, ".scratch"))) return host.getSourceFile(name, ...rest);
      if (!libraries.has(name)) libraries.set(name, host.getSourceFile(name, ...rest));
      return libraries.get(name);
    },
  };
}

function plain({ file, start, messageText }) {
  const line = file && file.getLineAndCharacterOfPosition(start).line + 1;
  return { line, message: ts.flattenDiagnosticMessageText(messageText, "\n") };
}
