import type ts from "typescript";
import type { Compiler } from "../compiler/compiler.js";
import { is, isAnyOf, nameOf, partsOf } from "../compiler/syntax.js";
import type { Plan } from "../plan.js";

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
    const name = isFunction(runner) ? nameOf(compiler, partsOf(runner).name) : undefined;
    if (name === undefined) continue;
    for (const statement of statements) if (statement.getText().includes(name)) runners.add(statement);
  }
  return statements.find((statement) => runners.has(statement) && !isFunction(statement));
}
