import type ts from "typescript";
import { mayHoldCall } from "./find/call-names.js";
import type { Compiler } from "./compiler/compiler.js";
import { isAnyOf } from "./compiler/syntax.js";
import { emitCall, emitRefusal } from "./emit/call.js";
import { printAdditions, type Additions } from "./emit/imports.js";
import { Scope } from "./emit/scope.js";
import { findUses, type Use } from "./find/find-uses.js";
import { isPlainReference } from "./find/references.js";
import { isRightUncompiled } from "./find/untyped-uses.js";
import { Refusal } from "./describe/refusal.js";
import { checkTextIsKept } from "./site/lost-text.js";
import type { Settings } from "./site/settings.js";
import { readSite } from "./site/site.js";

/** Only the callee is replaced. The arguments stay where they are, so each is still evaluated once, in order. */
export interface Edit {
  reference: ts.Node;
  /** A JavaScript expression. */
  callee: string;
  /** Whether the old callee must still be evaluated, as in `(await import("inline-parse")).to` or `library?.to`. */
  keepsReference: boolean;
  call: ts.CallExpression | undefined;
  /** Whether the call needs a class of another module. */
  importsClass: boolean;
}

export interface BuildError {
  node: ts.Node;
  message: string;
  /** Where the user wrote it, if the node is in a virtual file. */
  location?: { file: string; line: number; column: number };
}

/** What a host has to do to one file. */
export interface Plan {
  additions: Additions;
  /** The additions as one text, by which two plans are compared. */
  prelude: string;
  /** A file with no `import` or `export` declaration would change its meaning if it gained one. */
  onlyRequires: boolean;
  edits: Edit[];
  errors: BuildError[];
  /** The calls that cannot be compiled and are left as they are, since they are right that way. */
  warnings: BuildError[];
}

const UNRESOLVED = [
  "the compiler has not loaded the types of inline-parse, as happens in a transpile-only mode",
  "Turn off transpileOnly or the tool's isolatedModules, or use a bundler plugin, the loader or the command",
] as const;
const UNTYPED_REQUIRE = [
  "this call comes from a require() of type any, so it cannot be compiled",
  'Use an import declaration, or import inlineParse = require("inline-parse")',
] as const;

/** The plan of each file that has a call. */
export function planProgram(compiler: Compiler, settings: Settings): Map<ts.SourceFile, Plan> {
  const plans = new Map<ts.SourceFile, Plan>();
  for (const name of compiler.fileNames()) {
    if (/\.d\.[cm]?ts$|\.json$/.test(name) || !mayHoldCall(compiler, compiler.textOf(name))) continue;
    const file = compiler.sourceFileOf(name);
    const plan = file && planFile(compiler, file, settings);
    if (plan) plans.set(file, plan);
  }
  return plans;
}

/** Gives `undefined` for a file that has no call. */
export function planFile(compiler: Compiler, file: ts.SourceFile, settings: Settings): Plan | undefined {
  if (file.isDeclarationFile || !mayHoldCall(compiler, file.text)) return undefined;
  const { uses: found, untyped = [], declaredNames, isUnresolved } = findUses(compiler, file);
  if (found.length + untyped.length === 0) return undefined;

  const obstacleTo = (use: Use): Refusal | undefined => {
    if (untyped.includes(use)) return new Refusal(...UNTYPED_REQUIRE);
    return isUnresolved && new Refusal(...UNRESOLVED);
  };
  const warnings: BuildError[] = [];
  const uses: Use[] = [];
  for (const use of [...found, ...untyped]) {
    const obstacle = obstacleTo(use);
    if (obstacle && isRightUncompiled(use)) warnings.push({ node: use.reference, message: obstacle.message });
    else uses.push(use);
  }

  compiler.prefetch?.(uses.flatMap(({ call }) => call ?? []));
  const scope = new Scope(file.text, declaredNames);
  const errors: BuildError[] = [];
  const calleeFor = (use: Use): Pick<Edit, "callee" | "importsClass"> => {
    try {
      if (settings.problem) throw settings.problem;
      const obstacle = obstacleTo(use);
      if (obstacle) throw obstacle;
      const site = readSite(compiler, use);
      const classes = [...site.classes];
      const nearby = classes.filter(([, { from }]) => from === "call").map(([origin]) => origin);
      const { callee, added } = scope.forCall(nearby, () => emitCall(scope, settings, site));
      checkTextIsKept(compiler, added);
      return { callee, importsClass: classes.some(([, { from }]) => from === "module") };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      errors.push({ node: use.call ?? use.reference, message: error.message });
      return { callee: emitRefusal(scope, error.message), importsClass: false };
    }
  };
  const edits = uses.map((use): Edit => {
    const { reference, call } = use;
    return { reference, call, ...calleeFor(use), keepsReference: !isPlainReference(compiler, reference) };
  });
  const additions = scope.additions();
  const { top, afterImports } = printAdditions(additions, "namespace");
  return {
    additions,
    prelude: top + afterImports,
    onlyRequires: onlyRequires(compiler, file),
    edits,
    errors,
    warnings,
  };
}

function onlyRequires(compiler: Compiler, file: ts.SourceFile): boolean {
  const isModuleSyntax = (statement: ts.Statement): boolean =>
    isAnyOf(compiler, statement, "ImportDeclaration", "ExportDeclaration") ||
    /^export\s(?!\s*=)/.test(statement.getText());
  return !file.statements.some(isModuleSyntax) && /\brequire\s*\(/.test(file.text);
}
