// How the imports that a file gains are written, and where they go.
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, namedChildrenOf } from "../compiler/syntax.js";
import type { Plan } from "../plan.js";

type ModuleFormat = "commonjs" | "module";

// These numbers are the same in every supported version.
const KINDS = { commonJs: 1, es2015: 5, esNext: 99, node16: 100, nodeNext: 199 };

/** What `tsc` makes of the file's imports. `undefined` where that is neither format, or differs between versions. */
export function emittedFormatOf(file: ts.SourceFile, options: ts.CompilerOptions): ModuleFormat | undefined {
  const kind: number | undefined = options.module;
  if (kind === undefined) return undefined;
  const declared = declaredFormatOf(file.fileName);
  if (kind >= KINDS.node16 && kind <= KINDS.nodeNext) return declared ?? "commonjs";

  if (kind === KINDS.commonJs)
    return file.fileName.endsWith(".mts") || file.impliedNodeFormat?.valueOf() === KINDS.esNext
      ? undefined
      : "commonjs";
  return kind >= KINDS.es2015 && declared !== "commonjs" ? "module" : undefined;
}

/** Whether the file must load what it gains with `require`. In an ES module, `import x = require()` brings no such function. */
export function usesRequire(file: ts.SourceFile, plan: Plan, format: ModuleFormat | undefined): boolean {
  if (format === "commonjs") return true;
  return plan.onlyRequires && !(format === "module" && declaredFormatOf(file.fileName) === "module");
}

function declaredFormatOf(fileName: string): ModuleFormat | undefined {
  if (/\.m[jt]s$/.test(fileName)) return "module";
  if (/\.c[jt]s$/.test(fileName)) return "commonjs";
  const type = packageTypeOf(path.dirname(fileName));
  return type === "module" || type === "commonjs" ? type : undefined;
}

function packageTypeOf(folder: string): unknown {
  const manifest = path.join(folder, "package.json");
  if (!fs.existsSync(manifest))
    return path.dirname(folder) === folder ? undefined : packageTypeOf(path.dirname(folder));
  try {
    // A package.json holds an object.
    return (JSON.parse(fs.readFileSync(manifest, "utf8").replace(/^\ufeff/, "")) as { type?: unknown }).type;
  } catch {
    // The compiler passes over a broken one too.
    return undefined;
  }
}

/**
 * The statement after which the imports of classes go: the file's last import. Where imports may not be hoisted, as in
 * CommonJS, it is the last one before any statement that could run a call with a class.
 */
export function lastImportOf(
  compiler: Compiler,
  file: ts.SourceFile,
  plan: Plan,
  isHoisted: boolean,
): ts.Statement | undefined {
  const limit = isHoisted ? file.end : (firstRunnerOf(compiler, file, plan)?.pos ?? file.end);
  return file.statements.findLast((statement) => statement.end <= limit && isImport(compiler, statement));
}

function isImport(compiler: Compiler, statement: ts.Statement): boolean {
  if (is(compiler, statement, "ExportDeclaration")) return statement.moduleSpecifier !== undefined;
  return isAnyOf(compiler, statement, "ImportDeclaration", "ImportEqualsDeclaration");
}

/** A function declaration runs nothing, but it is hoisted, so any statement that names it may run its calls. */
function firstRunnerOf(compiler: Compiler, file: ts.SourceFile, plan: Plan): ts.Statement | undefined {
  const calls = plan.edits.filter((edit) => edit.importsClass).map((edit) => edit.reference);
  const statements = file.statements.filter((statement) => !isImport(compiler, statement));
  const isFunction = (statement: ts.Statement): boolean => isAnyOf(compiler, statement, "FunctionDeclaration");
  const runners = new Set(statements.filter(({ pos, end }) => calls.some((call) => pos <= call.pos && call.pos < end)));
  for (const runner of runners) {
    const name = isFunction(runner) ? nameOf(compiler, namedChildrenOf(runner).name) : undefined;
    if (name === undefined) continue;
    for (const statement of statements) if (statement.getText().includes(name)) runners.add(statement);
  }
  return statements.find((statement) => runners.has(statement) && !isFunction(statement));
}
