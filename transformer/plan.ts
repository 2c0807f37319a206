import type ts from "typescript";
import type { Compiler } from "./compiler/compiler.js";
import { isAnyOf } from "./compiler/syntax.js";
import { editOfUse, editOfWrapperCall, reportWrapperValue, type BuildError, type Edit } from "./edits.js";
import { printAdditions, type Additions } from "./emit/imports.js";
import { Scope } from "./emit/scope.js";
import { findUses, type Use } from "./find/find-uses.js";
import { mayHoldCall } from "./find/providers.js";
import { readReferences } from "./find/references.js";
import { isRightUncompiled } from "./find/right-uncompiled.js";
import { outlineOf } from "./find/untyped-uses.js";
import { findWrapperUses } from "./find/wrapper-uses.js";
import { Refusal } from "./describe/refusal.js";
import type { Settings } from "./site/settings.js";

export type { BuildError, Edit };

/** What a host has to do to one file. */
export interface Plan {
  additions: Additions;
  /** The additions as one text, by which two plans are compared. */
  prelude: string;
  /** A file with no `import` or `export` declaration would change its meaning if it gained one. */
  onlyRequires: boolean;
  edits: Edit[];
  errors: BuildError[];
  /** They fail no build. Every host prints them, and the `valid-call` rule reports them. */
  warnings: BuildError[];
  /** These hold only where the host builds the file for a browser. */
  browserWarnings: BuildError[];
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
    if (/\.d\.[cm]?ts$|\.json$/.test(name) || !mayHoldCall(compiler, name)) continue;
    const file = compiler.sourceFileOf(name);
    const plan = file && planFile(compiler, file, settings);
    if (plan) plans.set(file, plan);
  }
  return plans;
}

/** Gives `undefined` for a file that has no call. */
export function planFile(compiler: Compiler, file: ts.SourceFile, settings: Settings): Plan | undefined {
  if (file.isDeclarationFile || !mayHoldCall(compiler, file.fileName)) return undefined;
  const { uses: found, untyped = [], declaredNames, isUnresolved } = findUses(compiler, file);
  const wrappers = findWrapperUses(compiler, file);
  if (found.length + untyped.length + wrappers.calls.length + wrappers.values.length === 0) return undefined;

  const obstacleTo = (use: Use): Refusal | undefined => {
    if (untyped.includes(use)) return new Refusal(...UNTYPED_REQUIRE);
    return isUnresolved && new Refusal(...UNRESOLVED);
  };
  const warnings: BuildError[] = [];
  const uses: Use[] = [];
  for (const use of [...found, ...untyped]) {
    const obstacle = obstacleTo(use);
    if (obstacle && isRightUncompiled(outlineOf(use)))
      warnings.push({ node: use.reference, message: obstacle.message });
    else uses.push(use);
  }

  compiler.prefetch?.(uses.flatMap(({ call }) => call ?? []));
  // Only a file with a call has been searched for the names that it declares.
  const declared = wrappers.calls.length > 0 ? readReferences(compiler, file).declaredNames : declaredNames;
  const scope = new Scope(file.text, declared);
  const errors: BuildError[] = [];
  const browserWarnings: BuildError[] = [];
  const planner = { compiler, settings, scope, errors, warnings, browserWarnings };
  const edits = [
    ...uses.map((use) => editOfUse(planner, use, obstacleTo(use))),
    ...wrappers.calls.flatMap((call) => editOfWrapperCall(planner, call) ?? []),
  ];
  for (const value of wrappers.values) reportWrapperValue(planner, value);
  if (edits.length + errors.length + warnings.length === 0) return undefined;
  errors.sort((left, right) => left.node.pos - right.node.pos);
  const additions = scope.additions();
  const { top, afterImports } = printAdditions(additions, "namespace");
  return {
    additions,
    prelude: top + afterImports,
    onlyRequires: onlyRequires(compiler, file),
    edits,
    errors,
    warnings,
    browserWarnings,
  };
}

function onlyRequires(compiler: Compiler, file: ts.SourceFile): boolean {
  const isModuleSyntax = (statement: ts.Statement): boolean =>
    isAnyOf(compiler, statement, "ImportDeclaration", "ExportDeclaration") ||
    /^export\s(?!\s*=)/.test(statement.getText());
  return !file.statements.some(isModuleSyntax) && /\brequire\s*\(/.test(file.text);
}
